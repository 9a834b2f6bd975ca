package org.fierz.cli.options;

import static org.fierz.cli.options.OptionErrors.naming;

import org.fierz.events.parallel.Shard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The picocli mixin for {@code --shard}. */
public final class ShardOption {
  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do only part I (from 1) of N disjoint parts, for job arrays.")
  private @Nullable String text;

  /** Whether the output is to be a part, which it is even for 1/1. */
  public boolean isGiven() {
    return text != null;
  }

  public Shard get() {
    String given = text;
    return given == null ? Shard.WHOLE : naming("--shard", () -> Shard.parse(given));
  }
}
