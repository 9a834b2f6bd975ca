package org.fierz.cli.table;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.Flag;
import org.fierz.cli.options.Flags;
import org.fierz.cli.output.Progress;
import org.fierz.cli.output.Terminal;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Builds or reads a row table, and saves, prints or exports it. */
@Command(
    name = "table",
    description = {
      "Build the exact row table of a process; save, print or export it.",
      "With -o and no format, the file is a table for eval --table and --read. It holds every"
          + " order under both definitions. Printing and exports keep the entries up to the"
          + " highest order that --order names."
    },
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  fierz table \"g g > t t~ g g\" -o ttgg.json",
      "  fierz table --read ttgg.json --order nlc --format csv"
    })
public final class TableCommand implements Callable<Integer> {
  private static final int PERCENT = 100;

  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "PROCESS",
      description = "As in MadGraph, such as \"g g > t t~ g\".")
  private @Nullable String processText;

  @Option(names = "--read", paramLabel = "FILE", description = "Take the table from a saved file.")
  private @Nullable Path saved;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "The most flows, and entries, that text output lists (default: 200).")
  private long limit = 200;

  @Mixin private ExportOptions export = new ExportOptions();
  @Mixin private final Flags flags = new Flags().with(Flag.allOrders(), Flag.DEFINITION);

  public TableCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    export.check();
    if (limit < 0) {
      throw new InvalidInputException("--limit is " + limit + ", but must not be negative");
    }
    ColourOrder order = flags.settings().highestOrder();
    PartonProcess process = processText == null ? null : export.process(processText);
    RowTable table = saved == null ? build(process) : read(saved, process);
    Path output = export.output();
    if (output != null && export.namesTableFile()) {
      save(table, output, order);
    } else {
      TableListing listing =
          new TableListing(
              table,
              process,
              flags.settings().definition().at(table.content(), order),
              order,
              new EntryText(export.nc(), export.format()));
      export.write(terminal, listing.steps(), out -> listing.print(out, export.format(), limit));
    }
    return 0;
  }

  private RowTable build(@Nullable PartonProcess process) {
    if (process == null) {
      throw new InvalidInputException(
          "give a process, as in: fierz table \"g g > t t~ g\", or a saved table with --read FILE");
    }
    try (Progress progress = terminal.progress("Row table", PERCENT)) {
      return RowTable.of(
          process.colourContent(), done -> progress.advanceTo(Math.round(done * PERCENT)));
    }
  }

  private RowTable read(Path file, @Nullable PartonProcess process) {
    RowTable table = RowTable.read(file);
    if (process != null && !process.colourContent().equals(table.content())) {
      throw new InvalidInputException(
          "the table "
              + file
              + " is for "
              + table.content()
              + ", but "
              + process
              + " has "
              + process.colourContent()
              + "; leave out the process, or --read");
    }

    return table;
  }

  private void save(RowTable table, Path file, ColourOrder order) {
    table.save(file);
    terminal.note("saved the row table of " + table.content() + " in " + file);
    if (!order.isFull() || export.nc() != null) {
      terminal.note(
          "a table file holds every order for any Nc; --order and --nc apply to exports,"
              + " so add --format for one");
    }
  }
}
