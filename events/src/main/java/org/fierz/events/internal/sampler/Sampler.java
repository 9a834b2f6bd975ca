package org.fierz.events.internal.sampler;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.fierz.InvalidInputException;
import org.fierz.events.internal.channel.Channels;
import org.fierz.events.internal.sampler.Unweighting.Yield;
import org.fierz.events.internal.setup.Job;
import org.fierz.events.merge.PartWriter;
import org.fierz.events.parallel.Shard;
import org.fierz.events.result.Estimate;
import org.fierz.events.result.Monitor;
import org.fierz.events.result.Sample;
import org.fierz.formats.text.TextInput;
import org.jspecify.annotations.Nullable;

/** The stages of a run, from its channels to its sums and events. For one thread at a time. */
public final class Sampler {
  private static final double NOTABLE_LOSS = 1e-4;

  private final Channels channels;

  /** With the seed of the grids. */
  private final Job job;

  private final int threads;
  private final Monitor monitor;
  private final Adapted grids;

  /**
   * Sets up the channels, adapts their grids and surveys their weights.
   *
   * @param events how many are to follow; 0 for a cross section alone
   */
  public Sampler(Job job, long events, int threads, Monitor monitor) {
    this(job, events, null, threads, monitor);
  }

  /** Takes saved grids in place of adapting, if they are from this release. */
  public Sampler(Job job, GridFile saved, int threads, Monitor monitor) {
    this(job.withSeed(saved.seed()), saved.events(), saved, threads, monitor);
  }

  private Sampler(Job job, long events, @Nullable GridFile saved, int threads, Monitor monitor) {
    this.job = job;
    this.threads = threads;
    this.monitor = monitor;
    if (saved != null && saved.isCurrent()) {
      saved.requireRun(job);
    } else if (saved != null) {
      monitor.note(
          "the grids are from Fierz "
              + TextInput.quote(saved.release())
              + ", so they are adapted again");
    }
    channels = new Channels(job, monitor);
    channels.plan(threads, monitor);
    grids = saved != null && saved.isCurrent() ? saved.restore(channels) : adapt(events);
  }

  /** Refuses a job that cannot be done. */
  public static void check(Job job) {
    new Channels(job, Monitor.NONE).plan(1, Monitor.NONE);
  }

  private Adapted adapt(long events) {
    new Adaptation(channels, events, threads, monitor).run();
    Survey survey = new Survey(channels, events, threads);
    Sums sums = survey.run(monitor);
    if (survey.lostShare() > NOTABLE_LOSS) {
      monitor.note(
          String.format(
              Locale.ROOT,
              "%.2g%% of the points were too near a pole to have a value, and count as zero; the cuts may be too loose",
              100 * survey.lostShare()));
    }
    Adapted found = new Adapted(events, sums.text(), survey.plan(sums), survey.bounds(sums));
    // Each event carries the cross section, so that must be final before any job starts.
    return events == 0
        ? found
        : new Adapted(events, integrate(found).text(), new long[channels.all.size()], found.bounds);
  }

  /** Saves the grids. */
  public void write(OutputStream out) throws IOException {
    Sums sums = Sums.parse(grids.sums);
    GridFile.write(
        channels,
        grids,
        EventHeader.text(channels, job, "", sums, 1, Math.max(1, grids.events)),
        out);
  }

  /** The sums, with all of the planned round. */
  public Sums integrate() {
    return integrate(grids);
  }

  private Sums integrate(Adapted found) {
    Sums sums = Sums.parse(found.sums);
    Survey survey = sumPlanned(found, Shard.WHOLE, sums, sums);
    if (!survey.isMet(new Goal(job.precision()), sums)) {
      monitor.note("rare heavy weights left an error over the precision asked for");
    }
    for (int row = 0; row < channels.classes; row++) {
      if (sums.estimate(row, sums.sizes()).value() == 0) {
        Channels.Row empty = sums.rows().get(row);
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

  /** Counts all planned points in some sums, and adds a shard's terms to those or others. */
  private Survey sumPlanned(Adapted found, Shard shard, Sums counts, Sums terms) {
    Estimate before = counts.total(counts.sizes() - 1);
    Survey survey = new Survey(channels, 0, threads);
    survey.count(found.plan, counts);
    survey.sumPlanned(
        found.plan,
        shard,
        terms,
        done -> monitor.progress(Monitor.Stage.REFINING, done, Optional.of(before)));
    return survey;
  }

  /** Writes a part with one shard of the planned round. */
  public void integrate(Shard shard, OutputStream out) throws IOException {
    Sums head = Sums.parse(grids.sums);
    Sums own = head.empty();
    sumPlanned(grids, shard, head, own);
    PartWriter part = new PartWriter(out, "integrate", job.description(), shard);
    part.write(head.text().getBytes(StandardCharsets.UTF_8));
    part.begin();
    part.item(shard.index());
    part.write(own.terms().getBytes(StandardCharsets.UTF_8));
    part.tail();
    part.finish();
  }

  /** Writes an event file, or a part of one. */
  public Sample generate(long events, long seed, Shard shard, boolean asPart, OutputStream out)
      throws IOException {
    Sums sums = grids.events == 0 ? integrate() : Sums.parse(grids.sums);
    double size = sums.total(sums.sizes()).value();
    if (!(size > 0)) {
      throw new InvalidInputException(
          "the matrix element is zero at every point, so there are no events");
    }
    Job own = job.withSeed(seed);
    boolean fresh = seed == job.seed() && events == grids.events;
    String origin =
        fresh ? "" : "grid_seed = " + job.seed() + "\ngrid_events = " + grids.events + "\n";
    PartWriter part =
        asPart ? new PartWriter(out, "generate", own.description() + origin + events, shard) : null;
    OutputStream text = part == null ? out : part;
    double weight = EventHeader.weight(job, sums, grids.bounds, events);
    text.write(
        EventHeader.text(channels, own, origin, sums, weight, events)
            .getBytes(StandardCharsets.UTF_8));
    if (part != null) {
      part.begin();
      part.item(shard.index());
    }
    Unweighting unweighting =
        new Unweighting(channels, grids.bounds, size, events, seed, new EventBuilder(job, weight));
    Yield all =
        write(
            unweighting,
            shard,
            shard.end(events) - shard.start(events),
            sums.total(sums.sizes() - 1),
            text);
    if (part != null) {
      part.tail();
    }
    text.write("</LesHouchesEvents>\n".getBytes(StandardCharsets.US_ASCII));
    if (part != null) {
      part.finish();
    }
    text.flush();
    double loads = Math.max(1, (double) all.events() + all.excess());
    return new Sample(
        sums.result(),
        seed,
        all.events(),
        (long) Math.ceil(all.trials()),
        all.overweight() / loads,
        all.excess() / loads);
  }

  private Yield write(
      Unweighting unweighting, Shard shard, long events, Estimate total, OutputStream out)
      throws IOException {
    Yield[] soFar = {Yield.NONE};
    try {
      unweighting.run(
          threads,
          shard,
          stretch -> {
            try {
              stretch.text().writeTo(out);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
            soFar[0] = soFar[0].plus(stretch.counts());
            monitor.progress(
                Monitor.Stage.GENERATING,
                (double) soFar[0].events() / (double) events,
                Optional.of(total));
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return soFar[0];
  }
}
