package org.fierz.kinematics.internal.model;

/**
 * The Lorentz structure of a vertex, whose Feynman rule is i * coupling * structure. The letters
 * name the three fields in order; G is a vector that enters by F^mu^nu = p^mu V^nu - p^nu V^mu.
 */
public enum Lorentz {
  /** row gamma^mu (left P_L + right P_R) column V_mu; the fermion's barred spinor is the row. */
  FFV,
  /** row (left P_L + right P_R) column S. */
  FFS,
  /** (V1.V2) (p1-p2).V3 + (V2.V3) (p2-p3).V1 + (V3.V1) (p3-p1).V2. */
  VVV,
  /** V1^mu V2^nu T_mu_nu. */
  VVT,
  /** (V1.V2) S. */
  VVS,
  /** S1 S2 S3. */
  SSS,
  /** F1^mu^nu F2_mu_nu S. */
  GGS,
  /** F1^mu^nu T_mu_nu S. */
  GTS,
  /** T1^mu^nu T2_mu_nu S. */
  TTS
}
