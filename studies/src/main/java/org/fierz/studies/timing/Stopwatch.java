package org.fierz.studies.timing;

import java.util.ArrayList;
import java.util.List;
import org.fierz.kinematics.Method;
import org.fierz.kinematics.internal.probe.Probe;
import org.fierz.kinematics.internal.sum.StageClock;
import org.fierz.kinematics.internal.sum.StageClock.Stage;
import org.fierz.kinematics.phasespace.Rambo;

/**
 * Times jobs in rounds of a given length and keeps the quickest round. Rounds go on until several
 * in a row gain nothing and the JIT is at rest: a kernel that waits to be compiled runs at an even,
 * slow pace.
 */
public final class Stopwatch {
  private static final int LARGEST_BATCH = 64;
  private static final int LANES = 8;
  private static final double GAIN = 0.97;

  /** A point alone runs on another plan than in {@code eval}, so only slower ones are timed so. */
  private static final double SLOWEST_BATCHED_NANOS = 1e9;

  private static final double SHARED_NANOS = 1e9;

  private static final int IDLE_ROUNDS = 4;

  /** The JIT counts as busy if other threads take more than this share of a round. */
  private static final double BUSY = 0.25;

  /** Other threads may never rest, so only this many rounds are spent waiting for them. */
  private static final int MOST_BUSY_ROUNDS = 50;

  private final long roundNanos;
  private final int threads;

  /** The threads share only a call that is long, as that for a point of many legs is. */
  public Stopwatch(double roundSeconds, int threads) {
    this.threads = threads;
    roundNanos = Math.round(roundSeconds * 1e9);
  }

  /** The doubles in a vector of the fast method; 1 for the scalar kernels. */
  public static int vectorLanes() {
    return Probe.vectorLanes();
  }

  public Timing time(TimingJob request, Method method, String order, Rambo rambo) {
    long start = System.nanoTime();
    Probe.Timed sum =
        request
            .probe(method)
            .timed(
                request.definition(),
                request.orders(),
                request.helicities(),
                LARGEST_BATCH,
                threads);
    double setUpMillis = (System.nanoTime() - start) / 1e6;
    double[] momenta = new double[LARGEST_BATCH * 4 * request.process().legs()];
    rambo.fill(0, LARGEST_BATCH, momenta);

    // At one helicity a point takes one lane, so fewer points would leave lanes empty.
    int batch = method == Method.FAST && request.helicities() != null ? LANES : 1;
    int busyRounds = 0;
    double best = Double.POSITIVE_INFINITY;
    List<Double> stages = new ArrayList<>();
    for (long idle = 0; idle < IDLE_ROUNDS; ) {
      long background = BackgroundWork.nanoseconds();
      StageClock clock = StageClock.started();
      long points = 0;
      long end = System.nanoTime() + roundNanos;
      do {
        sum.evaluate(momenta, batch, clock);
        points += batch;
      } while (System.nanoTime() < end);
      double nanos = (double) clock.nanoseconds() / points;
      // Threads that share the points would be taken for the JIT, which a long call outlasts.
      boolean shared = threads > 1 && batch * nanos > SHARED_NANOS;
      boolean waiting =
          !shared
              && BackgroundWork.nanoseconds() - background > BUSY * clock.nanoseconds()
              && busyRounds < MOST_BUSY_ROUNDS;
      busyRounds += waiting ? 1 : 0;
      idle =
          waiting || nanos < GAIN * best ? 0 : idle + Math.max(1, clock.nanoseconds() / roundNanos);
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
    return new Timing(request.process(), method, order, List.copyOf(stages), setUpMillis);
  }
}
