package org.fierz.kinematics.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * A process without the order of its legs and the names of its flavours. Flavours are numbered by
 * what they do, and the {@link #key()} lists the legs, the selections and every vertex in use by
 * those numbers. So processes with one key have the same diagrams, and the same value.
 */
public final class StandardForm {
  /** A leg with its decays in standard order, and the legs of the process that it stands for. */
  private record Sorted(String key, Leg leg, List<Integer> origins) {}

  private final CurrentGraph graph;
  private final Map<Particle, Integer> numbers = new EnumMap<>(Particle.class);
  private final List<Integer> origins = new ArrayList<>();
  private final Step core;
  private final String key;
  private int nextLeg;

  public StandardForm(CurrentGraph graph) {
    this.graph = graph;
    StringBuilder text = new StringBuilder();
    Map<Particle, String> roles = roles();
    List<Particle> flavours = new ArrayList<>(roles.keySet());
    flavours.sort(Comparator.comparing(flavour -> roles.get(flavour) + partners(flavour, roles)));
    for (Particle flavour : flavours) {
      numbers.put(flavour, numbers.size());
      text.append(roles.get(flavour));
    }
    List<String> vertices = new ArrayList<>();
    for (Vertex vertex : graph.vertices()) {
      vertices.add(name(vertex.first()) + name(vertex.second()) + describe(vertex));
    }
    Collections.sort(vertices);
    text.append(vertices).append(graph.diagrams().terms());
    Step step = graph.diagrams().core();
    List<Leg> incoming = sort(step.incoming(), text, origins);
    core = new Step(incoming, sortOutgoing(step, text, origins), step.selection());
    key = text.toString();
  }

  /** For each flavour in use: its legs, mass and width, and its couplings to neutral bosons. */
  private Map<Particle, String> roles() {
    Map<Particle, String> roles = new EnumMap<>(Particle.class);
    for (Vertex vertex : graph.vertices()) {
      if (vertex.first().isRow()) {
        roles.put(Vertices.particle(vertex.first()), "");
        roles.put(Vertices.particle(vertex.second().anti()), "");
      }
    }
    PartonProcess process = graph.process();
    for (Map.Entry<Particle, String> role : roles.entrySet()) {
      Particle flavour = role.getKey();
      List<String> facts = new ArrayList<>();
      for (int leg = 0; leg < process.legs(); leg++) {
        Particle particle = process.particle(leg);
        if (particle == flavour || particle == flavour.antiparticle()) {
          facts.add((leg < process.incoming() ? "<" : ">") + (particle == flavour ? "+" : "-"));
        }
      }
      for (Vertex vertex : graph.vertices()) {
        if (vertex.first().equals(Field.of(flavour)) && !vertex.changesFlavour()) {
          facts.add(describe(vertex));
        }
      }
      Collections.sort(facts);
      StringBuilder text = new StringBuilder().append(facts).append(flavour.isColoured());
      text.append(graph.couplings().parameters().mass(flavour)).append(' ');
      role.setValue(text.append(graph.couplings().width(flavour)).toString());
    }
    return roles;
  }

  private List<String> partners(Particle flavour, Map<Particle, String> roles) {
    List<String> partners = new ArrayList<>();
    for (Vertex vertex : graph.vertices()) {
      if (vertex.first().equals(Field.of(flavour))) {
        partners.add("<" + describe(vertex) + roles.get(vertex.second().anti().particle()));
      } else if (vertex.second().equals(Field.of(flavour).anti())) {
        partners.add(">" + describe(vertex) + roles.get(vertex.first().particle()));
      }
    }
    Collections.sort(partners);
    return partners;
  }

  private String describe(Vertex vertex) {
    return vertex.lorentz().name()
        + vertex.third()
        + vertex.left(graph.couplings())
        + vertex.right(graph.couplings());
  }

  private String name(Field field) {
    Particle particle = field.particle();
    return particle == null ? field.toString() : name(particle);
  }

  private String name(Particle particle) {
    boolean anti = particle.pdgCode() < 0;
    Integer number = numbers.get(anti ? particle.antiparticle() : particle);
    return number == null ? particle.symbol() : (anti ? "~" : "#") + number;
  }

  private List<Leg> sortOutgoing(Step step, StringBuilder text, List<Integer> legs) {
    Selection selection = step.selection();
    List<List<Particle>> lists = new ArrayList<>(selection.required());
    lists.addAll(List.of(selection.forbidden(), selection.forbiddenInS(), selection.offShell()));
    for (List<Particle> list : lists) {
      text.append('>');
      for (Particle particle : list) {
        text.append(name(particle)).append(' ');
      }
    }
    text.append(selection.orders());
    return sort(step.outgoing(), text, legs);
  }

  private List<Leg> sort(List<Leg> side, StringBuilder text, List<Integer> legs) {
    List<Sorted> sorted = new ArrayList<>();
    for (Leg leg : side) {
      StringBuilder name = new StringBuilder(name(leg.particle())).append(leg.braces());
      List<Integer> own = new ArrayList<>();
      Step decay = leg.decay();
      if (decay == null) {
        own.add(nextLeg++);
      } else {
        decay = decay.withOutgoing(sortOutgoing(decay, name, own));
      }
      sorted.add(new Sorted(name.toString(), leg.withDecay(decay), own));
    }
    sorted.sort(Comparator.comparing(Sorted::key));
    List<Leg> result = new ArrayList<>();
    for (Sorted one : sorted) {
      text.append('(').append(one.key()).append(')');
      legs.addAll(one.origins());
      result.add(one.leg());
    }
    return List.copyOf(result);
  }

  /** Equal only for processes that have one value under the same parameters. */
  public String key() {
    return key;
  }

  /** The process with its legs in the standard order. */
  public PartonProcess process() {
    return Diagrams.access().process(core, graph.process());
  }

  /** For each leg of {@link #process()}, that of the original. */
  public List<Integer> origins() {
    return List.copyOf(origins);
  }
}
