package org.fierz.cli.eval;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fierz.events.settings.Setting;
import org.fierz.events.settings.Settings;
import org.fierz.io.Digits;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.PartonProcess;

/** A stretch of RAMBO points. Their momenta are made by the threads that evaluate them. */
final class RamboSource implements PointSource {
  private final Map<PartonProcess, Rambo> generators = new HashMap<>();
  private final long seed;
  private final long end;
  private long next;

  /** The points from {@code start} to before {@code end}, counted from 0. */
  RamboSource(List<PartonProcess> processes, Settings settings, long start, long end) {
    for (PartonProcess process : processes) {
      generators.put(process, settings.rambo(process, settings.parameters()));
    }
    seed = settings.get(Setting.SEED);
    next = start;
    this.end = end;
  }

  @Override
  public long count(int bound) {
    return end - next;
  }

  @Override
  public void take(PointBlock points) {
    points.count = (int) Math.min(points.numbers.length, end - next);
    for (int i = 0; i < points.count; i++) {
      points.numbers[i] = ++next;
    }
  }

  @Override
  public void prepare(PointBlock points, PartonProcess process) {
    generator(process).fill(points.numbers[0] - 1, points.count, points.momenta);
  }

  @Override
  public String place(PointBlock points, int index) {
    return "point " + points.numbers[index];
  }

  @Override
  public String describe(PartonProcess process) {
    return "RAMBO at "
        + Digits.brief(generator(process).energy())
        + " GeV"
        + loneLeg(process).map(", "::concat).orElse("")
        + (process.legs() == process.incoming() + 1 ? "" : ", seed " + seed);
  }

  /** What sets the energy of a process that has one particle on a side. */
  private static Optional<String> loneLeg(PartonProcess process) {
    if (process.incoming() == 1) {
      return Optional.of("the decaying particle's mass");
    }
    return process.legs() == 3 ? Optional.of("the final particle's mass") : Optional.empty();
  }

  private Rambo generator(PartonProcess process) {
    return Objects.requireNonNull(generators.get(process));
  }

  @Override
  public String circumstance() {
    return "at RAMBO points"
        + loneLeg(generators.keySet().iterator().next()).map(" of "::concat).orElse("");
  }

  @Override
  public void close() {}
}
