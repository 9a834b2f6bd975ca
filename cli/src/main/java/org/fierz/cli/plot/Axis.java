package org.fierz.cli.plot;

import java.util.List;

/**
 * An axis of a {@link Figure}. Its range follows from the data.
 *
 * @param names the labels of the positions 0, 1, ... of a whole-number axis; empty for numbers
 */
public record Axis(String label, Scale scale, List<String> names) {
  /** How values are laid along an axis. */
  public enum Scale {
    LINEAR,
    WHOLE_NUMBERS,
    LOGARITHMIC
  }

  public Axis {
    names = List.copyOf(names);
  }

  public static Axis linear(String label) {
    return new Axis(label, Scale.LINEAR, List.of());
  }

  /** A linear axis with ticks at whole numbers only, as for a multiplicity. */
  public static Axis wholeNumbers(String label) {
    return new Axis(label, Scale.WHOLE_NUMBERS, List.of());
  }

  /** An axis whose position i is labelled with the i-th name. */
  public static Axis named(String label, List<String> names) {
    return new Axis(label, Scale.WHOLE_NUMBERS, names);
  }

  /** An axis in powers of ten. Points that are not positive are left out. */
  public static Axis logarithmic(String label) {
    return new Axis(label, Scale.LOGARITHMIC, List.of());
  }

  boolean canShow(double value) {
    return Double.isFinite(value) && (scale != Scale.LOGARITHMIC || value > 0);
  }
}
