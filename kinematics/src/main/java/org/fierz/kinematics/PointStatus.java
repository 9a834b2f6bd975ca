package org.fierz.kinematics;

import java.util.Locale;

/**
 * What became of one point of a {@link Batch}. Where several apply, it is the last of them.
 *
 * @since 0.2
 */
public enum PointStatus {
  /** The values are good to three digits or more. */
  OK,

  /** So they are, but the momenta had only about six digits and were moved on shell. */
  MOVED,

  /** The momenta fix fewer than three digits of the values. Warn whoever reads them. */
  IMPRECISE,

  /** No values: the point is on a pole, or so near one that its momenta fix no digit. */
  POLE,

  /** No values: the momenta, alpha_s or helicities are not those of a point of the process. */
  INVALID;

  /** Whether the point has values. If not, they are NaN. */
  public boolean hasValues() {
    return this != POLE && this != INVALID;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
