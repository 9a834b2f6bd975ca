package org.fierz.events.histogram;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.FortranNumbers;
import org.fierz.formats.text.TextInput;

/**
 * Equal bins of an observable. Bin 0 takes what lies under them, and bin {@code count + 1} what
 * lies over them.
 */
record Binning(Observable observable, int count, double low, double high) {
  private static final int MAX_BINS = 1000;
  private static final int USUAL_BINS = 25;
  private static final double TAIL = 0.005;

  /** From {@code NAME:BINS:LOW:HIGH}. */
  static Binning parse(String text) {
    String[] parts = text.split(":", -1);
    boolean whole = parts.length == 4 && parts[1].matches("[0-9]{1,4}");
    int count = whole ? Integer.parseInt(parts[1]) : 0;
    double low = whole ? FortranNumbers.parseOrNaN(parts[2]) : 0;
    double high = whole ? FortranNumbers.parseOrNaN(parts[3]) : 0;
    if (count < 1
        || count > MAX_BINS
        || !(high - low > 1e-9 * Math.max(1, Math.abs(low)) && high - low < 1e15)) {
      throw new InvalidInputException(
          TextInput.quote(text)
              + " is no binning; write NAME:BINS:LOW:HIGH, as in ptj1:20:0:500, with at most 1000 bins");
    }
    return new Binning(Observable.named(parts[0]), count, low, high);
  }

  /** Round bins for all but the far tails of some ascending values. */
  static Binning fitting(Observable observable, double[] values) {
    if (values.length == 0) {
      return new Binning(observable, 1, 0, 1);
    }
    int tail = observable.isCount() ? 0 : (int) (TAIL * values.length);
    double least = values[tail];
    double greatest = values[values.length - 1 - tail];
    double width =
        observable.isCount()
            ? 1
            : round(Math.max(greatest - least, 1e-3 * Math.max(1, Math.abs(least))) / USUAL_BINS);
    // Without a tail below, the least value is at a cut, where the first bin should start.
    least = least - values[0] < width ? values[0] : least;
    double grain = least == values[0] ? Math.pow(10, Math.floor(Math.log10(width))) : width;
    BigDecimal low =
        BigDecimal.valueOf(grain).multiply(BigDecimal.valueOf(Math.floor(least / grain)));
    int count =
        (int)
            Math.max(1, Math.min(MAX_BINS, Math.floor((greatest - low.doubleValue()) / width) + 1));
    BigDecimal high = low.add(BigDecimal.valueOf(width).multiply(BigDecimal.valueOf(count)));
    return new Binning(observable, count, low.doubleValue(), high.doubleValue());
  }

  /** The next number that starts with 1, 2, 25 or 5. */
  private static double round(double width) {
    int decade = (int) Math.floor(Math.log10(width));
    return DoubleStream.of(1, 2, 2.5, 5, 10, 20)
        .map(digits -> BigDecimal.valueOf(digits).scaleByPowerOfTen(decade).doubleValue())
        .filter(round -> round >= width)
        .findFirst()
        .orElseThrow();
  }

  /** Where a bin starts; past the ends, where one of equal width would. */
  double edge(double bin) {
    return (low * (count + 1 - bin) + high * (bin - 1)) / count;
  }

  int bin(double value) {
    return (int) Math.max(0, Math.min(count + 1, unbounded(value)));
  }

  /** The number of a value's bin if the bins went on for ever. */
  double unbounded(double value) {
    double bin = Math.floor((value - low) / (high - low) * count) + 1;
    return value < edge(bin) ? bin - 1 : value >= edge(bin + 1) ? bin + 1 : bin;
  }
}
