package org.fierz.benchmarks;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.fierz.kinematics.internal.fast.kernel.Kernels;
import org.fierz.kinematics.internal.fast.kernel.Machine;
import org.fierz.kinematics.internal.fast.kernel.Operation;
import org.fierz.kinematics.internal.fast.kernel.Program;
import org.fierz.kinematics.internal.fast.kernel.ProgramWriter;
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
  private static final int ENTRIES = 16;
  private static final int OUTPUT = 256;
  private static final int INSTRUCTIONS = 16;

  /** Counts the real multiplications of all lanes. */
  @State(Scope.Thread)
  @AuxCounters
  public static class Work {
    public long multiplications;
  }

  @Param({"RRR_2", "RLL_2", "LLL_2", "ABR_0", "ABV_0", "VVV_2", "VVT_0", "MIRROR_CR4", "PRODUCTS"})
  public Operation operation;

  private final Kernels kernels = Machine.best();
  private Program program;
  private double[] w;
  private long multiplications;

  @Setup
  public void writeProgram() {
    w = new Random(1).doubles(kernels.origin() + SLOTS * kernels.lanes(), -1, 1).toArray();
    ProgramWriter out = new ProgramWriter();
    out.constants(0.6, 0.8);
    int from = out.mark();
    for (int entry = 0; entry < ENTRIES; entry++) {
      // What a kernel writes is never an operand, so no number overflows.
      out.add(OUTPUT + 12 * entry);
      for (int i = 1; i < operation.entryLength; i++) {
        out.add(16 + 12 * entry + i);
      }
    }
    int to = out.mark();
    for (int i = 0; i < INSTRUCTIONS; i++) {
      out.use(from, to, operation, new int[operation.headerLength]);
    }
    program = out.finish();
    multiplications = program.multiplications() * kernels.lanes();
  }

  @Benchmark
  public void run(Work work) {
    program.run(kernels, w);
    work.multiplications += multiplications;
  }
}
