package org.fierz.cli.eval;

import java.util.ArrayList;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.LegPair;
import org.fierz.cli.options.OptionErrors;
import org.fierz.colour.expression.ColourOperator;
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
      names = "--operator",
      paramLabel = "O",
      description =
          "Put a sum of products of Ti.Tj, f(i,j,k) and d(i,j,k) there, for the real part.")
  private @Nullable String operator;

  @Option(
      names = "--spin-correlator",
      paramLabel = "I",
      description = "Leave the Lorentz indices of this gluon or photon open.")
  private @Nullable Integer spinLeg;

  boolean isGiven() {
    return pair != null || operator != null || spinLeg != null;
  }

  List<Correlator> correlators(PartonProcess process) {
    Integer leg = spinLeg;
    if (leg != null && leg < 1) {
      throw new InvalidInputException(
          "--spin-correlator: legs count from 1, so there is no leg " + leg);
    }
    String text = operator;
    if (text != null) {
      if (pair != null) {
        throw new InvalidInputException(
            "--correlator and --operator each name the colour; give one");
      }
      ColourOperator parsed = OptionErrors.naming("--operator", () -> ColourOperator.parse(text));
      return List.of(
          leg == null ? Correlator.operator(parsed) : Correlator.spinAndOperator(leg - 1, parsed));
    }
    List<Correlator> pairs = pairs(process);
    if (leg == null) {
      return pairs;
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
    String colour = operator == null ? "T_i.T_j" : operator.strip().replaceAll("\\s+", " ");
    if (spinLeg == null) {
      return (operator == null ? "<M|" : "Re <M|") + colour + "|M>, with all legs outgoing";
    }
    return (pair == null && operator == null ? "Re M^mu M^nu*" : "Re <M^nu|" + colour + "|M^mu>")
        + (" of leg " + spinLeg + ", with upper indices");
  }
}
