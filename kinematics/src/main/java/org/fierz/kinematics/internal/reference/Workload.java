package org.fierz.kinematics.internal.reference;

import java.util.List;
import java.util.Locale;
import org.fierz.InvalidInputException;
import org.fierz.colour.Flow;
import org.fierz.colour.RowTable;
import org.fierz.colour.internal.Layout;
import org.fierz.internal.Permutations;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.process.PartonProcess;

/** Estimates what one point costs, and refuses a job that would take hours or not fit in memory. */
final class Workload {
  private static final double MAX_SECONDS = 1800;

  // Rough costs on one core; they only have to tell minutes from hours.
  private static final double SECONDS_PER_DIAGRAM_AND_HELICITY = 50e-9;
  private static final double SECONDS_PER_DIAGRAM = 200e-9;
  private static final double SECONDS_PER_ENTRY_AND_HELICITY = 1e-9;
  private static final double SECONDS_PER_ENTRY = 30e-9;
  private static final double BYTES_PER_OBJECT = 120;
  private static final int SAMPLED_FLOWS = 4;

  private Workload() {}

  /**
   * Returns the seconds that a point takes, or throws if the job is too large.
   *
   * @param colourSum whether the amplitudes are to be squared as well
   */
  static double check(ExternalLegs legs, CurrentGraph graph, RowTable table, boolean colourSum) {
    PartonProcess process = legs.process();
    double flows = table.flows().size();
    double basis = flows * (double) Permutations.factorial(table.permutedGluons());
    double helicities = legs.helicityCount();
    double rows = colourSum ? flows : 0;
    checkLowerBound(legs, colourSum);
    double diagrams = meanDiagrams(graph, table.flows());
    double seconds = seconds(basis, diagrams, helicities, colourSum ? graph.parts() : 0);
    checkTime(process, "about", seconds);

    double bytes =
        16 * basis * helicities * graph.parts()
            + BYTES_PER_OBJECT * (basis + rows * basis + flows * diagrams);
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap) {
      throw refusal(
          process,
          String.format(
              Locale.ROOT, "about %.0f MB, and the heap has %.0f MB", bytes / 1e6, heap / 1e6));
    }
    return seconds;
  }

  /** Even counting the diagrams of a hopeless job would take long, and this needs no table. */
  static void checkLowerBound(ExternalLegs legs, boolean colourSum) {
    PartonProcess process = legs.process();
    int gluons = process.gluonLegs().size();
    double basis = Layout.countElements(gluons, process.quarkLegs().size());
    double fewestDiagrams = Math.pow(2, gluons - 4);
    if (process.quarkLegs().size() < 2 && process.decays().isEmpty()) {
      // The planar trees with three-point vertices alone: a Catalan number.
      fewestDiagrams = 1;
      for (int k = 2; k <= gluons + 2 * process.quarkLegs().size() - 2; k++) {
        fewestDiagrams *= (4.0 * k - 2) / (k + 1);
      }
    }
    checkTime(
        process,
        "more than",
        seconds(basis, fewestDiagrams, legs.helicityCount(), colourSum ? 1 : 0));
  }

  private static double seconds(
      double basis, double diagrams, double helicities, int squaredParts) {
    double entries = basis * basis * squaredParts * squaredParts;
    return entries * (SECONDS_PER_ENTRY + helicities * SECONDS_PER_ENTRY_AND_HELICITY)
        + basis * diagrams * (SECONDS_PER_DIAGRAM + helicities * SECONDS_PER_DIAGRAM_AND_HELICITY);
  }

  private static double meanDiagrams(CurrentGraph graph, List<Flow> flows) {
    int samples = Math.min(SAMPLED_FLOWS, flows.size());
    double count = 0;
    for (int i = 0; i < samples; i++) {
      Flow flow = flows.get(i * flows.size() / samples);
      count += FlowDiagrams.of(graph, flow, graph.process().gluonLegs()).size();
    }
    return count / samples;
  }

  private static void checkTime(PartonProcess process, String qualifier, double seconds) {
    if (seconds > MAX_SECONDS) {
      throw refusal(
          process,
          qualifier + " " + duration(seconds) + " a point; its limit is " + duration(MAX_SECONDS));
    }
  }

  private static String duration(double seconds) {
    double hours = seconds / 3600;
    if (hours < 2) {
      return Math.round(60 * hours) + " minutes";
    }
    if (hours < 48) {
      return Math.round(hours) + " hours";
    }
    double days = hours / 24;
    return days < 730 ? Math.round(days) + " days" : Math.round(days / 365) + " years";
  }

  private static InvalidInputException refusal(PartonProcess process, String need) {
    return new InvalidInputException(
        "for " + process + " the reference method would need " + need + ". Use the fast method");
  }
}
