package org.fierz.cli.card;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.Flag;
import org.fierz.cli.options.Flags;
import org.fierz.cli.options.FormatOption;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Terminal;
import org.fierz.cli.sigma.ReportOptions;
import org.fierz.cli.sigma.RunMonitor;
import org.fierz.events.result.Monitor;
import org.fierz.events.settings.Setting;
import org.fierz.events.settings.Settings;
import org.fierz.formats.card.CardReader;
import org.fierz.formats.card.RunCard;
import org.fierz.formats.card.Statement;
import org.fierz.formats.slha.ModelChoices;
import org.fierz.formats.text.TextInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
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
      "whose default is protons at 13000 GeV. With --run-card or --customize, a card",
      "without launch is launched.",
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

  @Option(
      names = "--customize",
      paramLabel = "FILE",
      description = "For a card without launch: launches it, with these lines after the launch.")
  private @Nullable Path answers;

  @Mixin
  private final Flags flags =
      new Flags()
          .with(Flag.SEED, Flag.ENERGY)
          .with(Flag.MODEL)
          .with(Flag.RUN_CARD)
          .with(Flag.VARIATIONS)
          .with(Flag.TAILS)
          .with(Flag.THREADS);

  @Mixin private final ReportOptions report = new ReportOptions();
  @Mixin private final FormatOption format = new FormatOption();

  private final Terminal terminal;

  public RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Settings typed = flags.settings();
    int threads = typed.get(Setting.THREADS);
    List<Statement> statements = new ArrayList<>(read(file));
    Optional<RunCard> runCard = typed.asStated().find(Setting.RUN_CARD);
    boolean launches = statements.stream().anyMatch(each -> each.word(0).equals("launch"));
    if (answers != null && launches) {
      throw new InvalidInputException(
          "--customize is for a card without launch; put its lines after the launch in " + file);
    }
    if (!launches && (answers != null || runCard.isPresent()) && !statements.isEmpty()) {
      Statement last = statements.get(statements.size() - 1);
      statements.add(new Statement(last.card(), last.line(), List.of("launch")));
      statements.addAll(answers == null ? List.of() : read(answers));
    }
    // The model's options are read here, and a scan has its first value.
    ModelChoices model = typed.points().get(0).settings().choices();
    CommandCard card =
        CardInterpreter.interpret(
            file,
            typed.asStated().find(Setting.PARAM_CARD).map(model::withCard).orElse(model),
            runCard.filter(given -> !launches).orElseGet(RunCard::defaults),
            statements);
    RunMonitor monitor = new RunMonitor(terminal);
    card.notes().forEach(monitor::note);
    EventLaunches events = new EventLaunches(monitor);
    List<List<LaunchJob>> jobs = new ArrayList<>();
    for (CommandCard.Launch launch : card.launches()) {
      launch.statement().run(() -> setUp(launch, launches, events, jobs, monitor));
    }
    if (!jobs.isEmpty() && !events.isEmpty() && format.get() != Format.TEXT) {
      throw new InvalidInputException(
          "one "
              + format.get()
              + " table cannot hold both matrix elements and cross sections; split the card");
    }
    typed.requireAllRead("without a launch" + (jobs.isEmpty() ? "" : " that needs it"));
    if (events.isEmpty()) {
      report.refuse("the card has no launch after a plain output");
    }
    report.check();
    List<TableFolder.Entry> tables = new ArrayList<>();
    card.outputs().forEach(output -> tables.addAll(TableFolder.save(output, terminal)));
    if (card.launches().isEmpty()) {
      terminal.note("the card has no launch, so it gives no values or events");
      TableFolder.print(tables, format.get(), terminal);
    }
    events.run(report, report.table(terminal, format.get()));
    LaunchRun.print(jobs, threads, format.get(), terminal);
  }

  private static List<Statement> read(Path card) {
    try (TextInput input = TextInput.open(card)) {
      return CardReader.read(input);
    }
  }

  /** Options beat the card. Their run card does so only if the launch is the card's own. */
  private void setUp(
      CommandCard.Launch launch,
      boolean own,
      EventLaunches events,
      List<List<LaunchJob>> jobs,
      Monitor monitor) {
    Settings typed = flags.settings();
    Settings settings = typed.without(Setting.PARAM_CARD.name()).over(launch.stated());
    RunFolder folder = launch.events();
    if (folder == null) {
      jobs.add(
          settings.points().stream()
              .map(point -> LaunchJob.of(launch, point, monitor::note))
              .toList());
      return;
    }
    RunCard edited = launch.stated().runCard();
    RunCard whole =
        typed
            .find(Setting.RUN_CARD)
            .filter(given -> own)
            .map(given -> given.over(edited))
            .orElse(edited);
    events.add(launch, folder, settings.stating(Setting.RUN_CARD, whole).points());
  }
}
