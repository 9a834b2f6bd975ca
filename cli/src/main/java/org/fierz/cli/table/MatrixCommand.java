package org.fierz.cli.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.DefinitionOption;
import org.fierz.cli.options.OrderOption;
import org.fierz.cli.output.Terminal;
import org.fierz.colour.ColourContent;
import org.fierz.colour.ColourMatrix;
import org.fierz.colour.ColourOrder;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints a whole colour matrix, or a correlator, beside its basis. */
@Command(
    name = "matrix",
    description = {
      "Print the whole colour matrix of a small process, or that of T_I.T_J.",
      "Colour indices carry the numbers of their legs, and all legs are taken as outgoing."
    },
    footer = {
      "",
      "Examples:",
      "  fierz matrix \"g g > t t~\"",
      "  fierz matrix \"g g > g g g\" --basis adjoint --correlator 1,3 --nc 3"
    })
public final class MatrixCommand implements Runnable {
  private static final Pattern TWO_LEGS = Pattern.compile("\\s*(\\d{1,9})\\s*,\\s*(\\d{1,9})\\s*");

  private final Terminal terminal;

  @Parameters(paramLabel = "PROCESS", description = "As in MadGraph, such as \"g g > t t~ g\".")
  private String processText = "";

  @Option(
      names = "--basis",
      paramLabel = "NAME",
      description =
          "fundamental (the default), or for gluons alone adjoint, the chains of f of Del Duca,"
              + " Dixon and Maltoni.")
  private String basis = "fundamental";

  @Option(
      names = "--correlator",
      paramLabel = "I,J",
      description = "The matrix of T_I.T_J; legs count from 1 in the order of the process.")
  private @Nullable String correlator;

  @Mixin private ExportOptions export = new ExportOptions();
  @Mixin private OrderOption orders = new OrderOption();
  @Mixin private DefinitionOption definition = new DefinitionOption();

  public MatrixCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    export.check();
    PartonProcess process = PartonProcess.parse(processText);
    Legs legs = new Legs(process);
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("process", process);
    facts.put("basis_name", isAdjoint() ? "adjoint" : "fundamental");
    String title = "Colour matrix";
    ColourMatrix matrix = matrix(process.colourContent());
    if (correlator != null) {
      Matcher pair = TWO_LEGS.matcher(correlator);
      if (!pair.matches()) {
        throw new InvalidInputException(
            "--correlator takes the numbers of two legs, such as 1,3, not '" + correlator + "'");
      }
      int i = Integer.parseInt(pair.group(1));
      int j = Integer.parseInt(pair.group(2));
      matrix = matrix.correlator(legs.colourLeg(i), legs.colourLeg(j));
      facts.put("correlator", List.of(i, j));
      title = "Correlator T_" + i + ".T_" + j;
    }
    title += " of " + process + " in the " + facts.get("basis_name") + " basis";
    if (!order().isFull()) {
      facts.put("definition", definition.get());
      facts.put("order", order());
      title += ", order " + order() + ", definition " + definition.get();
    }
    MatrixListing listing =
        new MatrixListing(
            matrix, matrix.basis(legs::indexName), title, facts, new EntryText(export.nc()));
    export.write(terminal, matrix.size(), out -> listing.print(out, export.format()));
  }

  private ColourMatrix matrix(ColourContent content) {
    if (order().isFull()) {
      return isAdjoint() ? ColourMatrix.adjoint(content) : ColourMatrix.fundamental(content);
    }
    if (isAdjoint() || correlator != null) {
      throw new InvalidInputException(
          "orders in 1/Nc are defined for the colour matrix of the fundamental basis;"
              + " leave out --order with --correlator or --basis adjoint");
    }
    return ColourMatrix.truncated(content, definition.get(), order());
  }

  private ColourOrder order() {
    return orders.listed().map(Collections::max).orElse(ColourOrder.FULL);
  }

  private boolean isAdjoint() {
    return switch (basis.toLowerCase(Locale.ROOT)) {
      case "fundamental", "fund" -> false;
      case "adjoint", "ddm" -> true;
      default ->
          throw new InvalidInputException(
              "unknown basis '" + basis + "': use fundamental or adjoint");
    };
  }
}
