package org.fierz.cli.events;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourContent;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.RowTable;
import org.fierz.formats.lhe.LheEvent;
import org.fierz.formats.lhe.LheReader;
import org.fierz.formats.lhe.Piece;
import org.fierz.io.InputFile;
import org.fierz.kinematics.process.PartonProcess;

/** A first look through an event file, for what must be known before the first row is printed. */
public final class EventSurvey {
  private EventSurvey() {}

  /** Every order that some event has. Faults are left to the run, which meets them in turn. */
  public static List<ColourOrder> allOrders(Path path, Definition definition) {
    if (InputFile.isStandardStream(path) || !Files.isRegularFile(path)) {
      throw new InvalidInputException(
          "--order all reads the events twice, which a pipe does not allow;"
              + " list the orders, as in --order lc,nlc,full");
    }
    List<ColourOrder> longest = List.of(ColourOrder.LC, ColourOrder.FULL);
    Set<ColourContent> seen = new HashSet<>();
    try (InputFile file = InputFile.open(path)) {
      LheReader reader = new LheReader(file);
      for (Piece piece = reader.next(); piece != null; piece = reader.next()) {
        if (piece.isEvent()) {
          List<ColourOrder> orders =
              newOrders(LheEvent.parse(piece, file.name()), definition, seen);
          longest = orders.size() > longest.size() ? orders : longest;
        }
      }
    } catch (InvalidInputException malformed) {
      return longest;
    }
    return longest;
  }

  private static List<ColourOrder> newOrders(
      LheEvent event, Definition definition, Set<ColourContent> seen) {
    try {
      ColourContent content =
          PartonProcess.of(ExternalLegs.of(event.particles()).particles()).colourContent();
      return seen.add(content) ? RowTable.of(content).orders(definition) : List.of();
    } catch (InvalidInputException unsupported) {
      return List.of();
    }
  }
}
