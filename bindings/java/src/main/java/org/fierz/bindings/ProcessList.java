package org.fierz.bindings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fierz.events.settings.Settings;
import org.fierz.kinematics.process.Multiparticles;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.kinematics.process.ProcessLine;

/** Process lines with labels, and their subprocesses as MadGraph lists them. For one thread. */
public final class ProcessList {
  /**
   * One subprocess.
   *
   * @param number the N of its line's {@code @N}, or else that line's place, from 1
   * @param helicities the states of each leg, in the order of MadGraph's table NHEL
   */
  public record Entry(
      String text, int number, int incoming, List<Integer> codes, List<List<Integer>> helicities) {}

  private final Settings settings;
  private final List<Entry> entries = new ArrayList<>();

  private final Set<String> notes = new LinkedHashSet<>();
  private Multiparticles labels;
  private int lines;

  /** An empty list, with MadGraph's labels. */
  public ProcessList(Settings settings) {
    this.settings = settings;
    labels = Multiparticles.of(settings.parameters().model());
  }

  /**
   * Lists the partons as MadGraph does, which decides the order of the legs in its subprocesses.
   */
  public void sortPartonsAsMadGraph() {
    String partons = "g u c d s u~ c~ d~ s~";
    labels = labels.define("p", partons).define("j", partons).in(settings.parameters().model());
  }

  /** As MadGraph's {@code define}. */
  public void define(String label, String members) {
    labels = labels.define(label, members);
  }

  /** What the user should know of the lines and their parameters. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** As MadGraph's {@code add process}. */
  public void add(String text) {
    ProcessLine line = labels.read(text, settings.parameters());
    notes.addAll(line.warnings());
    notes.addAll(settings.choices().check(line.subprocesses()));
    lines++;
    int number = line.number().orElse(lines);
    for (PartonProcess process : line.subprocesses()) {
      List<List<Integer>> helicities = new ArrayList<>();
      for (int leg = 0; leg < process.legs(); leg++) {
        helicities.add(states(process, leg));
      }
      List<Integer> codes = process.particles().stream().map(Particle::pdgCode).toList();
      entries.add(new Entry(process.toString(), number, process.incoming(), codes, helicities));
    }
  }

  /** They descend for what is an antiparticle when outgoing, and for a polarisation {T}. */
  private static List<Integer> states(PartonProcess process, int leg) {
    List<Integer> states = process.helicities(leg);
    boolean descending =
        process.outgoing(leg).pdgCode() < 0
            || states.size() < process.particle(leg).helicities().size();
    return states.stream()
        .sorted(descending ? Comparator.reverseOrder() : Comparator.<Integer>naturalOrder())
        .toList();
  }

  /** The subprocesses of the lines so far. */
  public List<Entry> entries() {
    return List.copyOf(entries);
  }
}
