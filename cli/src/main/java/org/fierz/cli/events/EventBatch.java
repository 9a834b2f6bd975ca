package org.fierz.cli.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.formats.lhe.LheEvent;
import org.fierz.formats.lhe.Piece;
import org.fierz.kinematics.InvalidPointException;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.MatrixElementCache;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/** Consecutive pieces of a file. Its events are evaluated together, process by process. */
final class EventBatch {
  /** A piece and what became of it. For text between events, all else stays null. */
  static final class Item {
    final Piece piece;
    final Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);
    @Nullable EventResult result;

    /** Why the event cannot be evaluated; the run may skip it. */
    @Nullable String unsupported;

    /** A fault of the file or of a card, which ends the run. */
    @Nullable InvalidInputException fatal;

    private Item(Piece piece) {
      this.piece = piece;
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Pending(Item item, LheEvent event, double[] momenta) {}

  private final List<Item> items = new ArrayList<>();
  private final String file;
  private final EventParameters parameters;
  private final MatrixElementCache elements;

  EventBatch(String file, EventParameters parameters, MatrixElementCache elements) {
    this.file = file;
    this.parameters = parameters;
    this.elements = elements;
  }

  List<Item> items() {
    return items;
  }

  void add(Piece piece) {
    items.add(new Item(piece));
  }

  void evaluate() {
    Map<PartonProcess, List<Pending>> byProcess = new LinkedHashMap<>();
    for (Item item : items) {
      if (item.piece.isEvent()) {
        try {
          prepare(item, LheEvent.parse(item.piece, file), byProcess);
        } catch (InvalidInputException e) {
          item.fatal = e;
          break;
        }
      }
    }
    byProcess.forEach(this::evaluate);
  }

  private void prepare(Item item, LheEvent event, Map<PartonProcess, List<Pending>> byProcess) {
    ExternalLegs legs;
    PartonProcess process;
    try {
      legs = ExternalLegs.of(event.particles());
      process = PartonProcess.of(legs.particles());
    } catch (InvalidInputException e) {
      item.unsupported = e.getMessage();
      return;
    }
    if (!byProcess.containsKey(process)) {
      parameters.require(process);
    }
    try {
      EventPoint point = EventPoint.of(legs, parameters.get());
      item.caveats.addAll(point.caveats());
      byProcess
          .computeIfAbsent(process, unused -> new ArrayList<>())
          .add(new Pending(item, event, point.momenta()));
    } catch (InvalidInputException e) {
      item.unsupported = e.getMessage();
    }
  }

  private void evaluate(PartonProcess process, List<Pending> events) {
    int stride = 4 * process.legs();
    double[] momenta = new double[stride * events.size()];
    for (int i = 0; i < events.size(); i++) {
      System.arraycopy(events.get(i).momenta(), 0, momenta, stride * i, stride);
    }
    try {
      MatrixElement element = elements.get(process);
      int orders = element.orders().size();
      double[] values = new double[orders * events.size()];
      element.evaluate(momenta, events.size(), values);
      for (int i = 0; i < events.size(); i++) {
        Pending each = events.get(i);
        each.item().result =
            new EventResult(
                each.item().piece,
                process,
                each.event().weight(),
                each.event().alphaS(),
                Arrays.copyOfRange(values, orders * i, orders * (i + 1)));
      }
    } catch (InvalidPointException e) {
      if (events.size() == 1) {
        events.get(0).item().unsupported = e.reason();
      } else {
        // One bad point spoils a whole call.
        events.forEach(each -> evaluate(process, List.of(each)));
      }
    } catch (InvalidInputException e) {
      events.forEach(each -> each.item().unsupported = process + ": " + e.getMessage());
    }
  }
}
