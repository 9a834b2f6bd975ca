package org.fierz.kinematics.internal.model;

/** How a field transforms under the Lorentz group. A tensor is antisymmetric. */
public enum Spin {
  SCALAR,
  FERMION,
  VECTOR,
  TENSOR
}
