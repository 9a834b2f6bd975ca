package org.fierz.cli.card;

import static org.fierz.io.Digits.brief;

import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.RamboOptions;
import org.fierz.cli.output.Caption;
import org.fierz.kinematics.MatrixElement;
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
    ColourSettings colour = launch.colour();
    return new MatrixElementCache(
        process ->
            MatrixElement.builder(process)
                .orders(List.of(colour.order()))
                .definition(colour.definitionFor(process))
                .method(colour.method())
                .parameters(parameters));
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
    ColourSettings colour = launch.colour();
    String count = processes.size() + (processes.size() == 1 ? " subprocess" : " subprocesses");
    Caption caption =
        new Caption()
            .entry("Launch", "line " + launch.statement().line() + ", " + count)
            .quantityOfAnyProcess()
            .colour(List.of(colour.order()), colour.definition(), parameters.nc());
    if (processes.stream().anyMatch(each -> colour.definitionFor(each) != colour.definition())) {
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
