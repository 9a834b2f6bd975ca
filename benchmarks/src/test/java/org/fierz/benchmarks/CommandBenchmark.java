package org.fierz.benchmarks;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Whole commands, from the start of the launcher to its exit. Runs in the project's root. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class CommandBenchmark {
  private static final int RING = 20;

  /** The arguments, for a shell. RING is a ring of f with opposite vertices joined. */
  @Param({
    "eval 'g g > t t~ g g'",
    "eval 'g g > 5g'",
    "eval 'g g > 6g'",
    "eval 'g g > 7g'",
    "eval 'g g > 8g'",
    "eval 'g g > 6g' --points 200 --order all",
    "accuracy 'g g > 6g' --points 1000",
    "table 'g g > 7g' -o benchmarks/target/table",
    "table 'g g > 8g' -o benchmarks/target/table",
    "reduce $RING",
    "verify"
  })
  public String arguments;

  @Benchmark
  public void run() throws IOException, InterruptedException {
    ProcessBuilder command = new ProcessBuilder("bash", "-fc", "./fierz " + arguments);
    command.environment().put("RING", ring());
    command
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD);
    int status = command.start().waitFor();
    if (status != 0) {
      throw new IOException("fierz " + arguments + " ended with status " + status);
    }
  }

  private static String ring() {
    return IntStream.range(0, RING)
        .mapToObj(i -> "f(x" + i + ",x" + (i + 1) % RING + ",a" + i % (RING / 2) + ")")
        .collect(Collectors.joining("*"));
  }
}
