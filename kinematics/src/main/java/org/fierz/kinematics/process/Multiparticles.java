package org.fierz.kinematics.process;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.internal.model.CouplingOrder;
import org.fierz.kinematics.internal.model.CouplingOrder.Coupling;
import org.fierz.kinematics.internal.model.Leg;

/**
 * Labels that stand for several particles, as in MadGraph, and the subprocesses that a process
 * written with them stands for. Immutable.
 *
 * <pre>{@code
 * Multiparticles.defaults().define("q", "u d").expand("q g > q j")
 * }</pre>
 */
public final class Multiparticles {
  private static final Pattern BLANK = Pattern.compile("[\\s\\h]");
  private static final int MAX_LABELS = 1000;
  private static final int MAX_LABEL_LENGTH = 40;
  private static final List<Particle> LIGHT_PARTONS =
      List.of(
          Particle.GLUON,
          Particle.UP,
          Particle.DOWN,
          Particle.STRANGE,
          Particle.CHARM,
          Particle.ANTI_UP,
          Particle.ANTI_DOWN,
          Particle.ANTI_STRANGE,
          Particle.ANTI_CHARM);
  private static final int UNLIMITED = 99;
  private static final Multiparticles DEFAULTS =
      new Multiparticles(
          Map.of(
              "p", List.of(LIGHT_PARTONS),
              "j", List.of(LIGHT_PARTONS),
              "l+", List.of(List.of(Particle.POSITRON, Particle.ANTI_MUON)),
              "l-", List.of(List.of(Particle.ELECTRON, Particle.MUON)),
              "vl",
                  List.of(
                      List.of(
                          Particle.ELECTRON_NEUTRINO,
                          Particle.MUON_NEUTRINO,
                          Particle.TAU_NEUTRINO)),
              "vl~",
                  List.of(
                      List.of(
                          Particle.ANTI_ELECTRON_NEUTRINO,
                          Particle.ANTI_MUON_NEUTRINO,
                          Particle.ANTI_TAU_NEUTRINO)),
              "all", List.of(List.of(Particle.values()))),
          UNLIMITED,
          List.of());

  /** For each label its alternatives, which only a required s-channel tells apart. */
  private final Map<String, List<List<Particle>>> labels;

  private final int unsetOrder;
  private final List<Particle> rareFlavours;

  private Multiparticles(
      Map<String, List<List<Particle>>> labels, int unsetOrder, List<Particle> rareFlavours) {
    this.rareFlavours = rareFlavours;
    this.labels = labels;
    this.unsetOrder = unsetOrder;
  }

  /**
   * {@code p} and {@code j}, each standing for g u d s c and the antiquarks; {@code l+} and {@code
   * l-} for electrons and muons; {@code vl} and {@code vl~} for all neutrinos; and {@code all}.
   */
  public static Multiparticles defaults() {
    return DEFAULTS;
  }

  /**
   * The {@link #defaults()} {@link #in} a model.
   *
   * @since 0.2
   */
  public static Multiparticles of(Model model) {
    return DEFAULTS.in(model);
  }

  /**
   * These labels as MadGraph's {@code import model} leaves them: {@code p} and {@code j} gain the b
   * quark if the model makes it massless, and lose it otherwise. They lose the photon.
   *
   * @since 0.2
   */
  public Multiparticles in(Model model) {
    List<Particle> bottoms = List.of(Particle.BOTTOM, Particle.ANTI_BOTTOM);
    Map<String, List<List<Particle>>> changed = new HashMap<>(labels);
    for (String label : List.of("p", "j")) {
      Set<Particle> members = new LinkedHashSet<>(particles(label));
      members.remove(Particle.PHOTON);
      if (model.removesMass(Particle.BOTTOM)) {
        members.addAll(bottoms);
      } else {
        members.removeAll(bottoms);
      }
      changed.put(label, List.of(members.isEmpty() ? LIGHT_PARTONS : List.copyOf(members)));
    }
    return new Multiparticles(changed, unsetOrder, rareFlavours);
  }

  /**
   * These labels with MadGraph's {@code default_unset_couplings}: once a step of a process names
   * any coupling order, those that it does not name are at most this.
   *
   * @since 0.2
   */
  public Multiparticles withUnsetOrder(int power) {
    if (power < 0) {
      throw new InvalidInputException("a coupling order cannot be negative, as " + power + " is");
    }
    return new Multiparticles(labels, power, rareFlavours);
  }

