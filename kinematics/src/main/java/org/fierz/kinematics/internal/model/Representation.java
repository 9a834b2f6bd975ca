package org.fierz.kinematics.internal.model;

/** How an outgoing field transforms under the colour group. */
public enum Representation {
  SINGLET,
  TRIPLET,
  ANTITRIPLET,
  OCTET
}
