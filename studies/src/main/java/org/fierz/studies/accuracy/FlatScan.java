package org.fierz.studies.accuracy;

import java.util.List;
import java.util.stream.IntStream;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.PartonProcess;

/** RAMBO points without cuts, in bins of equal width in an observable. */
public record FlatScan(
    PartonProcess process, Rambo rambo, long size, Observable observable, int binCount)
    implements Scan {
  /** All points in one bin. */
  public static FlatScan unbinned(PartonProcess process, Rambo rambo, long size) {
    return new FlatScan(process, rambo, size, Observable.SMALLEST_ENERGY_FRACTION, 1);
  }

  @Override
  public List<Bin> bins() {
    double maximum = observable.maximum(process.legs() - process.incoming());
    return IntStream.range(0, binCount)
        .mapToObj(i -> new Bin(maximum * i / binCount, maximum * (i + 1) / binCount))
        .toList();
  }

  @Override
  public void fill(long first, int points, double[] momenta, int[] bins) {
    rambo.fill(first, points, momenta);
    int stride = 4 * process.legs();
    double width = observable.maximum(process.legs() - process.incoming()) / binCount;
    for (int i = 0; i < points; i++) {
      double value = observable.of(momenta, i * stride, (i + 1) * stride, process.incoming());
      // The maximum itself is reached, as by x in 2 -> 2, and belongs to the last bin.
      // In a decay to few particles the largest cosine can be negative, and goes to the first.
      bins[i] = Math.max(0, Math.min((int) (value / width), binCount - 1));
    }
  }
}
