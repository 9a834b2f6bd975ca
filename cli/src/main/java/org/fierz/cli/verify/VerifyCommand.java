package org.fierz.cli.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.fierz.cli.options.Flag;
import org.fierz.cli.options.Flags;
import org.fierz.cli.options.FormatOption;
import org.fierz.cli.output.Progress;
import org.fierz.cli.output.Terminal;
import org.fierz.events.settings.Setting;
import org.fierz.studies.verify.Check;
import org.fierz.studies.verify.Outcome;
import org.fierz.studies.verify.Verifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the analytic checks, and exits with 1 if one fails. */
@Command(
    description = "Check the classic analytic results.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "",
      "Prints each check's largest deviation, and exits with 1 if one fails.",
      "",
      "Examples:",
      "  fierz verify",
      "  fierz verify bcj kleiss-kuijf --gluons 9 --seed 7"
    })
public final class VerifyCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "CHECK",
      completionCandidates = Names.class,
      description = "The checks to run (default: all): ${COMPLETION-CANDIDATES}.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--gluons",
      paramLabel = "N",
      description =
          "Go up to N gluons, or N legs where there are quarks: from 4 to 10 (default: 8, and 10"
              + " for parke-taylor and quark-line).")
  private @Nullable Integer gluons;

  @Mixin
  private final Flags flags =
      new Flags()
          .with(
              Flag.SEED.describedAs("Seed of the points and helicities (default: 1)."),
              Flag.METHOD);

  @Mixin private FormatOption format = new FormatOption();

  private final Terminal terminal;

  public VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<Check> checks =
        names.isEmpty()
            ? List.of(Check.values())
            : names.stream().map(Check::parse).distinct().toList();
    OptionalInt mostGluons = gluons == null ? OptionalInt.empty() : OptionalInt.of(gluons);
    long seed = flags.settings().get(Setting.SEED);
    Verifier verifier = new Verifier(flags.settings().method(), mostGluons, seed);
    Outcomes report = new Outcomes(terminal, format.get(), flags.settings().method(), seed);
    try (Progress progress = terminal.progress("verify", checks.size())) {
      for (Check check : checks) {
        Outcome outcome = verifier.run(check);
        progress.above(() -> report.add(outcome));
        progress.advance(1);
      }
    }
    return report.finish();
  }

  /** The names of the checks, for the help and for shell completion. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Check.values()).map(Check::toString).iterator();
    }
  }
}
