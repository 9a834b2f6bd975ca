package org.fierz.cli.card;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.FormatOption;
import org.fierz.cli.options.ParameterOptions;
import org.fierz.cli.options.RamboOptions;
import org.fierz.cli.options.ThreadsOption;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Terminal;
import org.fierz.cli.sigma.ReportOptions;
import org.fierz.cli.sigma.RunCardOptions;
import org.fierz.formats.card.CardReader;
import org.fierz.formats.text.TextInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code fierz run}. */
@Command(
    description = "Run a MadGraph command card.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "",
      "A launch after a plain output makes events, and one after output standalone",
      "prints matrix elements. For events, --energy and --seed beat the run card,",
      "whose default is protons at 13000 GeV.",
      "",
      "Example:",
      "  fierz run card.txt",
      "",
      "where card.txt holds:",
      "  generate p p > t t~ j",
      "  output ttj",
      "  launch",
      "  set ptj 50"
    })
public final class RunCommand implements Runnable {
  @Parameters(paramLabel = "CARD", description = "The command card; - is standard input.")
  private Path file = Path.of("");

  @Mixin private final RamboOptions rambo = new RamboOptions();
  @Mixin private final ParameterOptions model = new ParameterOptions();
  @Mixin private final RunCardOptions runCard = new RunCardOptions();
  @Mixin private final ThreadsOption threads = new ThreadsOption();
  @Mixin private final ReportOptions report = new ReportOptions();
  @Mixin private final FormatOption format = new FormatOption();

  private final Terminal terminal;

  public RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    int threadCount = threads.get();
    CommandCard card;
    try (TextInput input = TextInput.open(file)) {
      card = CardInterpreter.interpret(file, model.choices(), CardReader.read(input));
    }
    EventLaunches events = new EventLaunches(rambo, runCard, threadCount, terminal);
    List<LaunchJob> jobs = new ArrayList<>();
    for (CommandCard.Launch launch : card.launches()) {
      if (launch.events() != null) {
        events.add(
            launch,
            launch.events(),
            launch.statement().get(() -> model.get(launch.choices(), launch.subprocesses())));
        continue;
      }
      jobs.add(
          launch
              .statement()
              .get(
                  () ->
                      new LaunchJob(
                          launch, model.get(launch.choices(), launch.subprocesses()), rambo)));
    }
    if (!jobs.isEmpty() && jobs.size() < card.launches().size() && format.get() != Format.TEXT) {
      throw new InvalidInputException(
          "one "
              + format.get()
              + " table cannot hold both matrix elements and cross sections; split the card");
    }
    card.notes().forEach(terminal::note);
    List<TableFolder.Entry> tables = new ArrayList<>();
    card.outputs().forEach(output -> tables.addAll(TableFolder.save(output, terminal)));
    if (card.launches().isEmpty()) {
      terminal.note("the card has no launch, so it gives no values or events");
      TableFolder.print(tables, format.get(), terminal);
    }
    events.run(report, format.get());
    LaunchRun.print(jobs, threadCount, format.get(), terminal);
  }
}
