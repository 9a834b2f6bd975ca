package org.fierz.cli.common;

import java.util.ArrayList;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The picocli mixin for the model's parameters. */
public final class ParameterOptions {
  @Option(names = "--nc", paramLabel = "N", description = "Number of colours (default: 3).")
  private @Nullable Integer nc;

  @Option(
      names = "--alpha-s",
      paramLabel = "X",
      converter = NumberConverter.class,
      description = "Strong coupling (default: 0.118).")
  private @Nullable Double alphaS;

  @Option(
      names = "--mass",
      paramLabel = "NAME=GEV",
      description = "Mass of a quark or the Z, as in --mass t=172.5; may be repeated.")
  private List<String> masses = new ArrayList<>();

  /** The defaults, changed by the options. */
  public Parameters get() {
    return applyTo(Parameters.defaults());
  }

  /** Other parameters, such as a card's, changed by the options. */
  public Parameters applyTo(Parameters base) {
    Parameters parameters = nc == null ? base : base.withNc(nc);
    parameters = alphaS == null ? parameters : parameters.withAlphaS(alphaS);
    for (String list : masses) {
      for (String mass : list.split(",", -1)) {
        parameters = withMass(parameters, mass, list);
      }
    }
    return parameters;
  }

  /** Whether {@code --alpha-s} was given. */
  public boolean hasAlphaS() {
    return alphaS != null;
  }

  private static Parameters withMass(Parameters parameters, String mass, String option) {
    String place = "--mass " + TextInput.quote(option) + ": ";
    String[] parts = mass.split("=", -1);
    if (parts.length != 2) {
      throw new InvalidInputException(place + "write NAME=GEV, as in --mass t=172.5");
    }
    try {
      return parameters.withMass(Particle.parse(parts[0]), FortranNumbers.parse(parts[1].strip()));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(place + e.getMessage(), e);
    }
  }
}
