package org.fierz.cli.options;

import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The picocli mixin for {@code --seed} and {@code --energy}. */
public final class RamboOptions {
  @Option(names = "--seed", paramLabel = "N", description = "Seed of the points (default: 1).")
  private @Nullable Long seed;

  @Option(
      names = "--energy",
      paramLabel = "GEV",
      converter = NumberConverter.class,
      description = "Centre-of-mass energy (default: 1000).")
  private @Nullable Double energy;

  public long seed() {
    return seed == null ? 1 : seed;
  }

  public double energy() {
    return energy == null ? 1000 : energy;
  }

  public boolean hasSeed() {
    return seed != null;
  }

  public boolean hasEnergy() {
    return energy != null;
  }

  /** The points that these options choose. */
  public Rambo rambo(PartonProcess process, Parameters parameters) {
    return new Rambo(process, parameters, energy(), seed());
  }
}
