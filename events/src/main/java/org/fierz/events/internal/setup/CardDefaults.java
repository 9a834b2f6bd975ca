package org.fierz.events.internal.setup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.fierz.InvalidInputException;
import org.fierz.events.internal.beams.Beams;
import org.fierz.events.pdf.PartonDensities;
import org.fierz.formats.card.RunCard;
import org.fierz.kinematics.process.Decay;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.kinematics.process.ProcessLine;
import org.jspecify.annotations.Nullable;

/** The entries of a run card whose defaults depend on the processes, or on other entries. */
public final class CardDefaults {
  private static final Map<String, String> LABELLED_SETS =
      Map.of(
          "nn23lo1", "NNPDF23_lo_as_0130_qed",
          "nn23lo", "NNPDF23_lo_as_0119_qed",
          "nn23nlo", "NNPDF23_nlo_as_0119_qed",
          "cteq6l1", "cteq6l1");

  /** In GeV, for lines that differ by jets. */
  private static final double XQCUT = 30;

  private CardDefaults() {}

  /**
   * Completes a card.
   *
   * @param protons whether a beam that is one parton comes from a proton, as one with a label does
   * @param energy of the beams together, or NaN
   * @param firm the entries that no other entry overrides
   */
  public static RunCard complete(
      RunCard given,
      List<ProcessLine> lines,
      boolean protons,
      double energy,
      Predicate<String> firm,
      Consumer<String> notes) {
    List<PartonProcess> all = lines.stream().flatMap(line -> line.subprocesses().stream()).toList();
    if (all.stream().anyMatch(process -> process.incoming() != all.get(0).incoming())) {
      throw new InvalidInputException("decays and collisions cannot be added; run them apart");
    }
    RunCard card =
        all.get(0).incoming() == 1
            ? forDecay(given, all, energy)
            : forCollision(given, lines, protons, energy);
    if (!given.harmless().isEmpty()) {
      notes.accept(
          "these settings steer only MadGraph, and change no result: "
              + String.join(", ", given.harmless()));
    }
    noteUnusedScale(given, "scale", "fixed_ren_scale", firm, notes);
    noteUnusedScale(given, "dsqrt_q2fact1", "fixed_fac_scale1", firm, notes);
    noteUnusedScale(given, "dsqrt_q2fact2", "fixed_fac_scale2", firm, notes);
    if (card.number("ickkw") > 0 && !card.has("systematics_arguments")) {
      card =
          card.with(
              "systematics_arguments", card.text("systematics_arguments") + " --alps=0.5,1,2");
    }
    card = withImplied(card, given, firm, notes);
    if (card.number("ickkw") > 0
        && card.number("ptj") > card.number("xqcut")
        && card.number("xqcut") > 0) {
      notes.accept(
          "ptj is over xqcut, so a matched shower would miss the jets between them; ickkw=0 with xqcut=0 gives a plain sum");
    }
    if (card.number("ickkw") > 0 && card.number("xqcut") <= 0) {
      notes.accept(
          "ickkw is 1 without an xqcut, so alpha_s is taken at any kT that the cuts leave");
    }
    return card;
  }

  /** What MadGraph makes of some entries when another is set, whatever the card has for them. */
  private static RunCard withImplied(
      RunCard whole, RunCard given, Predicate<String> firm, Consumer<String> notes) {
    record Implied(String cause, String name, String value) {}
    List<Implied> implied = new ArrayList<>();
    double xqcut = whole.number("xqcut");
    for (String name : xqcut > 0 ? List.of("drjj", "drjl", "mmjj", "ptj") : List.<String>of()) {
      boolean automatic = whole.flag("auto_ptj_mjj") && whole.number(name) >= 0;
      if (name.startsWith("dr") || (!automatic && whole.number(name) > xqcut)) {
        implied.add(new Implied("xqcut", name, "0"));
      } else if (automatic) {
        implied.add(new Implied("xqcut", name, whole.text("xqcut")));
      }
    }
    if (whole.number("ptgmin") > 0) {
      implied.add(new Implied("ptgmin", "pta", "0"));
      implied.add(new Implied("ptgmin", "draj", "0"));
    }
    if (whole.number("ickkw") > 0 && whole.flag("use_syst")) {
      implied.add(new Implied("use_syst", "alpsfact", "1"));
    }
    implied.removeIf(entry -> firm.test(entry.name));
    RunCard card = whole;
    for (Implied entry : implied) {
      card = card.with(entry.name, entry.value);
      if (given.has(entry.name) && given.number(entry.name) != card.number(entry.name)) {
        notes.accept(
            "%s sets %s to %s, in place of %s"
                .formatted(entry.cause, entry.name, entry.value, given.text(entry.name)));
      }
    }
    return card;
  }

