package org.fierz.benchmarks;

import java.util.concurrent.TimeUnit;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The core's peak rate: independent chains of multiply-adds that never leave the registers. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class PeakBenchmark {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
  private static final int CHAINS = 10;
  private static final int STEPS = 1000;

  private final double[] values = new double[S.length() * (CHAINS + 1)];

  @Benchmark
  public void multiplyAdd(KernelBenchmark.Work work) {
    var x = DoubleVector.fromArray(S, values, CHAINS * S.length());
    var a = DoubleVector.fromArray(S, values, 0);
    var b = DoubleVector.fromArray(S, values, S.length());
    var c = DoubleVector.fromArray(S, values, 2 * S.length());
    var d = DoubleVector.fromArray(S, values, 3 * S.length());
    var e = DoubleVector.fromArray(S, values, 4 * S.length());
    var f = DoubleVector.fromArray(S, values, 5 * S.length());
    var g = DoubleVector.fromArray(S, values, 6 * S.length());
    var h = DoubleVector.fromArray(S, values, 7 * S.length());
    var i = DoubleVector.fromArray(S, values, 8 * S.length());
    var j = DoubleVector.fromArray(S, values, 9 * S.length());
    for (int step = 0; step < STEPS; step++) {
      a = x.fma(x, a);
      b = x.fma(x, b);
      c = x.fma(x, c);
      d = x.fma(x, d);
      e = x.fma(x, e);
      f = x.fma(x, f);
      g = x.fma(x, g);
      h = x.fma(x, h);
      i = x.fma(x, i);
      j = x.fma(x, j);
    }
    a.add(b).add(c).add(d).add(e).add(f).add(g).add(h).add(i).add(j).intoArray(values, 0);
    work.multiplications += (long) CHAINS * STEPS * S.length();
  }
}
