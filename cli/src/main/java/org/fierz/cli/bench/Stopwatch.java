package org.fierz.cli.bench;

import java.util.ArrayList;
import java.util.List;
import org.fierz.kinematics.Method;
import org.fierz.kinematics.internal.fast.FastSum;
import org.fierz.kinematics.internal.reference.ReferenceSum;
import org.fierz.kinematics.internal.sum.StageClock;
import org.fierz.kinematics.internal.sum.StageClock.Stage;
import org.fierz.kinematics.internal.sum.SumRequest;
import org.fierz.kinematics.internal.sum.TimedSum;
import org.fierz.kinematics.phasespace.Rambo;
import org.jspecify.annotations.Nullable;

/**
 * Times jobs in rounds of a given length and keeps the quickest round. Rounds go on until several
 * in a row gain nothing, which is how it waits for the JIT.
 */
final class Stopwatch {
  private static final int LARGEST_BATCH = 64;
  private static final int LANES = 8;
  private static final double GAIN = 0.97;

  /** A point alone runs on another plan than in {@code eval}, so only slower ones are timed so. */
  private static final double SLOWEST_BATCHED_NANOS = 1e9;

  /** The vector kernels run at an even, slow pace while they are first compiled. */
  private static final int IDLE_ROUNDS_AT_FIRST = 12;

  /** Another process or method takes other branches, so the JIT compiles some code again. */
  private static final int IDLE_ROUNDS_AFTER_A_CHANGE = 6;

  private static final int IDLE_ROUNDS = 2;

  private final long roundNanos;
  private boolean kernelsCompiled;
  private @Nullable Timing last;

  Stopwatch(double roundSeconds) {
    roundNanos = Math.round(roundSeconds * 1e9);
  }

  Timing time(SumRequest request, Method method, String order, Rambo rambo) {
    long start = System.nanoTime();
    TimedSum sum = method == Method.FAST ? new FastSum(request) : new ReferenceSum(request);
    double setUpMillis = (System.nanoTime() - start) / 1e6;
    double[] momenta = new double[LARGEST_BATCH * 4 * request.process().legs()];
    double[] sums = new double[LARGEST_BATCH * request.orders().size()];
    rambo.fill(0, LARGEST_BATCH, momenta);

    // At one helicity a point takes one lane, so fewer points would leave lanes empty.
    int batch = method == Method.FAST && request.helicities() != null ? LANES : 1;
    int idleRoundsWanted = idleRoundsWanted(request, method);
    double best = Double.POSITIVE_INFINITY;
    List<Double> stages = new ArrayList<>();
    for (long idle = 0; idle < idleRoundsWanted; ) {
      StageClock clock = StageClock.started();
      long points = 0;
      long end = System.nanoTime() + roundNanos;
      do {
        sum.evaluateTimed(momenta, batch, sums, clock);
        points += batch;
      } while (System.nanoTime() < end);
      double nanos = (double) clock.nanoseconds() / points;
      idle = nanos < GAIN * best ? 0 : idle + Math.max(1, clock.nanoseconds() / roundNanos);
      if (nanos < best) {
        best = nanos;
        stages.clear();
        for (Stage stage : Stage.values()) {
          stages.add(clock.nanoseconds(stage) / 1e3 / points);
        }
      }
      if (LARGEST_BATCH * nanos < roundNanos) {
        batch = LARGEST_BATCH;
      } else if (method == Method.FAST && nanos < SLOWEST_BATCHED_NANOS) {
        batch = Math.max(batch, LANES);
      }
    }
    kernelsCompiled |= method == Method.FAST;
    last = new Timing(request.process(), method, order, List.copyOf(stages), setUpMillis);
    return last;
  }

  private int idleRoundsWanted(SumRequest request, Method method) {
    if (last == null || (method == Method.FAST && !kernelsCompiled)) {
      return IDLE_ROUNDS_AT_FIRST;
    }
    boolean same = last.method() == method && last.process().equals(request.process());
    return same ? IDLE_ROUNDS : IDLE_ROUNDS_AFTER_A_CHANGE;
  }
}
