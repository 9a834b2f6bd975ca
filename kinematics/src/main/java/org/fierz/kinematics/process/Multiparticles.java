package org.fierz.kinematics.process;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.fierz.InvalidInputException;

/**
 * Labels that stand for several particles, as in MadGraph, and the subprocesses that a process
 * written with them stands for. Immutable.
 *
 * <pre>{@code
 * Multiparticles.defaults().define("q", "u d").expand("q g > q j")
 * }</pre>
 */
public final class Multiparticles {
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
  private static final Multiparticles DEFAULTS =
      new Multiparticles(Map.of("p", LIGHT_PARTONS, "j", LIGHT_PARTONS));

  private final Map<String, List<Particle>> labels;

  private Multiparticles(Map<String, List<Particle>> labels) {
    this.labels = labels;
  }

  /** {@code p} and {@code j}, each standing for g u d s c and the antiquarks. */
  public static Multiparticles defaults() {
    return DEFAULTS;
  }

  /**
   * These labels and one more, which replaces any of the same name.
   *
   * @param members as for {@link #particles}
   * @throws InvalidInputException if the label is a particle's name or a member is unknown
   */
  public Multiparticles define(String label, String members) {
    String name = label.strip().toLowerCase(Locale.ROOT);
    if (name.length() > MAX_LABEL_LENGTH
        || !name.matches("(?!qcd|qed)[a-z][a-z0-9_~+-]*")
        || Particle.named(name).isPresent()) {
      throw new InvalidInputException(
          ParticleWords.quote(label)
              + " cannot be a label; take a word of up to "
              + MAX_LABEL_LENGTH
              + " letters and digits that is not a particle's name");
    }
    Map<String, List<Particle>> more = new HashMap<>(labels);
    more.put(name, particles(members));
    if (more.size() > MAX_LABELS) {
      throw new InvalidInputException("too many labels; the limit is " + MAX_LABELS);
    }
    return new Multiparticles(more);
  }

  /**
   * The particles of a list of names, PDG codes and labels with blanks between, each particle once.
   * Those after a {@code /} are taken out: {@code "j / g"} is the light quarks and antiquarks.
   *
   * @throws InvalidInputException if a word is unknown or no particle is left
   */
  public List<Particle> particles(String members) {
    if (members.length() > ProcessText.MAX_LENGTH) {
      throw new InvalidInputException(
          "the list of particles is longer than " + ProcessText.MAX_LENGTH + " characters");
    }
    Set<Particle> particles = new LinkedHashSet<>();
    boolean removing = false;
    for (String word :
        members.toLowerCase(Locale.ROOT).replace("/", " / ").split("[\\s\\h|]", -1)) {
      if (word.equals("/")) {
        removing = true;
      } else if (!word.isEmpty()) {
        List<Particle> meant = labels.get(word);
        meant = meant != null ? meant : List.of(Particle.parse(word));
        if (removing) {
          particles.removeAll(meant);
        } else {
          particles.addAll(meant);
        }
      }
    }
    if (particles.isEmpty()) {
      throw new InvalidInputException(
          "no particle in the list " + ParticleWords.quote(members) + "; name at least one");
    }
    return List.copyOf(particles);
  }

  /**
   * The subprocesses that have leading QCD tree diagrams, in a fixed order. As in MadGraph, those
   * that differ only in the order of the incoming or of the outgoing particles are listed once. A
   * process without labels gives just itself.
   *
   * @throws InvalidInputException if there is no such subprocess, or some are not covered
   */
  public List<PartonProcess> expand(String process) {
    try {
      ProcessText parsed = ProcessText.parse(process, labels);
      List<PartonProcess> subprocesses = new ArrayList<>();
      for (List<Particle> particles : Subprocesses.of(parsed.legs())) {
        subprocesses.add(PartonProcess.checked(particles, parsed.couplingOrders()));
      }
      return List.copyOf(subprocesses);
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
    for (List<Particle> choices : ProcessText.parse(process, labels).legs()) {
      if (choices.size() > 1) {
        return true;
      }
    }
    return false;
  }

  Map<String, List<Particle>> labels() {
    return labels;
  }
}