  /** A whole run card lists each fixed scale at its default, beside a switch that is off. */
  private static void noteUnusedScale(
      RunCard given, String scale, String fixed, Predicate<String> firm, Consumer<String> notes) {
    boolean chosen =
        given.has(scale)
            && (!given.has(fixed) || given.number(scale) != RunCard.defaults().number(scale));
    if (chosen && !given.flag(fixed) && !firm.test(scale)) {
      notes.accept(
          scale + " is not used while " + fixed + " is False; fixed_scale fixes all scales");
    }
  }

  private static RunCard forDecay(RunCard given, List<PartonProcess> all, double energy) {
    if (!Double.isNaN(energy)) {
      throw new InvalidInputException("a decay has no beams, so it takes no energy");
    }
    if (all.stream().anyMatch(process -> process.particle(0) != all.get(0).particle(0))) {
      throw new InvalidInputException("the widths of different particles cannot be added");
    }
    return given.over(RunCard.defaults().withoutCuts().with("use_syst", "False")).with("lpp", "0");
  }

  private static RunCard forCollision(
      RunCard given, List<ProcessLine> lines, boolean protons, double energy) {
    RunCard card = given;
    RunCard usual = RunCard.defaults();
    int flavours = 4;
    boolean[] neutrinos = new boolean[2];
    for (int beam = 0; beam < 2; beam++) {
      Set<Particle> particles = new HashSet<>();
      for (ProcessLine line : lines) {
        particles.addAll(line.beam(beam));
      }
      boolean coloured = particles.stream().anyMatch(Particle::isColoured);
      boolean hadron =
          coloured
              ? protons || particles.size() > 1
              : protons && particles.equals(Set.of(Particle.PHOTON));
      card = card.over(RunCard.defaults().with("lpp" + (beam + 1), hadron ? "1" : "0"));
      for (Particle particle : particles) {
        flavours = Math.abs(particle.pdgCode()) == 5 ? 5 : flavours;
        neutrinos[beam] |= particle.isNeutrino();
      }
    }
    boolean anyHadron = Beams.isHadron(card, 0) || Beams.isHadron(card, 1);
    for (int beam = 0; beam < 2; beam++) {
      boolean high = anyHadron || (protons && neutrinos[beam]);
      usual =
          usual.with(
              "ebeam" + (beam + 1), Beams.isHadron(card, beam) ? "6500" : high ? "1000" : "500");
    }
    usual = usual.with("maxjetflavor", Integer.toString(flavours));
    if (differByPartons(lines) && typed(given, "ktdurham") <= 0 && typed(given, "ptlund") <= 0) {
      double softest = typed(given, "ptj") > 0 ? Math.min(typed(given, "ptj"), XQCUT) : XQCUT;
      usual =
          usual
              .with("ickkw", "1")
              .with("xqcut", Double.toString(softest))
              .with("drjj", "0")
              .with("drjl", "0")
              .with("asrwgtflavor", Integer.toString(flavours));
    }
    boolean interference =
        lines.stream().anyMatch(line -> line.toString().matches("(?s).*\\^\\s*2.*"));
    if (interference) {
      usual = usual.with("dynamical_scale_choice", "3");
    }
    card = card.over(usual.with("use_syst", Boolean.toString(anyHadron && !interference)));
    return Double.isNaN(energy) ? card : card.with("ebeam", Double.toString(energy / 2));
  }

