package org.fierz.cli.eval;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.fierz.cli.events.EventParameters;
import org.fierz.cli.events.EventRun;
import org.fierz.cli.events.EventSurvey;
import org.fierz.cli.options.ParameterOptions;
import org.fierz.cli.output.Caption;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Terminal;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.formats.lhe.LheReader;
import org.fierz.io.InputFile;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.MatrixElementCache;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * {@code fierz eval --events}.
 *
 * @param listed the orders, or nothing for all that any event has
 * @param builders all choices for a matrix element but the orders
 */
record EventEvaluation(
    Path path,
    ParameterOptions model,
    Optional<List<ColourOrder>> listed,
    Definition definition,
    @Nullable Helicities helicities,
    BiFunction<PartonProcess, Parameters, MatrixElement.Builder> builders) {

  void print(EventRun.Choices choices, Format format, Terminal terminal) {
    try (InputFile file = InputFile.open(path)) {
      LheReader reader = new LheReader(file);
      EventParameters parameters = new EventParameters(reader, model);
      List<ColourOrder> orders = listed.orElseGet(() -> EventSurvey.allOrders(path, definition));
      MatrixElementCache elements =
          new MatrixElementCache(
              process -> builders.apply(process, parameters.get()).orders(orders));
      String part = choices.shard().count() == 1 ? "" : "; part " + choices.shard();
      Caption caption =
          new Caption()
              .entry("Events", file.name() + part)
              .quantityOfAnyProcess()
              .colour(orders, definition, parameters.get().nc())
              .helicities(helicities);
      EventTable table = new EventTable(terminal, format, caption, orders, parameters);
      new EventRun(reader, parameters, elements, choices, terminal).into(table);
      table.finish();
    }
  }
}
