package org.fierz.cli.sigma;

import java.nio.file.Path;
import java.util.Optional;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.ShardOption;
import org.fierz.cli.options.ThreadsOption;
import org.fierz.events.parallel.Shard;
import org.fierz.events.sigma.Grids;
import org.fierz.events.sigma.Integrator;
import org.fierz.io.AtomicFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The picocli mixin for how a run is shared among threads and jobs. */
final class JobOptions {
  @Mixin private final ThreadsOption threads = new ThreadsOption();
  @Mixin private final ShardOption shard = new ShardOption();

  @Option(
      names = "--save-grids",
      paramLabel = "FILE",
      description = "Only adapt the grids, and save them for later runs or for shards.")
  private @Nullable Path toSave;

  @Option(
      names = "--grids",
      paramLabel = "FILE",
      description = "Take saved grids in place of adapting; the seed and -n can differ.")
  private @Nullable Path saved;

  int threads() {
    return threads.get();
  }

  /** Nothing if the output is that of a whole run, not a part. */
  Optional<Shard> shard() {
    return shard.isGiven() ? Optional.of(shard.get()) : Optional.empty();
  }

  Optional<Path> savedGrids() {
    return Optional.ofNullable(saved);
  }

  boolean onlySaves() {
    return toSave != null;
  }

  /** Reads or adapts the grids, and saves them if that is asked for. */
  Grids grids(Integrator integrator, long events) {
    if (toSave != null) {
      if (saved != null || shard().isPresent()) {
        throw new InvalidInputException(
            "--save-grids comes before --grids and --shard, in a run of its own");
      }
      AtomicFile.requireWritable(toSave);
    }
    if (events > 0 && saved == null && shard().isPresent() && !integrator.hasSeed()) {
      throw new InvalidInputException(
          "the shards of a run must share a seed; give --grids or --seed");
    }
    Grids grids = saved != null ? integrator.readGrids(saved, events) : integrator.adapt(events);
    if (toSave != null) {
      grids.save(toSave);
    }
    return grids;
  }
}
