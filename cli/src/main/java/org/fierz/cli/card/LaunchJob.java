package org.fierz.cli.card;

import java.util.List;
import java.util.function.Consumer;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.OptionErrors;
import org.fierz.cli.output.Caption;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.events.settings.Setting;
import org.fierz.events.settings.Settings;
import org.fierz.formats.card.Statement;
import org.fierz.io.Digits;
import org.fierz.kinematics.MatrixElementCache;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;

/** A launch, or a point of its scan, whose subprocesses all have a point in phase space. */
record LaunchJob(Statement statement, Settings.Point point, List<PartonProcess> subprocesses) {
  static LaunchJob of(CommandCard.Launch launch, Settings.Point point, Consumer<String> notes) {
    Settings settings = point.settings();
    List<PartonProcess> subprocesses = launch.subprocesses(settings.parameters());
    settings.notes(subprocesses).forEach(notes);
    for (PartonProcess process : subprocesses) {
      OptionErrors.naming("--energy", () -> settings.rambo(process, settings.parameters()));
    }
    return new LaunchJob(launch.statement(), point, subprocesses);
  }

  /** A new cache of this launch's matrix elements. */
  MatrixElementCache elements() {
    return new MatrixElementCache(point.settings()::builder);
  }

  ColourOrder order() {
    return point.settings().highestOrder();
  }

  /** The one of fund and mod that a subprocess is counted by. */
  Definition definitionFor(PartonProcess process) {
    return point.settings().definition().at(process.colourContent(), order());
  }

  /** The value at the point that {@code fierz eval} takes for this subprocess. */
  double evaluate(PartonProcess process, MatrixElementCache elements) {
    Settings settings = point.settings();
    try {
      return elements
          .get(process)
          .evaluate(settings.rambo(process, settings.parameters()).point(0));
    } catch (InvalidInputException e) {
      throw statement.error(process + ": " + e.getMessage());
    }
  }

  Caption caption() {
    Settings settings = point.settings();
    Parameters parameters = settings.parameters();
    Definition usual = settings.definition() == Definition.MOD ? Definition.MOD : Definition.FUND;
    int count = subprocesses.size();
    Caption caption =
        new Caption()
            .entry(
                "Launch",
                "line "
                    + statement.line()
                    + ", "
                    + count
                    + (count == 1 ? " subprocess" : " subprocesses"))
            .quantityOfAnyProcess()
            .colour(List.of(order()), usual, parameters.nc());
    if (subprocesses.stream().anyMatch(each -> definitionFor(each) != usual)) {
      caption.line("", "a process of gluons only is at modLC: order lc, definition mod");
    }
    return caption
        .entry("Method", settings.method().toString())
        .helicities(null)
        .factors(subprocesses, parameters.nc())
        .parameters(subprocesses, parameters, true)
        .entry(
            "Point",
            "RAMBO at "
                + Digits.brief(settings.get(Setting.ENERGY))
                + " GeV, seed "
                + settings.get(Setting.SEED));
  }
}
