package org.fierz.cli.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.cli.output.PointWarnings;
import org.fierz.cli.output.Progress;
import org.fierz.cli.output.Report;
import org.fierz.cli.output.Rows;
import org.fierz.events.parallel.Pipeline;
import org.fierz.kinematics.Batch;
import org.fierz.kinematics.PointStatus;
import org.fierz.kinematics.process.PartonProcess;

/**
 * Evaluates every subprocess at every point, and writes the rows point by point. A share is several
 * points with all distinct values, or one point with one, so that a single point keeps threads
 * busy.
 */
final class Evaluation implements Pipeline.Stages<Evaluation.Share> {
  /**
   * What to evaluate.
   *
   * @param named whether the rows have a column for the process
   */
  record Job(DistinctValues values, Quantity quantity, boolean named) {
    int orders() {
      return quantity.orders().size();
    }
  }

  /** Points, the values to compute at them, and room for the results. */
  final class Share implements Runnable {
    private final PointBlock points = newPoints();
    private final Rows rows = table.newRows();

    /** One for each value; shares that have the same point fill one array between them. */
    private Batch[] batches = whole ? newBatches() : ofCurrent;

    private int from;
    private int to = job.values().count();

    /** Prints the rows. */
    @Override
    public void run() {
      table.write(rows);
    }
  }

  private final Job job;
  private final PointSource source;
  private final int size;

  /** Whether a share has all the values. */
  private final boolean whole;

  private final Report table;
  private final Progress progress;
  private final PointWarnings warnings;
  private final String[] names;
  private final PointBlock current;
  private Batch[] ofCurrent = {};
  private int nextValue;

  Evaluation(
      Job job,
      PointSource source,
      int size,
      Report table,
      Progress progress,
      PointWarnings warnings) {
    this.warnings = warnings;
    this.job = job;
    this.source = source;
    this.size = size;
    this.table = table;
    this.progress = progress;
    whole = size > 1 || job.values().count() == 1;
    names = job.values().all().stream().map(PartonProcess::toString).toArray(String[]::new);
    current = newPoints();
  }

  private PointBlock newPoints() {
    return new PointBlock(size, job.values().all().get(0).legs());
  }

  private Batch[] newBatches() {
    return Stream.generate(Batch::new).limit(job.values().count()).toArray(Batch[]::new);
  }

  @Override
  public Share create() {
    return new Share();
  }

  @Override
  public boolean fill(Share share) {
    if (whole) {
      source.take(share.points);
    } else {
      if (nextValue == 0) {
        source.take(current);
        ofCurrent = newBatches();
      }
      share.points.copyFrom(current);
      share.batches = ofCurrent;
      share.from = nextValue;
      share.to = nextValue + 1;
      nextValue = share.to % job.values().count();
    }
    return share.points.count > 0;
  }

  @Override
  public void process(Share share) {
    for (int value = share.from; value < share.to; value++) {
      evaluate(share, value);
    }
    if (whole) {
      formatRows(share);
    }
  }

  private void evaluate(Share share, int value) {
    PartonProcess process = job.values().evaluated().get(value);
    source.prepare(share.points, process);
    Batch batch = share.batches[value].momenta(share.points.momenta, share.points.count);
    job.quantity().evaluate(process, batch);
    for (int point = 0; point < batch.points(); point++) {
      if (!batch.status(point).hasValues()) {
        throw new InvalidInputException(message(share, value, point));
      }
    }
  }

  /** Those of the subprocesses whose values are known once this share's are. */
  private void formatRows(Share share) {
    DistinctValues values = job.values();
    int first = values.knownBefore(share.from);
    int end = values.knownBefore(share.to);
    List<List<List<Integer>>> labelsOfRows = new ArrayList<>();
    for (int i = first; i < end; i++) {
      labelsOfRows.add(job.quantity().labels(values.evaluated().get(values.valueOf(i))));
    }
    for (int point = 0; point < share.points.count; point++) {
      for (int i = first; i < end; i++) {
        Batch batch = share.batches[values.valueOf(i)];
        int index = 0;
        for (List<Integer> labels : labelsOfRows.get(i - first)) {
          share.rows.item(share.points.numbers[point]);
          if (job.named()) {
            share.rows.text(names[i]);
          }
          for (int k = 0; k < labels.size(); k++) {
            share.rows.integer(labels.get(k));
          }
          for (int order = 0; order < job.orders(); order++) {
            share.rows.number(batch.value(point, index++));
          }
        }
      }
    }
  }

  /** The momenta of RAMBO follow the subprocess, so they are made again. */
  private String message(Share share, int value, int point) {
    PartonProcess process = job.values().evaluated().get(value);
    source.prepare(share.points, process);
    return source.place(share.points, point)
        + (job.named() ? ", " + process : "")
        + ": "
        + share.batches[value].message(point);
  }

  private void warn(Share share) {
    for (int point = 0; point < share.points.count; point++) {
      for (int value = share.from; value < share.to; value++) {
        PointStatus status = share.batches[value].status(point);
        if (status != PointStatus.OK) {
          int index = value;
          int place = point;
          warnings.add(status, () -> message(share, index, place));
        }
      }
    }
  }

  @Override
  public void drain(Share share) {
    if (!whole) {
      formatRows(share);
    }
    progress.above(share);
    warn(share);
    progress.advance((long) share.points.count * (share.to - share.from));
  }
}
