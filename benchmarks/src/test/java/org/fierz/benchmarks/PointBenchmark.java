package org.fierz.benchmarks;

import java.util.concurrent.TimeUnit;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time of a point through the public API: alone, in a batch, and at all orders. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class PointBenchmark {
  private static final int BATCH = 32;

  @Param({"g g > t t~ 3g", "g g > 6g", "u u~ > z 4g", "u u~ > d d~ s s~ g"})
  public String process;

  private MatrixElement full;
  private MatrixElement allOrders;
  private double[][] point;
  private double[] batch;
  private double[] values;

  @Setup
  public void build() {
    PartonProcess parsed = PartonProcess.parse(process);
    full = MatrixElement.of(parsed);
    allOrders = MatrixElement.builder(parsed).allOrders().build();
    Rambo rambo = new Rambo(parsed, Parameters.defaults(), 1000, 1);
    point = rambo.point(0);
    batch = new double[BATCH * 4 * parsed.legs()];
    rambo.fill(0, BATCH, batch);
    values = new double[BATCH * allOrders.orders().size()];
  }

  @Benchmark
  public double alone() {
    return full.evaluate(point);
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public double[] batched() {
    full.evaluate(batch, BATCH, values);
    return values;
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public double[] batchedAtAllOrders() {
    allOrders.evaluate(batch, BATCH, values);
    return values;
  }
}
