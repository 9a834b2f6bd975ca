package org.fierz.cli.card;

import static org.fierz.io.Digits.brief;

import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.RamboOptions;
import org.fierz.cli.output.Caption;
import org.fierz.colour.Definition;
import org.fierz.events.settings.ColourCommands;
import org.fierz.events.settings.Settings;
import org.fierz.kinematics.MatrixElementCache;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;

/** A launch whose parameters are settled, and whose subprocesses all have a point. */
record LaunchJob(CommandCard.Launch launch, Parameters parameters, RamboOptions rambo) {
  LaunchJob {
    for (PartonProcess process : launch.subprocesses()) {
      try {
        rambo.rambo(process, parameters);
      } catch (InvalidInputException e) {
        throw new InvalidInputException(e.getMessage() + " (--energy)", e);
      }
    }
  }

  /** A new cache of this launch's matrix elements. */
  MatrixElementCache elements() {
    Settings colour = launch.colour().settings();
    return new MatrixElementCache(process -> colour.builder(process, parameters));
  }

  /** The one of fund and mod that a subprocess is counted by. */
  Definition definitionFor(PartonProcess process) {
    return launch
        .colour()
        .settings()
        .definition()
        .at(process.colourContent(), launch.colour().order());
  }

  /** The value at the point that {@code fierz eval} takes for this subprocess. */
  double evaluate(PartonProcess process, MatrixElementCache elements) {
    try {
      return elements.get(process).evaluate(rambo.rambo(process, parameters).point(0));
    } catch (InvalidInputException e) {
      throw launch.statement().error(process + ": " + e.getMessage());
    }
  }

  Caption caption() {
    List<PartonProcess> processes = launch.subprocesses();
    ColourCommands colour = launch.colour();
    String count = processes.size() + (processes.size() == 1 ? " subprocess" : " subprocesses");
    Caption caption =
        new Caption()
            .entry("Launch", "line " + launch.statement().line() + ", " + count)
            .quantityOfAnyProcess()
            .colour(List.of(colour.order()), colour.definition(), parameters.nc());
    if (processes.stream().anyMatch(each -> definitionFor(each) != colour.definition())) {
      caption.line("", "a process of gluons only is at modLC: order lc, definition mod");
    }
    return caption
        .entry("Method", colour.method().toString())
        .helicities(null)
        .factors(processes, parameters.nc())
        .parameters(processes, parameters, true)
        .entry("Point", "RAMBO at " + brief(rambo.energy()) + " GeV, seed " + rambo.seed());
  }
}
