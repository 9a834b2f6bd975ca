package org.fierz.kinematics;

import java.util.Locale;

/** How amplitudes and the colour sum are computed. Both ways give the same values. */
public enum Method {
  /** Berends-Giele recursion, and the colour sum by a Fourier transform on the symmetric group. */
  FAST,

  /** Feynman diagrams one by one, and a loop over the colour matrix: an independent check. */
  REFERENCE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
