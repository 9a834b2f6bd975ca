package org.fierz.events.histogram;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fierz.events.pdf.ErrorType;
import org.fierz.formats.lhe.NamedWeight;
import org.jspecify.annotations.Nullable;

/**
 * What a file's named weights are for, by their places among its declarations.
 *
 * @param curves those with histograms of their own
 * @param scales those that vary only mu_R and mu_F
 * @param members those of the nominal set, from member 0 on
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record WeightRoles(List<NamedWeight> declared, int[] curves, int[] scales, int[] members) {
  private static final int USUAL_CURVES = 5;

  /** With the weights of some ids as curves; by default the first few that are no variations. */
  static WeightRoles of(List<NamedWeight> declared, @Nullable List<String> ids) {
    int[] scales = places(declared, WeightRoles::variesScales);
    String set = scales.length == 0 ? null : declared.get(scales[0]).attributes().get("PDF");
    String group =
        declared.stream()
            .filter(
                weight ->
                    isMember(weight) && (set == null || set.equals(weight.attributes().get("PDF"))))
            .map(NamedWeight::group)
            .findFirst()
            .orElse(null);
    int[] curves =
        ids != null
            ? places(declared, weight -> ids.contains(weight.id()))
            : IntStream.of(places(declared, weight -> !isVariation(weight)))
                .limit(USUAL_CURVES)
                .toArray();
    return new WeightRoles(
        declared,
        curves,
        scales,
        places(declared, weight -> isMember(weight) && weight.group().equals(group)));
  }

  private static int[] places(List<NamedWeight> declared, Predicate<NamedWeight> test) {
    return IntStream.range(0, declared.size()).filter(i -> test.test(declared.get(i))).toArray();
  }

  private static boolean isVariation(NamedWeight weight) {
    return Stream.of("MUR", "MUF", "PDF", "PDFSET").anyMatch(weight.attributes()::containsKey)
        || isMember(weight);
  }

  private static boolean variesScales(NamedWeight weight) {
    double renormalisation = weight.number("MUR");
    double factorisation = weight.number("MUF");
    return renormalisation > 0
        && factorisation > 0
        && (renormalisation != 1 || factorisation != 1)
        && !(weight.number("DYN_SCALE") > 0)
        && !(Math.abs(weight.number("ALPSFACT") - 1) > 0);
  }

  private static boolean isMember(NamedWeight weight) {
    return weight.combination().matches("(replicas|(symm)?hessian)(\\+as)?");
  }

  /** From one value for each member; NaN if they are too few, or do not pair up. */
  double pdfError(double[] values) {
    String type = members.length == 0 ? "" : declared.get(members[0]).combination();
    int count = values.length - (type.endsWith("+as") ? 3 : 1);
    return count < 1 || (type.startsWith("hessian") && count % 2 == 1)
        ? Double.NaN
        : new ErrorType(type, 0).error(values);
  }
}
