package org.fierz.events.histogram;

import java.util.List;
import org.fierz.events.result.Estimate;

/**
 * The distribution of an observable in one file, with one weight.
 *
 * @param weight {@link #NOMINAL}, or the id of a named one
 * @since 0.3
 */
public record Distribution(String file, String weight, Observable observable, List<Bin> bins) {
  /** What the main weight is called. */
  public static final String NOMINAL = "nominal";

  /**
   * The events from {@code low} up to, but without, {@code high}. Values are in pb.
   *
   * @param overflow whether it is a wider one at an end, which takes all beyond the others
   * @param covariance with the bin of the file's nominal weight, which has the same events
   * @param scaleDown the least of the file's scale variations; NaN without any, or for a named
   *     weight
   * @param pdfError from the members of the file's set; NaN likewise
   */
  public record Bin(
      double low,
      double high,
      boolean overflow,
      Estimate sigma,
      double covariance,
      double scaleDown,
      double scaleUp,
      double pdfError) {}

  /** Keeps a copy of the list. */
  public Distribution {
    bins = List.copyOf(bins);
  }

  /**
   * A bin over that of a nominal histogram. The error of two weights of one file is that of their
   * ratio, in which the number of events cancels.
   */
  public Estimate ratio(int bin, Distribution nominal) {
    Bin own = bins.get(bin);
    Estimate other = nominal.bins.get(bin).sigma;
    double ratio = own.sigma.value() / other.value();
    double shared = file.equals(nominal.file) ? own.covariance : 0;
    double variance =
        Math.pow(own.sigma.error(), 2) - 2 * ratio * shared + Math.pow(ratio * other.error(), 2);
    return new Estimate(ratio, Math.sqrt(Math.max(0, variance)) / Math.abs(other.value()));
  }
}
