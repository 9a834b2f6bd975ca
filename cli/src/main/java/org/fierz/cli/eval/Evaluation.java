package org.fierz.cli.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.cli.output.PointWarnings;
import org.fierz.cli.output.Progress;
import org.fierz.cli.output.Rows;
import org.fierz.cli.output.TableWriter;
import org.fierz.events.parallel.Pipeline;
import org.fierz.kinematics.Batch;
import org.fierz.kinematics.PointStatus;
import org.fierz.kinematics.process.PartonProcess;

/**
 * Evaluates every subprocess at every point, and writes the rows point by point. A share is several
 * points with all subprocesses, or one point with one, so that a single point keeps threads busy.
 */
final class Evaluation implements Pipeline.Stages<Evaluation.Share> {
  /**
   * What to evaluate.
   *
   * @param named whether the rows have a column for the process
   */
  record Job(List<PartonProcess> processes, Quantity quantity, boolean named) {
    int orders() {
      return quantity.orders().size();
    }
  }

  /** Points, the subprocesses to evaluate at them, and room for the results. */
  final class Share implements Runnable {
    private final PointBlock points = newPoints();
    private final Batch[] batches = Stream.generate(Batch::new).limit(span).toArray(Batch[]::new);
    private final Rows rows = table.newRows();
    private int firstProcess;
    private boolean warns;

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
  private final PointWarnings warnings;
  private final PointBlock current;
  private int nextProcess;

  Evaluation(
      Job job,
      PointSource source,
      int size,
      TableWriter table,
      Progress progress,
      PointWarnings warnings) {
    this.warnings = warnings;
    this.job = job;
    this.source = source;
    this.size = size;
    this.table = table;
    this.progress = progress;
    span = size == 1 ? 1 : job.processes().size();
    current = newPoints();
  }

  private PointBlock newPoints() {
    return new PointBlock(size, job.processes().get(0).legs());
  }

  @Override
  public Share create() {
    return new Share();
  }

  @Override
  public boolean fill(Share share) {
    if (span == job.processes().size()) {
      source.take(share.points);
    } else {
      if (nextProcess == 0) {
        source.take(current);
      }
      share.points.copyFrom(current);
      share.firstProcess = nextProcess;
      nextProcess = (nextProcess + 1) % job.processes().size();
    }
    return share.points.count > 0;
  }

  @Override
  public void process(Share share) {
    share.warns = false;
    String[] names = job.named() ? new String[span] : null;
    List<List<List<Integer>>> labelsOfRows = new ArrayList<>();
    for (int i = 0; i < span; i++) {
      PartonProcess process = job.processes().get(share.firstProcess + i);
      evaluate(share, i);
      labelsOfRows.add(job.quantity().labels(process));
      if (names != null) {
        names[i] = process.toString();
      }
    }
    for (int point = 0; point < share.points.count; point++) {
      for (int i = 0; i < span; i++) {
        int value = 0;
        for (List<Integer> labels : labelsOfRows.get(i)) {
          share.rows.integer(share.points.numbers[point]);
          if (names != null) {
            share.rows.text(names[i]);
          }
          for (int k = 0; k < labels.size(); k++) {
            share.rows.integer(labels.get(k));
          }
          for (int order = 0; order < job.orders(); order++) {
            share.rows.number(share.batches[i].value(point, value++));
          }
        }
      }
    }
  }

  private void evaluate(Share share, int index) {
    PartonProcess process = job.processes().get(share.firstProcess + index);
    source.prepare(share.points, process);
    Batch batch = share.batches[index].momenta(share.points.momenta, share.points.count);
    job.quantity().evaluate(process, batch);
    for (int point = 0; point < batch.points(); point++) {
      PointStatus status = batch.status(point);
      if (!status.hasValues()) {
        throw new InvalidInputException(message(share, index, point));
      }
      share.warns |= status != PointStatus.OK;
    }
  }

  /** The momenta of RAMBO follow the subprocess, so they are made again. */
  private String message(Share share, int index, int point) {
    PartonProcess process = job.processes().get(share.firstProcess + index);
    source.prepare(share.points, process);
    return source.place(share.points, point)
        + (job.named() ? ", " + process : "")
        + ": "
        + share.batches[index].message(point);
  }

  private void warn(Share share) {
    for (int point = 0; point < share.points.count; point++) {
      for (int i = 0; i < span; i++) {
        int index = i;
        int place = point;
        warnings.add(share.batches[i].status(point), () -> message(share, index, place));
      }
    }
  }

  @Override
  public void drain(Share share) {
    progress.above(share);
    if (share.warns) {
      warn(share);
    }
    progress.advance((long) share.points.count * span);
  }
}
