package org.fierz.events.pdf;

import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.InverseErf;
import org.fierz.InvalidInputException;
import org.fierz.formats.lhapdf.Metadata;
import org.fierz.formats.text.TextInput;

/**
 * How the members of a set combine to its uncertainty, as in LHAPDF.
 *
 * @param name the set's ErrorType: replicas, hessian or symmhessian, and a plus sign for each
 *     parameter that a last pair of members varies
 * @param confidence of the members' spread, in per cent
 * @since 0.3
 */
public record ErrorType(String name, double confidence) {
  private static final double ONE_SIGMA = 100 * Erf.value(Math.sqrt(0.5));

  /** That of a set. */
  public static ErrorType of(Metadata set) {
    return new ErrorType(
        set.text("ErrorType", "unknown").toLowerCase(Locale.ROOT),
        set.number("ErrorConfLevel", ONE_SIGMA));
  }

  /**
   * The symmetric error at one standard deviation.
   *
   * @param values one for each member, from member 0 on
   * @throws InvalidInputException if there are several, and no known rule fits them
   */
  public double error(double[] values) {
    if (values.length == 1) {
      return 0;
    }
    String[] parts = name.split("\\+", -1);
    int count = values.length - 1 - 2 * (parts.length - 1);
    boolean known =
        parts[0].matches(count % 2 == 0 ? "replicas|(symm)?hessian" : "replicas|symmhessian");
    if (count < 1 || !known || !(confidence < 100)) {
      throw new InvalidInputException(
          "a PDF set of "
              + values.length
              + " members with the ErrorType "
              + TextInput.quote(name)
              + " has no uncertainty that Fierz knows; it takes replicas, hessian and symmhessian");
    }
    double variance =
        switch (parts[0]) {
          case "replicas" -> variance(Arrays.copyOfRange(values, 1, count + 1));
          case "hessian" -> halfDifferences(values, 1, count + 1);
          default -> Arrays.stream(values, 1, count + 1).map(v -> Math.pow(v - values[0], 2)).sum();
        };
    double sigmas =
        parts[0].equals("replicas") || confidence <= 0
            ? 1
            : Math.sqrt(2) * InverseErf.value(confidence / 100);
    return Math.sqrt(variance + halfDifferences(values, count + 1, values.length)) / sigmas;
  }

  private static double variance(double[] replicas) {
    double mean = Arrays.stream(replicas).average().orElseThrow();
    return Arrays.stream(replicas).map(v -> Math.pow(v - mean, 2)).sum()
        / Math.max(1, replicas.length - 1);
  }

  /** The sum of their squares, over pairs of members. */
  private static double halfDifferences(double[] values, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i += 2) {
      sum += Math.pow((values[i] - values[i + 1]) / 2, 2);
    }
    return sum;
  }
}
