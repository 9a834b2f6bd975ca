package org.fierz.cli.eval;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fierz.cli.output.Caption;
import org.fierz.cli.output.Column;
import org.fierz.colour.ColourOrder;
import org.fierz.events.settings.Settings;
import org.fierz.kinematics.Batch;
import org.fierz.kinematics.CorrelatedMatrixElement;
import org.fierz.kinematics.Correlator;
import org.fierz.kinematics.process.PartonProcess;

/** The correlated matrix elements of a run's subprocesses. */
final class Correlations implements Quantity {
  private record Job(CorrelatedMatrixElement.Builder builder, List<List<Integer>> labels) {}

  private final CorrelatorOptions options;
  private final List<ColourOrder> orders;
  private final Map<PartonProcess, Job> jobs = new HashMap<>();

  /** Hundreds of subprocesses may not fit in memory together. */
  private final Map<PartonProcess, SoftReference<CorrelatedMatrixElement>> elements =
      new HashMap<>();

  /** Refuses what does not fit a subprocess, before any row is printed. */
  Correlations(List<PartonProcess> processes, CorrelatorOptions options, Settings settings) {
    this.options = options;
    orders = settings.ordersOf(processes);
    for (PartonProcess process : processes) {
      List<Correlator> correlators = options.correlators(process);
      jobs.put(
          process,
          new Job(
              settings
                  .correlated(process, correlators)
                  .orders(orders)
                  .definition(settings.definition()),
              labels(correlators)));
    }
    element(processes.get(0));
  }

  private static List<List<Integer>> labels(List<Correlator> correlators) {
    List<List<Integer>> labels = new ArrayList<>();
    for (Correlator correlator : correlators) {
      for (int value = 0; value < correlator.size(); value++) {
        List<Integer> row = new ArrayList<>();
        correlator.colourLegs().forEach(leg -> row.add(leg + 1));
        if (correlator.size() > 1) {
          row.addAll(List.of(value / 4, value % 4));
        }
        labels.add(row);
      }
    }
    return labels;
  }

  private synchronized CorrelatedMatrixElement element(PartonProcess process) {
    SoftReference<CorrelatedMatrixElement> kept = elements.get(process);
    CorrelatedMatrixElement element = kept == null ? null : kept.get();
    if (element == null) {
      element = Objects.requireNonNull(jobs.get(process)).builder.build();
      elements.put(process, new SoftReference<>(element));
    }
    return element;
  }

  @Override
  public List<ColourOrder> orders() {
    return orders;
  }

  @Override
  public List<Column> labelColumns() {
    return options.columns().stream()
        .map(name -> Column.ofIntegers(name, PartonProcess.MAX_LEGS))
        .toList();
  }

  @Override
  public List<List<Integer>> labels(PartonProcess process) {
    return Objects.requireNonNull(jobs.get(process)).labels;
  }

  @Override
  public void describe(Caption caption) {
    caption.entry("Correlation", options.describe());
  }

  @Override
  public void evaluate(PartonProcess process, Batch batch) {
    element(process).evaluate(batch);
  }
}
