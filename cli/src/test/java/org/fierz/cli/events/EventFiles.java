package org.fierz.cli.events;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;

/** Small event files, made of RAMBO points. */
public final class EventFiles {
  public static final double WEIGHT = -2.5;

  private EventFiles() {}

  public static double[][] point(String process, Parameters parameters, long k) {
    return new Rambo(PartonProcess.parse(process, parameters), parameters, 600, 7).point(k);
  }

  public static String event(String process, long k) {
    return event(process, Parameters.defaults(), k, 0.118);
  }

  /** An event; {@code more} are particle lines to go after the legs. */
  public static String event(
      String process, Parameters parameters, long k, double alphaS, String... more) {
    PartonProcess parsed = PartonProcess.parse(process, parameters);
    double[][] p = point(process, parameters, k);
    List<String> lines = new ArrayList<>();
    for (int leg = 0; leg < p.length; leg++) {
      lines.add(
          "%s %s 0 0 %s %s %s %s %s 0. 9."
              .formatted(
                  parsed.particle(leg).pdgCode(),
                  leg < parsed.incoming() ? "-1 0 0" : "1 1 2",
                  p[leg][1],
                  p[leg][2],
                  p[leg][3],
                  p[leg][0],
                  parameters.mass(parsed.particle(leg))));
    }
    lines.addAll(List.of(more));
    return "<event>\n%s 1 %s 91. -1 %s\n%s\n</event>\n"
        .formatted(lines.size(), WEIGHT, alphaS, String.join("\n", lines));
  }

  /** The event with its particle lines in another order; they are counted from 1. */
  public static String reordered(String event, int... order) {
    List<String> lines = event.lines().toList();
    List<String> changed = new ArrayList<>(lines);
    for (int i = 0; i < order.length; i++) {
      changed.set(2 + i, lines.get(1 + order[i]));
    }
    return String.join("\n", changed) + "\n";
  }

  /** The event with one field, counted from 0, set in its first particle lines. */
  public static String withColumn(String event, int column, Object... values) {
    List<String> lines = new ArrayList<>(event.lines().toList());
    for (int i = 0; i < values.length; i++) {
      String[] fields = lines.get(2 + i).split(" ", -1);
      fields[column] = values[i].toString();
      lines.set(2 + i, String.join(" ", fields));
    }
    return String.join("\n", lines) + "\n";
  }

  /** The event boosted along the beam. */
  public static String boosted(String event, double rapidity) {
    List<String[]> lines =
        event
            .lines()
            .map(line -> line.split(" ", -1))
            .filter(fields -> fields.length == 13)
            .toList();
    Object[] pz = new Object[lines.size()];
    Object[] energy = new Object[lines.size()];
    for (int i = 0; i < pz.length; i++) {
      double z = Double.parseDouble(lines.get(i)[8]);
      double e = Double.parseDouble(lines.get(i)[9]);
      pz[i] = z * Math.cosh(rapidity) + e * Math.sinh(rapidity);
      energy[i] = e * Math.cosh(rapidity) + z * Math.sinh(rapidity);
    }
    return withColumn(withColumn(event, 8, pz), 9, energy);
  }

  /** A header block with MadGraph's commands. */
  public static String processCard(String... commands) {
    return "<MG5ProcCard>\n<![CDATA[\n" + String.join("\n", commands) + "\n]]>\n</MG5ProcCard>\n";
  }

  /** Events of several processes and leg orders. */
  public static String mixed(int count) {
    List<String> processes =
        List.of("g g > g g g", "u g > g u", "g c > c g", "d u > d u g", "g g > t t~", "u u > u u");
    StringBuilder events = new StringBuilder();
    for (int k = 0; k < count; k++) {
      events.append(event(processes.get(k % 7 % processes.size()), k));
    }
    return events.toString();
  }

  /** Writes a file whose first event is on line 8 if the header is empty. */
  public static Path write(Path folder, String header, String events) throws IOException {
    return Files.writeString(
        folder.resolve("in.lhe"),
        "<LesHouchesEvents version=\"3.0\">\n<header>\n"
            + header
            + "</header>\n<init>\n2212 2212 7e3 7e3 0 0 0 0 3 1\n1 1 1 1\n</init>\n"
            + events
            + "</LesHouchesEvents>\n");
  }
}
