package org.fierz.cli.eval;

import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.cli.output.Progress;
import org.fierz.cli.output.Rows;
import org.fierz.cli.output.TableWriter;
import org.fierz.events.parallel.Pipeline;
import org.fierz.kinematics.InvalidPointException;
import org.fierz.kinematics.process.PartonProcess;

/**
 * Evaluates every subprocess at every point, and writes the rows point by point. A batch is several
 * points with all subprocesses, or one point with one, so that a single point keeps threads busy.
 */
final class Evaluation implements Pipeline.Stages<Evaluation.Batch> {
  /**
   * What to evaluate.
   *
   * @param named whether the rows have a column for the process
   */
  record Job(List<PartonProcess> processes, Elements elements, boolean named) {
    int orders() {
      return elements.orders().size();
    }
  }

  /** Points, the subprocesses to evaluate at them, and room for the results. */
  final class Batch implements Runnable {
    private final Points points = newPoints();
    private final double[][] values = new double[span][size * job.orders()];
    private final Rows rows = table.newRows();
    private int firstProcess;

    /** Prints the rows. */
    @Override
    public void run() {
      table.write(rows);
    }
  }

  private final Job job;
  private final PointSource source;
  private final int size;
  private final int span;
  private final TableWriter table;
  private final Progress progress;
  private final Points current;
  private int nextProcess;

  Evaluation(Job job, PointSource source, int size, TableWriter table, Progress progress) {
    this.job = job;
    this.source = source;
    this.size = size;
    this.table = table;
    this.progress = progress;
    span = size == 1 ? 1 : job.processes().size();
    current = newPoints();
  }

  private Points newPoints() {
    return new Points(size, job.processes().get(0).legs());
  }

  @Override
  public Batch create() {
    return new Batch();
  }

  @Override
  public boolean fill(Batch batch) {
    if (span == job.processes().size()) {
      source.take(batch.points);
    } else {
      if (nextProcess == 0) {
        source.take(current);
      }
      batch.points.copyFrom(current);
      batch.firstProcess = nextProcess;
      nextProcess = (nextProcess + 1) % job.processes().size();
    }
    return batch.points.count > 0;
  }

  @Override
  public void process(Batch batch) {
    String[] names = job.named() ? new String[span] : null;
    for (int i = 0; i < span; i++) {
      PartonProcess process = job.processes().get(batch.firstProcess + i);
      evaluate(process, batch.points, batch.values[i]);
      if (names != null) {
        names[i] = process.toString();
      }
    }
    for (int point = 0; point < batch.points.count; point++) {
      for (int i = 0; i < span; i++) {
        batch.rows.integer(batch.points.numbers[point]);
        if (names != null) {
          batch.rows.text(names[i]);
        }
        for (int order = 0; order < job.orders(); order++) {
          batch.rows.number(batch.values[i][point * job.orders() + order]);
        }
      }
    }
  }

  private void evaluate(PartonProcess process, Points points, double[] values) {
    source.prepare(points, process);
    try {
      job.elements().get(process).evaluate(points.momenta, points.count, values);
    } catch (InvalidPointException e) {
      String subprocess = job.named() ? ", " + process : "";
      throw new InvalidInputException(
          source.place(points, e.point()) + subprocess + ": " + e.reason(), e);
    }
  }

  @Override
  public void drain(Batch batch) {
    progress.above(batch);
    progress.advance((long) batch.points.count * span);
  }
}
