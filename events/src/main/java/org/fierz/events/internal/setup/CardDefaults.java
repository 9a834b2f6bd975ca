package org.fierz.events.internal.setup;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.fierz.InvalidInputException;
import org.fierz.events.pdf.PartonDensities;
import org.fierz.formats.card.RunCard;
import org.fierz.io.Digits;
import org.fierz.kinematics.process.Parameters;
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

  /** Sets are named by three decimals of alpha_s. */
  private static final double SAME_COUPLING = 5e-4;

  private CardDefaults() {}

  /**
   * Completes a card.
   *
   * @param protons whether a beam that is one parton comes from a proton, as one with a label does
   * @param energy of the beams together, or NaN
   */
  public static RunCard complete(
      RunCard given,
      List<ProcessLine> lines,
      boolean protons,
      double energy,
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
    noteUnusedScale(given, "scale", "fixed_ren_scale", notes);
    noteUnusedScale(given, "dsqrt_q2fact1", "fixed_fac_scale1", notes);
    noteUnusedScale(given, "dsqrt_q2fact2", "fixed_fac_scale2", notes);
    if (card.number("xqcut") > 0) {
      String value = card.text("xqcut");
      Map<String, String> implied =
          card.flag("auto_ptj_mjj")
              ? Map.of("ptj", value, "mmjj", value, "drjj", "0", "drjl", "0")
              : Map.of("drjj", "0", "drjl", "0");
      for (String name : implied.keySet().stream().sorted().toList()) {
        card = card.with(name, Objects.requireNonNull(implied.get(name)));
        if (given.has(name) && given.number(name) != card.number(name)) {
          notes.accept(
              "xqcut sets "
                  + name
                  + " to "
                  + card.text(name)
                  + ", in place of "
                  + given.text(name));
        }
      }
    }
    if (card.number("ickkw") > 0) {
      requireJetsAloneWeighted(card, all);
    }
    if (card.number("ickkw") > 0 && card.number("xqcut") <= 0) {
      notes.accept(
          "ickkw is 1 without an xqcut, so alpha_s is taken at any kT that the cuts leave");
    }
    return card;
  }

  /** A whole run card lists each fixed scale at its default, beside a switch that is off. */
  private static void noteUnusedScale(
      RunCard given, String scale, String fixed, Consumer<String> notes) {
    boolean chosen =
        given.has(scale)
            && (!given.has(fixed) || given.number(scale) != RunCard.defaults().number(scale));
    if (chosen && !given.flag(fixed)) {
      notes.accept(
          scale + " is not used while " + fixed + " is False; fixed_scale fixes all scales");
    }
  }

  /** Says so if an alpha_s other than the default gives way to that of the densities. */
  public static void noteUnusedCoupling(
      Parameters parameters, PartonDensities densities, Consumer<String> notes) {
    double given = parameters.alphaS();
    double own = densities.coupling().atZMass();
    if (given != Parameters.defaults().alphaS() && Math.abs(given - own) > SAME_COUPLING) {
      notes.accept(
          String.format(
              Locale.ROOT,
              "alpha_s = %s is not used: %s has its own, which is %.4f at M_Z",
              Digits.brief(given),
              densities.name(),
              own));
    }
  }

  /** MadGraph gives quarks up to asrwgtflavor their own alpha_s, even if they are no jets. */
  private static void requireJetsAloneWeighted(RunCard card, List<PartonProcess> all) {
    for (PartonProcess process : card.has("asrwgtflavor") ? all : List.<PartonProcess>of()) {
      for (Particle particle : process.particles()) {
        int flavour = Math.abs(particle.pdgCode());
        if (flavour > card.number("maxjetflavor") && flavour <= card.number("asrwgtflavor")) {
          throw new InvalidInputException(
              "asrwgtflavor over maxjetflavor would change the result of "
                  + process
                  + ", and Fierz lacks it; make the two equal");
        }
      }
    }
  }

  private static RunCard forDecay(RunCard given, List<PartonProcess> all, double energy) {
    if (!Double.isNaN(energy)) {
      throw new InvalidInputException("a decay has no beams, so it takes no energy");
    }
    if (all.stream().anyMatch(process -> process.particle(0) != all.get(0).particle(0))) {
      throw new InvalidInputException("the widths of different particles cannot be added");
    }
    return given.over(RunCard.defaults().withoutCuts()).with("lpp", "0");
  }

  private static RunCard forCollision(
      RunCard given, List<ProcessLine> lines, boolean protons, double energy) {
    RunCard card = given;
    boolean bottom = false;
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
      bottom |= particles.contains(Particle.BOTTOM) || particles.contains(Particle.ANTI_BOTTOM);
    }
    boolean first = card.number("lpp1") != 0;
    boolean second = card.number("lpp2") != 0;
    String lepton = first || second ? "1000" : "500";
    RunCard usual =
        RunCard.defaults()
            .with("ebeam1", first ? "6500" : lepton)
            .with("ebeam2", second ? "6500" : lepton)
            .with("maxjetflavor", bottom ? "5" : "4");
    if (differOnlyByJets(lines)) {
      usual = usual.with("ickkw", "1").with("xqcut", "30").with("drjj", "0").with("drjl", "0");
    }
    card = card.over(usual);
    return Double.isNaN(energy) ? card : card.with("ebeam", Double.toString(energy / 2));
  }

  private static boolean differOnlyByJets(List<ProcessLine> lines) {
    Set<Integer> sizes = new HashSet<>();
    Set<Set<List<Particle>>> cores = new HashSet<>();
    for (ProcessLine line : lines) {
      Set<List<Particle>> own = new HashSet<>();
      for (PartonProcess process : line.subprocesses()) {
        sizes.add(process.legs());
        own.add(
            process.particles().subList(2, process.legs()).stream()
                .filter(particle -> !particle.isColoured() || Math.abs(particle.pdgCode()) == 6)
                .sorted()
                .toList());
      }
      cores.add(own);
    }
    return sizes.size() > 1 && cores.size() == 1 && lines.size() > 1;
  }

  /**
   * The densities for a complete card: those given, or else those of a name, or of the card, or
   * none.
   */
  public static @Nullable PartonDensities densities(
      RunCard card, @Nullable PartonDensities given, @Nullable String name) {
    if (card.number("lpp1") == 0 && card.number("lpp2") == 0) {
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
    return card.has("pdlabel") && !card.text("pdlabel").equals("none");
  }

  /** A card that names the densities and the seed in use, as far as its entries can. */
  public static RunCard recording(RunCard card, @Nullable PartonDensities densities, long seed) {
    RunCard seeded = card.with("iseed", seed > 0 && seed < 1e15 ? Long.toString(seed) : "0");
    return densities == null
        ? seeded.with("pdlabel", "none")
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
    if (labels.contains("none")) {
      throw new InvalidInputException(
          "pdlabel is none, but a beam is a hadron; name a set, or set lpp1 and lpp2 to 0");
    }
    return LABELLED_SETS.getOrDefault(labels.iterator().next(), card.text("lhaid"));
  }
}
