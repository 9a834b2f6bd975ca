package org.fierz.events.internal.sampler;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.fierz.events.internal.setup.Job;
import org.fierz.events.merge.PartWriter;
import org.fierz.events.parallel.Shard;
import org.fierz.events.result.Estimate;
import org.fierz.events.result.Monitor;
import org.fierz.events.result.Sample;
import org.fierz.io.InputFile;

/** The stages of a run, from its channels to its sums and events. For one thread at a time. */
public final class Sampler {
  /** What adaptation and the survey found, beside what they left in the channels. */
  public static final class Adapted {
    private final long events;

    /** The sums so far, as text. */
    final String sums;

    /** The points of each channel that the precision still needs. */
    final long[] plan;

    final Unweighting.Bounds bounds;

    Adapted(long events, String sums, long[] plan, Unweighting.Bounds bounds) {
      this.events = events;
      this.sums = sums;
      this.plan = plan;
      this.bounds = bounds;
    }

    /** The number of events that they were made for; 0 for a cross section alone. */
    public long events() {
      return events;
    }
  }

  /**
   * What the events so far took.
   *
   * @param overweight the sum of the loads of the events that were over the bound
   * @param excess the sum of their loads less 1
   */
  private record Yield(long events, long trials, double overweight, double excess) {}

  private static final double NOTABLE_LOSS = 1e-4;

  private final Channels channels;
  private final Job job;
  private final int threads;
  private final Monitor monitor;

  /** Sets up the channels, and refuses a job that cannot be done. */
  public Sampler(Job job, int threads, Monitor monitor) {
    this.job = job;
    this.threads = threads;
    this.monitor = monitor;
    channels = new Channels(job, monitor::note);
  }

  /** Refuses a job that cannot be done. */
  public static void check(Job job) {
    new Channels(job, note -> {});
  }

  /**
   * Adapts the grids and surveys the weights.
   *
   * @param events how many are to follow; 0 for a cross section alone
   */
  public Adapted adapt(long events) {
    new Adaptation(channels, events, threads, monitor).run();
    Survey survey = new Survey(channels, threads);
    Sums sums = survey.run(events, monitor);
    if (survey.lostShare() > NOTABLE_LOSS) {
      monitor.note(
          String.format(
              Locale.ROOT,
              "%.2g%% of the points were too near a pole to have a value, and count as zero; the cuts may be too loose",
              100 * survey.lostShare()));
    }
    Adapted grids = new Adapted(events, sums.text(), survey.plan(sums), survey.bounds(sums));
    // Each event carries the cross section, so that must be final before any job starts.
    return events == 0
        ? grids
        : new Adapted(events, integrate(grids).text(), new long[channels.all.size()], grids.bounds);
  }

  /** Saves what {@link #adapt} found. */
  public void write(Adapted grids, OutputStream out) throws IOException {
    GridFile.write(channels, grids, out);
  }

  /** Takes saved grids in place of adapting. */
  public Adapted read(InputFile file, long events) {
    return GridFile.read(channels, file, events);
  }

  /** The sums, with all of the planned round. */
  public Sums integrate(Adapted grids) {
    Sums sums = Sums.parse(grids.sums);
    Estimate before = sums.total(sums.sizes() - 1);
    Survey survey = new Survey(channels, threads);
    survey.count(grids.plan, sums);
    survey.sumPlanned(
        grids.plan,
        Shard.WHOLE,
        sums,
        done -> monitor.progress(Monitor.Stage.REFINING, done, Optional.of(before)));
    if (!survey.isMet(new Goal(job.precision()), sums)) {
      monitor.note("rare heavy weights left an error over the precision asked for");
    }
    for (int row = 0; row < channels.classes; row++) {
      if (sums.estimate(row, sums.sizes()).value() == 0) {
        Sums.Row empty = sums.rows().get(row);
        monitor.note(
            "no point of "
                + empty.process()
                + " with "
                + empty.quarkLines()
                + " quark lines passes the cuts with a weight");
      }
    }
    return sums;
  }

  /** Writes a part with one shard of the planned round. */
  public void integrate(Adapted grids, Shard shard, OutputStream out) throws IOException {
    Sums head = Sums.parse(grids.sums);
    Estimate before = head.total(head.sizes() - 1);
    Survey survey = new Survey(channels, threads);
    survey.count(grids.plan, head);
    Sums own = head.empty();
    survey.sumPlanned(
        grids.plan,
        shard,
        own,
        done -> monitor.progress(Monitor.Stage.REFINING, done, Optional.of(before)));
    PartWriter part = new PartWriter(out, "integrate", job.description(), shard);
    part.write(head.text().getBytes(StandardCharsets.UTF_8));
    part.begin();
    part.item(shard.index());
    part.write(own.terms().getBytes(StandardCharsets.UTF_8));
    part.tail();
    part.finish();
  }

  /** Writes an event file, or with a shard of several a part of one. */
  public Sample generate(Adapted grids, Shard shard, boolean asPart, OutputStream out)
      throws IOException {
    Sums sums = Sums.parse(grids.sums);
    long events = grids.events();
    PartWriter part = asPart ? new PartWriter(out, "generate", job.description(), shard) : null;
    OutputStream text = part == null ? out : part;
    text.write(EventHeader.text(channels, sums, events).getBytes(StandardCharsets.UTF_8));
    if (part != null) {
      part.begin();
      part.item(shard.index());
    }
    EventBuilder builder = new EventBuilder(channels, EventHeader.weight(job, sums, events));
    double size = sums.total(sums.sizes()).value();
    Estimate total = sums.total(sums.sizes() - 1);
    Yield[] soFar = {new Yield(0, 0, 0, 0)};
    try {
      new Unweighting(channels, grids.bounds, size, events, builder)
          .run(
              threads,
              shard,
              stretch -> {
                soFar[0] = write(stretch, soFar[0], text);
                double done = (double) soFar[0].events / (shard.end(events) - shard.start(events));
                monitor.progress(Monitor.Stage.GENERATING, done, Optional.of(total));
              });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    if (part != null) {
      part.tail();
    }
    text.write("</LesHouchesEvents>\n".getBytes(StandardCharsets.US_ASCII));
    if (part != null) {
      part.finish();
    }
    text.flush();
    Yield all = soFar[0];
    double loads = Math.max(1, all.events + all.excess);
    return new Sample(
        sums.result(), all.events, all.trials, all.overweight / loads, all.excess / loads);
  }

  private static Yield write(Unweighting.Stretch stretch, Yield before, OutputStream out) {
    double overweight = before.overweight;
    double excess = before.excess;
    for (Unweighting.Event event : stretch.events()) {
      try {
        out.write(event.text());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      overweight += event.load() > 1 ? event.load() : 0;
      excess += event.load() - 1;
    }
    return new Yield(
        before.events + stretch.events().size(),
        before.trials + stretch.trials(),
        overweight,
        excess);
  }
}
