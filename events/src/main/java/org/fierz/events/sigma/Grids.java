package org.fierz.events.sigma;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.fierz.InvalidInputException;
import org.fierz.events.internal.sampler.Sampler;
import org.fierz.events.parallel.Shard;
import org.fierz.events.result.CrossSections;
import org.fierz.events.result.Sample;
import org.fierz.io.AtomicFile;
import org.fierz.io.RunFiles;

/**
 * An {@link Integrator}'s run once its grids are adapted: what is left can be shared among jobs.
 * Their parts, joined by {@link org.fierz.events.merge.Parts}, are the output of the single run.
 *
 * @since 0.2
 */
public final class Grids {
  private final Sampler sampler;
  private final long events;
  private final long seed;
  private final long shardSeed;
  private final List<Path> inputs;

  /** For so many events, with one seed for a whole run and one that all its shards know. */
  Grids(Sampler sampler, long events, long seed, long shardSeed, List<Path> inputs) {
    this.sampler = sampler;
    this.events = events;
    this.seed = seed;
    this.shardSeed = shardSeed;
    this.inputs = inputs;
  }

  static void requireNoInput(Path output, List<Path> inputs) {
    RunFiles files = new RunFiles();
    inputs.forEach(files::input);
    files.output(output, "the output");
  }

  /** Saves them for {@link Integrator#readGrids}, whole or not at all. */
  public void save(Path file) {
    requireNoInput(file, inputs);
    AtomicFile.write(file, sampler::write);
  }

  /** Adds the points that the precision still needs. */
  public CrossSections integrate() {
    return sampler.integrate().result();
  }

  /** Writes a part with one shard of those points, for {@link Integrator#merge}. */
  public void integrate(Shard shard, OutputStream out) throws IOException {
    sampler.integrate(shard, out);
  }

  /** Writes a Les Houches file, whole or not at all; gzipped if its name ends in .gz. */
  public Sample generate(Path file) {
    requireNoInput(file, inputs);
    AtomicReference<Sample> sample = new AtomicReference<>();
    AtomicFile.write(file, AtomicFile.Kind.EVENTS, out -> sample.set(generate(out)));
    return Objects.requireNonNull(sample.get());
  }

  /** Writes a Les Houches file to a stream, which stays open. */
  public Sample generate(OutputStream out) throws IOException {
    requireEvents();
    return sampler.generate(events, seed, Shard.WHOLE, false, out);
  }

  /** Writes a part with one shard of the events. It is a Les Houches file too. */
  public Sample generate(Shard shard, OutputStream out) throws IOException {
    requireEvents();
    return sampler.generate(events, shardSeed, shard, true, out);
  }

  private void requireEvents() {
    if (events == 0) {
      throw new InvalidInputException("the grids were adapted for a cross section, not for events");
    }
  }
}
