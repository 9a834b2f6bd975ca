package org.fierz.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.events.evaluation.DiagramChoice;
import org.fierz.events.evaluation.EventOptions;
import org.fierz.events.evaluation.Remedies;
import picocli.CommandLine.Option;

/** The picocli mixin for what only event files need. */
public final class EventFileOptions {
  @Option(
      names = "--diagrams",
      paramLabel = "CHOICE",
      description =
          "The events' diagrams: file (the default: its process card's), listed (the leading ones,"
              + " with listed decays), leading, orders such as \"QCD=0\", or a process line, which"
              + " may be repeated.")
  private List<String> diagrams = new ArrayList<>();

  @Option(
      names = "--skip-unsupported",
      description = "Count events that cannot be evaluated, and go on.")
  private boolean skipUnsupported;

  /** These options, and the common ones that bear on an event file. */
  public EventOptions with(
      ParameterOptions model, HelicityOption helicity, ShardOption shard, ThreadsOption threads) {
    return new EventOptions(
        model.choices(),
        DiagramChoice.parse(diagrams),
        helicity.forEvents(),
        shard.get(),
        skipUnsupported,
        threads.get(),
        new Flags());
  }

  /** Refuses these options, for a run without an event file. */
  public void requireNone() {
    if (skipUnsupported || !diagrams.isEmpty()) {
      String option = skipUnsupported ? "--skip-unsupported" : "--diagrams";
      throw new InvalidInputException(option + " goes with --events; leave it out");
    }
  }

  private static final class Flags implements Remedies {
    @Override
    public String model(String name) {
      return "give --model " + name;
    }

    @Override
    public String mass(String particle, String value) {
      return "give --mass " + particle + "=" + value;
    }

    @Override
    public String diagrams(String choice) {
      return "give --diagrams " + choice;
    }

    @Override
    public String from(String order) {
      return "give --from " + order;
    }

    @Override
    public String skip() {
      return "With --skip-unsupported such events are passed over";
    }
  }
}
