package org.fierz.benchmarks;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.fierz.kinematics.internal.fast.kernel.Kernels;
import org.fierz.kinematics.internal.fast.kernel.Operation;
import org.fierz.kinematics.internal.fast.kernel.Program;
import org.fierz.kinematics.internal.fast.kernel.ProgramWriter;
import org.fierz.kinematics.internal.fast.kernel.VectorSupport;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each vector kernel on operands in the first cache. Read the line "multiplications". */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class KernelBenchmark {
  private static final int SLOTS = 512;
  private static final int OUTPUT = 256;
  private static final int INSTRUCTIONS = 16;

  /** Counts the real multiplications of all lanes. */
  @State(Scope.Thread)
  @AuxCounters
  public static class Work {
    public long multiplications;
  }

  @Param({"gluonVertex", "quarkVertex", "contractGluon", "contractFour", "rotate", "quadraticForm"})
  public String kernel;

  private final Kernels kernels = VectorSupport.kernels().orElseThrow();
  private Program program;
  private double[] w;
  private long multiplications;

  @Setup
  public void writeProgram() {
    w = new Random(1).doubles(kernels.origin() + SLOTS * kernels.lanes(), -1, 1).toArray();
    ProgramWriter out = new ProgramWriter();
    // An orthogonal matrix, so that repeated rotations neither overflow nor underflow.
    out.constants(new double[] {0.36, 0.48, -0.8, -0.8, 0.6, 0, 0.48, 0.64, 0.6});
    out.constants(new double[Kernels.TILE * Kernels.TILE]);
    int rows = out.begin(Operation.DATA, 0).position();
    for (int i = 0; i < 32; i++) {
      out.add(i % 8 * 32);
    }
    for (int i = 0; i < INSTRUCTIONS; i++) {
      write(out, OUTPUT + i * Kernels.GLUON_SLOTS, rows);
    }
    program = out.finish();
    multiplications = program.multiplications() * kernels.lanes();
  }

  private void write(ProgramWriter out, int target, int rows) {
    switch (kernel) {
      case "gluonVertex" -> sequence(out.begin(Operation.GLUON_SOURCE, target), 6, 0, 14);
      case "quarkVertex" -> sequence(out.begin(Operation.QUARK_SOURCE, target).add(0), 9, 0, 8);
      case "contractGluon" ->
          sequence(out.begin(Operation.CONTRACT_GLUON, 0).add(14).add(1).add(-1), 32, OUTPUT, 2);
      case "contractFour" ->
          sequence(out.begin(Operation.CONTRACT_FOUR, 0).add(14).add(1), 16, OUTPUT, 2);
      case "rotate" -> sequence(out.begin(Operation.ROTATE_THREE, 32).add(0), 3, 0, 32);
      case "quadraticForm" ->
          out.begin(Operation.QUADRATIC_FORM, 1)
              .add(0)
              .add(target)
              .add(32)
              .add(4)
              .add(rows)
              .add(rows + 16);
      default -> throw new IllegalArgumentException("unknown kernel " + kernel);
    }
  }

  private static void sequence(ProgramWriter out, int count, int first, int step) {
    for (int i = 0; i < count; i++) {
      out.add(first + i * step);
    }
  }

  @Benchmark
  public void run(Work work) {
    program.run(kernels, w);
    work.multiplications += multiplications;
  }
}
