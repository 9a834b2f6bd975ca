package org.fierz.kinematics.internal.model;

/** The coupling orders. Each cubic vertex adds one to one of them. */
public enum Order {
  QCD,
  QED,
  /** The effective Higgs-gluon coupling, which holds two powers of g_s. */
  HIG
}
