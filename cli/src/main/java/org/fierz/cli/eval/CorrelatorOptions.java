package org.fierz.cli.eval;

import java.util.ArrayList;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.LegPair;
import org.fierz.kinematics.Correlator;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The picocli mixin that asks for colour and spin correlations. */
final class CorrelatorOptions {
  @Option(
      names = "--correlator",
      paramLabel = "I,J",
      description = "Put T_I.T_J between the amplitudes; legs count from 1. all gives every pair.")
  private @Nullable String pair;

  @Option(
      names = "--spin-correlator",
      paramLabel = "I",
      description = "Leave the Lorentz indices of this gluon or photon open.")
  private @Nullable Integer spinLeg;

  boolean isGiven() {
    return pair != null || spinLeg != null;
  }

  List<Correlator> correlators(PartonProcess process) {
    List<Correlator> pairs = pairs(process);
    Integer leg = spinLeg;
    if (leg == null) {
      return pairs;
    }
    if (leg < 1) {
      throw new InvalidInputException(
          "--spin-correlator: legs count from 1, so there is no leg " + leg);
    }
    if (pair == null) {
      return List.of(Correlator.spin(leg - 1));
    }
    return pairs.stream()
        .map(Correlator::colourLegs)
        .map(legs -> Correlator.spinAndColour(leg - 1, legs.get(0), legs.get(1)))
        .toList();
  }

  private List<Correlator> pairs(PartonProcess process) {
    if (pair == null) {
      return List.of();
    }
    if (!LegPair.isAll(pair)) {
      LegPair legs = LegPair.parse("--correlator", pair);
      return List.of(Correlator.colour(legs.first() - 1, legs.second() - 1));
    }
    List<Correlator> all = Correlator.allPairs(process);
    if (all.isEmpty()) {
      throw new InvalidInputException("--correlator: " + process + " has no coloured legs");
    }
    return all;
  }

  List<String> columns() {
    List<String> columns = new ArrayList<>(pair == null ? List.of() : List.of("i", "j"));
    columns.addAll(spinLeg == null ? List.of() : List.of("mu", "nu"));
    return columns;
  }

  String describe() {
    if (spinLeg == null) {
      return "<M|T_i.T_j|M>, with all legs outgoing";
    }
    return (pair == null ? "Re M^mu M^nu*" : "Re <M^nu|T_i.T_j|M^mu>")
        + (" of leg " + spinLeg + ", with upper indices");
  }
}