  /**
   * These labels with MadGraph's {@code ignore_six_quark_processes}: a subprocess is left out if it
   * has six or more quarks of these flavours, not counting the products of decays.
   *
   * @since 0.2
   */
  public Multiparticles withoutSixQuarks(List<Particle> flavours) {
    return new Multiparticles(labels, unsetOrder, List.copyOf(flavours));
  }

  /**
   * The lines of a command card that rebuild these labels and settings after {@code import model}.
   *
   * @since 0.2
   */
  public List<String> commands() {
    List<String> commands = new ArrayList<>();
    new TreeMap<>(labels)
        .forEach(
            (label, alternatives) -> {
              if (!label.equals("all") || !alternatives.equals(DEFAULTS.labels.get(label))) {
                List<String> lists = alternatives.stream().map(Multiparticles::names).toList();
                commands.add("define " + label + " = " + String.join(" | ", lists));
              }
            });
    commands.add("set default_unset_couplings " + unsetOrder);
    commands.add(
        "set ignore_six_quark_processes "
            + (rareFlavours.isEmpty() ? "False" : names(rareFlavours)));
    return commands;
  }

  private static String names(List<Particle> particles) {
    return String.join(" ", particles.stream().map(Particle::symbol).toList());
  }

  private boolean hasSixQuarks(PartonProcess process) {
    List<Leg> legs = new ArrayList<>(process.core().incoming());
    legs.addAll(process.core().outgoing());
    int quarks = 0;
    for (Leg leg : legs) {
      Particle particle = leg.particle();
      boolean named =
          rareFlavours.contains(particle) || rareFlavours.contains(particle.antiparticle());
      quarks += named && (particle.isQuark() || particle.isAntiquark()) ? 1 : 0;
    }
    return quarks >= 6;
  }

  List<CouplingOrder> withUnsetOrders(List<CouplingOrder> given) {
    List<CouplingOrder> orders = new ArrayList<>(given);
    if (!given.isEmpty() && unsetOrder < UNLIMITED) {
      for (Coupling coupling : List.of(Coupling.QCD, Coupling.QED, Coupling.HIG)) {
        if (given.stream().noneMatch(order -> order.coupling() == coupling)) {
          orders.add(CouplingOrder.atMost(coupling, unsetOrder));
        }
      }
    }
    return List.copyOf(orders);
  }

  /**
   * These labels and one more, which replaces any of the same name.
   *
   * @param members as for {@link #particles}; with {@code |} between them, the label as a required
   *     s-channel asks for any of them and not for all
   * @throws InvalidInputException if the label is a particle's name or a member is unknown
   */
  public Multiparticles define(String label, String members) {
    String name = label.strip().toLowerCase(Locale.ROOT);
    if (name.length() > MAX_LABEL_LENGTH
        || !name.matches("(?!qcd|qed)[a-z][a-z0-9_~+-]*")
        || Particle.named(name).map(Particle::symbol).orElse("").equals(name)) {
      throw new InvalidInputException(
          ParticleWords.quote(label)
              + " cannot be a label; take a word of up to "
              + MAX_LABEL_LENGTH
              + " letters and digits that is not a particle's name");
    }
    Map<String, List<List<Particle>>> more = new HashMap<>(labels);
    more.put(name, alternatives(members));
    if (more.size() > MAX_LABELS) {
      throw new InvalidInputException("too many labels; the limit is " + MAX_LABELS);
    }
    return new Multiparticles(more, unsetOrder, rareFlavours);
  }

  /**
   * The particles of a list of names, PDG codes and labels with blanks between, each particle once.
   * Those after a {@code /} are taken out: {@code "j / g"} is the light quarks and antiquarks.
   *
   * @throws InvalidInputException if a word is unknown or no particle is left
   */
  public List<Particle> particles(String members) {
    Set<Particle> particles = new LinkedHashSet<>();
    for (List<Particle> alternative : alternatives(members)) {
      particles.addAll(alternative);
    }
    return List.copyOf(particles);
  }