  /** An entry's value if it is typed, and else 0. No default may override it. */
  private static double typed(RunCard given, String name) {
    return given.typed().containsKey(name) ? given.number(name) : 0;
  }

  /**
   * Whether one of the largest processes is the first of the smallest, and light partons or b's.
   */
  private static boolean differByPartons(List<ProcessLine> lines) {
    List<List<Particle>> cores =
        lines.stream()
            .flatMap(line -> line.subprocesses().stream())
            .map(CardDefaults::core)
            .toList();
    List<Particle> smallest = Collections.min(cores, Comparator.comparingInt(List::size));
    int most = cores.stream().mapToInt(List::size).max().orElseThrow();
    for (List<Particle> core : cores) {
      List<Particle> extra = new ArrayList<>(core);
      smallest.forEach(extra::remove);
      extra.removeIf(particle -> particle == Particle.GLUON || Math.abs(particle.pdgCode()) <= 5);
      if (core.size() == most && most > smallest.size() && extra.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** The particles of a process before their decays. */
  private static List<Particle> core(PartonProcess process) {
    List<Particle> core = new ArrayList<>();
    int decayed = 0;
    for (Decay decay : process.decays()) {
      if ((decay.legs() & decayed) == 0) {
        core.add(decay.parent());
      }
      decayed |= decay.legs();
    }
    for (int leg = 0; leg < process.legs(); leg++) {
      if ((decayed >> leg & 1) == 0) {
        core.add(process.particle(leg));
      }
    }
    return core;
  }

  /**
   * The densities for a complete card: those given, or else those of a name, or of the card, or
   * none.
   */
  public static @Nullable PartonDensities densities(
      RunCard card, @Nullable PartonDensities given, @Nullable String name) {
    if (!Beams.isHadron(card, 0) && !Beams.isHadron(card, 1)) {
      if (given != null) {
        throw new InvalidInputException(
            "no beam is a hadron, so the densities of "
                + given.name()
                + " cannot be used; leave them out");
      }
      return null;
    }
    PartonDensities densities =
        given != null ? given : PartonDensities.find(name != null ? name : pdfSet(card));
    if (densities.particle() != Beams.PROTON) {
      throw new InvalidInputException(
          densities.name()
              + " is for the particle "
              + densities.particle()
              + "; take a set for protons");
    }
    return densities;
  }

  /** Whether a card asks for some densities. */
  public static boolean namesPdf(RunCard card) {
    return card.has("pdlabel") && !card.text("pdlabel").matches("none|" + Beams.RADIATION);
  }

  /** A card that names the densities and the seed in use, as far as its entries can. */
  public static RunCard recording(RunCard card, @Nullable PartonDensities densities, long seed) {
    RunCard seeded = card.with("iseed", seed > 0 && seed < 1e15 ? Long.toString(seed) : "0");
    return densities == null
        ? seeded
            .with("lhaid", "default")
            .with("pdlabel", card.number("lpp1") == 0 ? "none" : Beams.RADIATION)
        : seeded.with("lhaid", Integer.toString(densities.id()));
  }

  /** The name or LHAPDF id of the set that a card with a hadron beam asks for. */
  private static String pdfSet(RunCard card) {
    Set<String> labels = new HashSet<>();
    for (int beam = 1; beam <= 2; beam++) {
      String own = card.text("pdlabel" + beam);
      if (card.number("lpp" + beam) != 0) {
        labels.add(own.equals("none") ? card.text("pdlabel") : own);
      }
    }
    if (labels.size() > 1) {
      throw new InvalidInputException("pdlabel1 and pdlabel2 differ; Fierz takes one set for both");
    }
    if (labels.contains("none") || labels.contains(Beams.RADIATION)) {
      throw new InvalidInputException(
          "pdlabel is "
              + labels.iterator().next()
              + ", but a beam is a hadron; name a set, or set lpp1 and lpp2 to 0");
    }
    return LABELLED_SETS.getOrDefault(labels.iterator().next(), card.text("lhaid"));
  }
}
