package org.fierz.events.reweight;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fierz.formats.lhe.LheEvent;
import org.fierz.formats.lhe.LheInit;
import org.fierz.formats.lhe.LheInit.ProcessLine;

/** The {@code <init>} block of a file whose main weights are multiplied by ratios. */
final class ReweightedInit {
  /** Weights that are this near in size were written as one number. */
  private static final double ONE_SIZE = 1e-6;

  private final LheInit old;
  private final Sums all = new Sums();
  private final Map<Integer, Sums> byProcess = new HashMap<>();
  private long events;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest;
  private boolean negative;

  ReweightedInit(LheInit old) {
    this.old = old;
    old.processes().forEach(process -> byProcess.put(process.number(), new Sums()));
  }

  void add(LheEvent event, double ratio) {
    double weight = event.weight();
    events++;
    least = Math.min(least, Math.abs(weight));
    greatest = Math.max(greatest, Math.abs(weight));
    negative |= weight * ratio < 0;
    all.add(weight, ratio);
    Sums own = byProcess.get(event.process());
    if (own != null) {
      own.add(weight, ratio);
    }
  }

  /** Under strategy 3 a reader takes only the sign of a weight, so they must become those of 4. */
  private boolean changesStrategy() {
    return Math.abs(old.strategy()) == 3 && greatest - least <= ONE_SIZE * greatest && events > 0;
  }

  /** The factor on all weights, old and new, that the new strategy calls for. */
  double norm() {
    double norm = old.total() * events / all.weights;
    boolean known = old.processes().stream().noneMatch(ReweightedInit::isUnknown);
    return changesStrategy() && known && norm > 0 && Double.isFinite(norm) ? norm : 1;
  }

  /** POWHEG writes -1, and Sherpa 1, for a cross section and an error that it does not know. */
  private static boolean isUnknown(ProcessLine process) {
    return Math.abs(process.crossSection()) == 1 && process.error() == process.crossSection();
  }

  LheInit init() {
    List<ProcessLine> changed = new ArrayList<>();
    for (ProcessLine process : old.processes()) {
      Sums own = byProcess.getOrDefault(process.number(), all);
      changed.add((own.weights != 0 ? own : all).scaled(process, norm()));
    }
    int strategy = changesStrategy() ? 4 : Math.abs(old.strategy());
    return old.with(negative || old.strategy() < 0 ? -strategy : strategy, changed);
  }

  /** Sums over events of w, w r, w^2, w^2 r and w^2 r^2, for weights w and ratios r. */
  private static final class Sums {
    double weights;
    double newWeights;
    double squares;
    double products;
    double newSquares;
    double greatest;

    void add(double weight, double ratio) {
      double changed = weight * ratio;
      weights += weight;
      newWeights += changed;
      squares += weight * weight;
      products += weight * changed;
      newSquares += changed * changed;
      greatest = Math.max(greatest, Math.abs(changed));
    }

    /** The error gains that of the mean ratio m, which is sqrt(sum w^2 (r - m)^2) / |sum w|. */
    ProcessLine scaled(ProcessLine process, double norm) {
      double bound = Math.max(norm * greatest, greatest == 0 ? process.maxWeight() : 0);
      if (weights == 0 || isUnknown(process)) {
        return new ProcessLine(process.crossSection(), process.error(), bound, process.number());
      }
      double mean = newWeights / weights;
      double scatter = Math.max(0, newSquares - 2 * mean * products + mean * mean * squares);
      double error =
          Math.hypot(mean * process.error(), process.crossSection() * Math.sqrt(scatter) / weights);
      return new ProcessLine(mean * process.crossSection(), error, bound, process.number());
    }
  }
}