  /** The lists between the signs {@code |}; a label with alternatives multiplies them. */
  List<List<Particle>> alternatives(String members) {
    if (members.length() > ProcessText.MAX_LENGTH) {
      throw new InvalidInputException(
          "the list of particles is longer than " + ProcessText.MAX_LENGTH + " characters");
    }
    String[] halves = members.toLowerCase(Locale.ROOT).split("/", 2);
    Set<Particle> removed = new LinkedHashSet<>();
    for (String word : words(halves.length == 2 ? halves[1].replaceAll("[/|]", " ") : "")) {
      meaning(word).forEach(removed::addAll);
    }
    Set<List<Particle>> alternatives = new LinkedHashSet<>();
    for (String list : halves[0].split("\\|", -1)) {
      Set<List<Particle>> partial = Set.of(List.of());
      for (String word : words(list)) {
        partial = extend(partial, meaning(word), removed);
      }
      alternatives.addAll(partial);
    }
    alternatives.remove(List.<Particle>of());
    if (alternatives.isEmpty()) {
      throw new InvalidInputException(
          "no particle in the list " + ParticleWords.quote(members) + "; name at least one");
    }
    return List.copyOf(alternatives);
  }

  private static Set<List<Particle>> extend(
      Set<List<Particle>> starts, List<List<Particle>> ends, Set<Particle> removed) {
    if ((long) starts.size() * ends.size() > MAX_LABELS) {
      throw new InvalidInputException("too many alternatives; the limit is " + MAX_LABELS);
    }
    Set<List<Particle>> longer = new LinkedHashSet<>();
    for (List<Particle> start : starts) {
      for (List<Particle> end : ends) {
        Set<Particle> both = new LinkedHashSet<>(start);
        both.addAll(end);
        both.removeAll(removed);
        longer.add(List.copyOf(both));
      }
    }
    return longer;
  }

  private static List<String> words(String list) {
    List<String> words = new ArrayList<>(List.of(BLANK.split(list, -1)));
    words.removeAll(List.of(""));
    return words;
  }

  private List<List<Particle>> meaning(String word) {
    List<List<Particle>> meant = labels.get(word);
    return meant != null ? meant : List.of(List.of(Particle.parse(word)));
  }

  boolean isLabel(String word) {
    return labels.containsKey(word);
  }

  boolean knows(String word) {
    return isLabel(word) || Particle.named(word).isPresent();
  }

  /**
   * The subprocesses in the model {@code sm} that have tree diagrams, in a fixed order. As in
   * MadGraph, those that differ only in the order of the incoming or of the outgoing particles are
   * listed once, and without coupling orders only those of the least weight count. A process
   * without labels gives just itself.
   *
   * @throws InvalidInputException if there is no such subprocess
   */
  public List<PartonProcess> expand(String process) {
    return expand(process, Parameters.defaults());
  }

  /**
   * As {@link #expand(String)}, with the vertices that these parameters give.
   *
   * @since 0.2
   */
  public List<PartonProcess> expand(String process, Parameters parameters) {
    ProcessLine line = read(process, parameters);
    if (!line.warnings().isEmpty()) {
      throw ProcessText.in(process, new InvalidInputException(line.warnings().get(0)));
    }
    return line.subprocesses();
  }

  /**
   * Reads a line as MadGraph does, which passes over a decay that has no particle to start from.
   *
   * @throws InvalidInputException if the text is no process, or no subprocess has a diagram
   * @since 0.2
   */
  public ProcessLine read(String process, Parameters parameters) {
    try {
      ProcessText parsed = ProcessText.parse(process, this);
      Subprocesses found = new Subprocesses(parsed, parameters);
      List<PartonProcess> kept = new ArrayList<>(found.processes());
      kept.removeIf(each -> !each.hasPhaseSpace() || hasSixQuarks(each));
      if (kept.isEmpty()) {
        found.processes().get(0).requirePhaseSpace();
        throw new InvalidInputException(
            "ignore_six_quark_processes leaves no subprocess; set it to False");
      }
      return new ProcessLine(process, parsed, kept, found.unusedDecays());
    } catch (InvalidInputException e) {
      throw ProcessText.in(process, e);
    }
  }

  /**
   * Whether a leg of a process stands for more than one particle.
   *
   * @throws InvalidInputException if the text is no process
   */
  public boolean hasLabels(String process) {
    return ProcessText.parse(process, this).hasLabels();
  }
}
