package org.fierz.kinematics.process;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A helicity for each leg: -1, 1, or 0 for a longitudinal Z or W and for a Higgs boson. Helicities
 * are physical (those of incoming particles are not flipped), in the frame of the momenta given.
 * Immutable.
 */
public final class Helicities {
  private static final String SIGNS = "-0+";

  private final int[] values;

  private Helicities(int[] values) {
    this.values = values;
  }

  /**
   * Reads one sign a leg, as in {@code "+-+-0"}; blanks and commas between them are allowed.
   *
   * @throws InvalidInputException on any other character
   */
  public static Helicities parse(String text) {
    int[] values = new int[PartonProcess.MAX_LEGS];
    int legs = 0;
    for (int i = 0; i < text.length(); i++) {
      char sign = text.charAt(i) == '\u2212' ? '-' : text.charAt(i);
      if (sign == ',' || Character.isWhitespace(sign)) {
        continue;
      }
      if (SIGNS.indexOf(sign) < 0 || legs == values.length) {
        throw new InvalidInputException(
            "helicities "
                + ParticleWords.quote(text)
                + ", column "
                + (i + 1)
                + ": write one of + - 0 for each leg, as in +-+-0");
      }
      values[legs++] = SIGNS.indexOf(sign) - 1;
    }
    return new Helicities(Arrays.copyOf(values, legs));
  }

  /**
   * The given helicities, a leg each.
   *
   * @throws InvalidInputException if one is not -1, 0 or 1
   */
  public static Helicities of(int... values) {
    for (int value : values) {
      if (value < -1 || value > 1) {
        throw new InvalidInputException("a helicity is -1, 0 or 1, not " + value);
      }
    }
    return new Helicities(values.clone());
  }

  /** Every choice that a process allows, with the last leg's changing most quickly. */
  public static Stream<Helicities> all(PartonProcess process) {
    int count = 1;
    for (int leg = 0; leg < process.legs(); leg++) {
      count *= process.helicities(leg).size();
    }
    return IntStream.range(0, count).mapToObj(number -> choice(process, number));
  }

  /** The choice with this number, in which the last leg has the lowest digit. */
  private static Helicities choice(PartonProcess process, int number) {
    int[] values = new int[process.legs()];
    for (int leg = values.length - 1, rest = number; leg >= 0; leg--) {
      List<Integer> allowed = process.helicities(leg);
      values[leg] = allowed.get(rest % allowed.size());
      rest /= allowed.size();
    }
    return Helicities.of(values);
  }

  /** The number of legs. */
  public int legs() {
    return values.length;
  }

  /** The helicity of a leg: -1, 0 or 1. For a quark it is twice the spin projection. */
  public int get(int leg) {
    return values[leg];
  }

  /**
   * Checks that the particles of a process can have these helicities.
   *
   * @throws InvalidInputException if they cannot
   */
  public void checkFor(PartonProcess process) {
    if (legs() != process.legs()) {
      throw new InvalidInputException(
          "helicities \""
              + this
              + "\" have "
              + legs()
              + " signs, but "
              + process
              + " has "
              + process.legs()
              + " legs; give one sign a leg");
    }
    for (int leg = 0; leg < legs(); leg++) {
      if (!process.helicities(leg).contains(values[leg])) {
        throw new InvalidInputException(
            "helicities \""
                + this
                + "\": leg "
                + (leg + 1)
                + " ("
                + process.particle(leg)
                + ") must be "
                + allowed(process, leg));
      }
    }
  }

  private static String allowed(PartonProcess process, int leg) {
    StringJoiner signs = new StringJoiner(" or ");
    for (int helicity = 1; helicity >= -1; helicity--) {
      if (process.helicities(leg).contains(helicity)) {
        signs.add(SIGNS.substring(helicity + 1, helicity + 2));
      }
    }
    return signs
        + (process.helicities(leg).equals(process.particle(leg).helicities())
            ? "; only a Z, a W or a Higgs boson can have helicity 0"
            : ", as the process polarises it");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Helicities helicities && Arrays.equals(values, helicities.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  /** One sign a leg, as {@link #parse} reads them. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int value : values) {
      text.append(SIGNS.charAt(value + 1));
    }
    return text.toString();
  }
}
