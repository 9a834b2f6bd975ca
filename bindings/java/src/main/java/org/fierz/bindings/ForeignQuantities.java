package org.fierz.bindings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.expression.ColourOperator;
import org.fierz.events.settings.Settings;
import org.fierz.kinematics.AmplitudeVectors;
import org.fierz.kinematics.CorrelatedMatrixElement;
import org.fierz.kinematics.Correlator;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * What an element gives besides its value. Each quantity is set up at its first use, and kept. Legs
 * count from 0. Threads can share it.
 */
final class ForeignQuantities {
  private static final int MAX_KEPT = 256;

  private final PartonProcess process;
  private final Settings settings;
  private final Map<List<Object>, ForeignBatches> kept = new ConcurrentHashMap<>();
  private @Nullable AmplitudeVectors amplitudes;

  ForeignQuantities(PartonProcess process, Settings settings) {
    this.process = process;
    this.settings = settings;
  }

  /** T_i.T_j as [i][j], with zeros for a leg without colour. */
  ForeignBatches colour(String order) {
    return keep(
        () -> {
          int legs = process.legs();
          int[] places = new int[legs * legs];
          Arrays.fill(places, -1);
          List<Correlator> pairs = new ArrayList<>();
          int[] coloured = AmplitudeType.coloured(process);
          for (int i : coloured) {
            for (int j : Arrays.stream(coloured).filter(other -> other >= i).toArray()) {
              places[i * legs + j] = pairs.size();
              places[j * legs + i] = pairs.size();
              pairs.add(Correlator.colour(i, j));
            }
          }
          if (pairs.isEmpty()) {
            throw new InvalidInputException(process + " has no coloured leg");
          }
          return correlated(pairs, order).rearranged(places);
        },
        "colour",
        order);
  }

  /** [mu][nu], with T_i.T_j between the amplitudes unless both are -1. */
  ForeignBatches spin(int leg, int i, int j, String order) {
    Correlator wanted =
        i == -1 && j == -1 ? Correlator.spin(leg) : Correlator.spinAndColour(leg, i, j);
    return keep(() -> correlated(List.of(wanted), order), wanted, order);
  }

  ForeignBatches operator(String text) {
    return keep(
        () -> correlated(List.of(Correlator.operator(ColourOperator.parse(text))), ""),
        "operator",
        text);
  }

  synchronized AmplitudeVectors amplitudes() {
    if (amplitudes == null) {
      amplitudes =
          AmplitudeVectors.of(
              process,
              settings.parameters(),
              settings.helicities().orElse(null),
              settings.method());
    }
    return amplitudes;
  }

  private ForeignBatches keep(Supplier<ForeignBatches> setUp, Object... key) {
    if (kept.size() > MAX_KEPT) {
      kept.clear();
    }
    return kept.computeIfAbsent(List.of(key), unused -> setUp.get());
  }

  /** An empty order is the element's highest. */
  private ForeignBatches correlated(List<Correlator> correlators, String order) {
    CorrelatedMatrixElement element =
        settings
            .correlated(process, correlators)
            .orders(List.of(order.isEmpty() ? settings.highestOrder() : ColourOrder.parse(order)))
            .definition(settings.definition())
            .build();
    return new ForeignBatches(element::evaluate, process.legs(), element.width());
  }
}
