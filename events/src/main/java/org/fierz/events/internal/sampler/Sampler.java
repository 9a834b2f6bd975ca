package org.fierz.events.internal.sampler;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.fierz.InvalidInputException;
import org.fierz.events.internal.channel.Channels;
import org.fierz.events.internal.cuts.Bias;
import org.fierz.events.internal.sampler.Unweighting.Yield;
import org.fierz.events.internal.setup.Job;
import org.fierz.events.internal.variations.MemberGroups;
import org.fierz.events.internal.variations.Variations;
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
  private static final int FEWEST_MEASURED = 2000;
  private static final double USUAL_WEIGHTED_EXCESS = 0.9;

  private final Channels channels;

  /** With the seed of the grids. */
  private final Job job;

  private final int threads;
  private final Monitor monitor;
  private final boolean weighted;
  private final Adapted grids;
  private final MemberGroups members;

  /** Those of the bands; null if none are wanted. */
  private final @Nullable Variations bands;

  /** Those of the events, once they are read. */
  private @Nullable Variations weights;

  /**
   * How a run is done, and what it gives. The grids depend on none of it.
   *
   * @param bands whether the cross sections get those of their variations
   * @param weighted whether events keep their weights
   */
  public record Manner(int threads, Monitor monitor, boolean bands, boolean weighted) {}

  /**
   * Sets up the channels, adapts their grids and surveys their weights.
   *
   * @param events how many are to follow; 0 for a cross section alone
   */
  public Sampler(Job job, long events, Manner manner) {
    this(job, events, null, manner);
  }

  /** Takes saved grids in place of adapting, if they are from this release. */
  public Sampler(Job job, GridFile saved, Manner manner) {
    this(job.withSeed(saved.seed()), saved.events(), saved, manner);
  }

  private Sampler(Job job, long events, @Nullable GridFile saved, Manner manner) {
    this.job = job;
    threads = manner.threads;
    monitor = manner.monitor;
    weighted = manner.weighted;
    if ((weighted || Bias.isIn(job.card())) && !job.card().text("event_norm").equals("average")) {
      throw new InvalidInputException(
          "biased and weighted events need event_norm average, since a shower reads no other weights");
    }
    members = new MemberGroups(threads);
    bands = manner.bands ? Variations.usual(job, members) : null;
    weights = events > 0 ? Variations.ofCard(job, members) : null;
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
    if (!Bias.isIn(job.card())) {
      return adapt(events, monitor);
    }
    // Biased points are poor ones for the cross section, so that gets a run of its own.
    Job plain = job.with(Bias.without(job.card()), job.seed());
    Sums sums = new Sampler(plain, 0, new Manner(threads, monitor, false, false)).integrate();
    Monitor unbiased =
        new Monitor() {
          @Override
          public void progress(Stage stage, double done, Optional<Estimate> total) {
            monitor.progress(stage, done, Optional.of(sums.total(sums.sizes() - 1)));
          }
        };
    Adapted found = adapt(Math.max(1, events), unbiased);
    Sums biased = Sums.parse(found.sums);
    return new Adapted(
        events, sums.text(), found.plan, found.bounds, biased.total(biased.sizes()).value());
  }

  private Adapted adapt(long events, Monitor watching) {
    new Adaptation(channels, events, threads, watching).run();
    Survey survey = new Survey(channels, events, threads);
    Sums sums = survey.run(watching);
    if (survey.lostShare() > NOTABLE_LOSS) {
      monitor.note(
          String.format(
              Locale.ROOT,
              "%.2g%% of the points were too near a pole to have a value, and count as zero; the cuts may be too loose",
              100 * survey.lostShare()));
    }
    Adapted found = new Adapted(events, sums.text(), survey.plan(sums), survey.bounds(sums), 0);
    // Each event carries the cross section, so that must be final before any job starts.
    return events == 0
        ? found
        : new Adapted(
            events,
            integrate(found, watching).text(),
            new long[channels.all.size()],
            found.bounds,
            0);
  }

  /** Saves the grids. */
  public void write(OutputStream out) throws IOException {
    Sums sums = Sums.parse(grids.sums);
    GridFile.write(
        channels,
        grids,
        EventHeader.text(channels, job, "", sums, 1, Math.max(1, grids.events), ""),
        out);
  }

  /** The sums, with all of the planned round. */
  public Sums integrate() {
    return withBands(grids.events == 0 ? integrate(grids, monitor) : Sums.parse(grids.sums));
  }

  private Sums withBands(Sums sums) {
    if (bands != null) {
      sums.bands.addAll(Bands.of(channels, bands, sums, threads, monitor));
    }
    return sums;
  }

  private Sums integrate(Adapted found, Monitor watching) {
    Sums sums = Sums.parse(found.sums);
    Survey survey = sumPlanned(found, Shard.WHOLE, sums, sums, watching);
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
  private Survey sumPlanned(Adapted found, Shard shard, Sums counts, Sums terms, Monitor watching) {
    Estimate before = counts.total(counts.sizes() - 1);
    Survey survey = new Survey(channels, 0, threads);
    survey.count(found.plan, counts);
    survey.sumPlanned(
        found.plan,
        shard,
        terms,
        done -> watching.progress(Monitor.Stage.REFINING, done, Optional.of(before)));
    return survey;
  }

  /** Writes a part with one shard of the planned round. */
  public void integrate(Shard shard, OutputStream out) throws IOException {
    Sums head = Sums.parse(grids.sums);
    Sums own = head.empty();
    sumPlanned(grids, shard, head, own, monitor);
    PartWriter part =
        new PartWriter(
            out, "integrate", job.description() + (bands == null ? "" : "variations"), shard);
    part.write(withBands(head).text().getBytes(StandardCharsets.UTF_8));
    part.begin();
    part.item(shard.index());
    part.write(own.terms().getBytes(StandardCharsets.UTF_8));
    part.tail();
    part.finish();
  }

  /** Writes an event file, or a part of one. */
  public Sample generate(long events, long seed, Shard shard, boolean asPart, OutputStream out)
      throws IOException {
    Sums sums = integrate();
    double size = grids.biased > 0 ? grids.biased : sums.total(sums.sizes()).value();
    if (!(size > 0)) {
      throw new InvalidInputException(
          "the matrix element is zero at every point, so there are no events");
    }
    Job own = job.withSeed(seed);
    boolean fresh = seed == job.seed() && events == grids.events;
    String origin =
        fresh ? "" : "grid_seed = " + job.seed() + "\ngrid_events = " + grids.events + "\n";
    origin += weighted ? "weighted = true\n" : "";
    Bounds bounds = weighted ? weightedBounds(size) : grids.bounds;
    Variations variations = weights != null ? weights : Variations.ofCard(job, members);
    weights = variations;
    PartWriter part =
        asPart ? new PartWriter(out, "generate", own.description() + origin + events, shard) : null;
    OutputStream text = part == null ? out : part;
    double weight = EventHeader.weight(job, size, bounds, events);
    text.write(
        EventHeader.text(
                channels, own, origin, sums, weight, events, variations.declaration().toString())
            .getBytes(StandardCharsets.UTF_8));
    if (part != null) {
      part.begin();
      part.item(shard.index());
    }
    Yield all =
        write(
            new Unweighting(channels, bounds, size, events, seed),
            new EventBuilder(job, weight, variations),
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
        all.excess() / loads,
        variations.count());
  }

  /** Their excess sets the events' mean weight, so it is measured on events that are not kept. */
  private Bounds weightedBounds(double size) {
    long events =
        (long)
            Math.min(Math.pow(job.precision(), -2), 4.0 * Math.max(grids.events, FEWEST_MEASURED));
    double excess = USUAL_WEIGHTED_EXCESS;
    for (long count : new long[] {FEWEST_MEASURED, events}) {
      excess =
          new Unweighting(channels, Bounds.weighted(excess), size, count, ~job.seed())
              .excess(threads);
    }
    return Bounds.weighted(excess);
  }

  private Yield write(
      Unweighting unweighting,
      EventBuilder builder,
      Shard shard,
      long events,
      Estimate total,
      OutputStream out)
      throws IOException {
    Yield[] soFar = {Yield.NONE};
    try {
      unweighting.run(
          threads,
          shard,
          builder,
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
