package org.fierz.cli.eval;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.fierz.InvalidInputException;
import org.fierz.cli.output.Caption;
import org.fierz.cli.output.EventConsole;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Terminal;
import org.fierz.colour.ColourContent;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.RowTable;
import org.fierz.events.evaluation.EventFile;
import org.fierz.events.evaluation.ModelAndElements;
import org.fierz.events.settings.Setting;
import org.fierz.events.settings.Settings;
import org.fierz.io.InputFile;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;

/**
 * {@code fierz eval --events}.
 *
 * @param builders those of the settings, with any saved table
 */
record EventEvaluation(
    Path path,
    Settings settings,
    BiFunction<PartonProcess, Parameters, MatrixElement.Builder> builders) {

  void print(Format format, Terminal terminal, String part) {
    try (EventConsole console = new EventConsole(terminal);
        EventFile file = EventFile.open(path, settings, console)) {
      check();
      List<ColourOrder> orders = settings.orders().orElseGet(this::allOrders);
      Caption caption = new Caption();
      if (format == Format.CSV) {
        file.note("diagrams: " + file.describeDiagrams() + "; helicities: " + file.helicities());
      } else {
        describe(file, orders, caption, part);
      }
      EventTable table = new EventTable(terminal, console, format, caption, orders);
      file.evaluate(
          new ModelAndElements(
              file.model(), (process, values) -> builders.apply(process, values).orders(orders)),
          table);
      table.finish(file.digest());
    }
  }

  /** Once the file is open, refuses what it leaves no room for. */
  void check() {
    // These three are read for each subprocess, as its first event comes.
    List.of(Setting.ORDERS, Setting.DEFINITION, Setting.METHOD).forEach(settings::find);
    settings.requireAllRead("with --events, which takes the processes and momenta from its file");
  }

  private void describe(EventFile file, List<ColourOrder> orders, Caption caption, String part) {
    caption
        .entry("Events", file.name() + part)
        .quantityOfAnyProcess()
        .entry("Diagrams", file.describeDiagrams())
        .colour(orders, settings.definition(), file.parameters().nc())
        .entry("Helicities", file.helicities().toString())
        .factorsOfAnyProcess()
        .entry("alpha_s", file.describeAlphaS())
        .line("Parameters", "from " + file.parameterSource())
        .parameters(file.inputs(), file.parameters());
  }

  /** Every order that some event has. Faults are left to the run, which meets them in turn. */
  private List<ColourOrder> allOrders() {
    if (InputFile.isStandardStream(path) || !Files.isRegularFile(path)) {
      throw new InvalidInputException(
          "--order all reads the events twice, which a pipe does not allow;"
              + " list the orders, as in --order lc,nlc,full");
    }
    List<ColourOrder> longest = List.of(ColourOrder.LC, ColourOrder.FULL);
    try (EventFile file = EventFile.open(path, settings, saidAlready -> {})) {
      for (ColourContent content : file.colourContents()) {
        try {
          List<ColourOrder> orders = RowTable.of(content).orders(settings.definition());
          longest = orders.size() > longest.size() ? orders : longest;
        } catch (InvalidInputException e) {
          // The run itself reports an event that is too large.
        }
      }
    }
    return longest;
  }
}
