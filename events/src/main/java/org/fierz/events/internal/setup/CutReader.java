package org.fierz.events.internal.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.fierz.InvalidInputException;
import org.fierz.events.internal.setup.Cuts.Measure;
import org.fierz.events.internal.setup.Cuts.OnClass;
import org.fierz.events.internal.setup.Cuts.OnLeg;
import org.fierz.events.internal.setup.Cuts.OnMass;
import org.fierz.events.internal.setup.Cuts.OnPair;
import org.fierz.events.internal.setup.Cuts.Range;
import org.fierz.formats.card.RunCard;
import org.fierz.kinematics.process.Decay;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.kinematics.process.ProcessLine;

/** Gives the entries of a run card their meaning for the legs of one subprocess. */
public final class CutReader {
  /** In GeV. A heavier particle is no jet, whatever maxjetflavor is. */
  private static final double HEAVY = 20;

  private static final List<String> PAIRS =
      List.of("jj", "bb", "ll", "aa", "bj", "aj", "jl", "ab", "bl", "al");

  private final RunCard card;
  private final PartonProcess process;
  private final List<Particle> particles;
  private final Parameters parameters;
  private final boolean hadronic;
  private final int decayed;

  private final Set<String> used = new TreeSet<>();
  private final List<OnLeg> legs = new ArrayList<>();
  private final List<OnPair> pairs = new ArrayList<>();
  private final List<OnMass> masses = new ArrayList<>();
  private final List<OnClass> collective = new ArrayList<>();

  /**
   * For a process, or one that shares its diagrams.
   *
   * @param particles those on the process's legs in the one that is meant
   * @param hadronic whether a beam has parton densities
   */
  public CutReader(
      RunCard card,
      PartonProcess process,
      List<Particle> particles,
      Parameters parameters,
      boolean hadronic) {
    this.card = card;
    this.process = process;
    this.particles = particles;
    this.parameters = parameters;
    this.hadronic = hadronic;
    decayed = process.decays().stream().mapToInt(Decay::legs).reduce(0, (a, b) -> a | b);
  }

  /** The letter of a leg in the names of cuts: j, b, l or a; n for a neutrino, h if heavy. */
  char kind(int leg) {
    Particle particle = particles.get(leg);
    if (leg < process.incoming() || isExempt(leg)) {
      return '-';
    }
    if (parameters.mass(particle) > HEAVY) {
      return 'h';
    }
    if (particle.isColoured()) {
      int flavour = particle == Particle.GLUON ? 0 : Math.abs(particle.pdgCode());
      return flavour <= card.number("maxjetflavor") ? 'j' : flavour <= 5 ? 'b' : 'h';
    }
    if (particle.isLepton()) {
      return particle.isNeutrino() ? 'n' : 'l';
    }
    return particle == Particle.PHOTON ? 'a' : 'h';
  }

  boolean isExempt(int leg) {
    return (decayed >> leg & 1) != 0 && !card.flag("cut_decays");
  }

  /** The legs that are jets and come from no decay. */
  public int jets() {
    return set("j") & ~decayed;
  }

  private int set(String kinds) {
    int set = 0;
    for (int leg = 0; leg < particles.size(); leg++) {
      set |= kinds.indexOf(kind(leg)) >= 0 ? 1 << leg : 0;
    }
    return set;
  }

  /** The name of a cut on two legs, such as drjl; empty if there is none. */
  String pairName(String prefix, int first, int second) {
    String forward = "" + kind(first) + kind(second);
    String backward = "" + kind(second) + kind(first);
    String name = PAIRS.contains(forward) ? forward : PAIRS.contains(backward) ? backward : "";
    boolean like =
        kind(first) == kind(second)
            && (kind(first) != 'l' || particles.get(first) == particles.get(second).antiparticle());
    return name.isEmpty() || (prefix.equals("mm") && !like) ? "" : prefix + name;
  }

  /** The cuts. Call it once. */
  public Cuts read() {
    readLegs();
    readMasses();
    readClasses();
    return new Cuts(
        List.copyOf(legs), List.copyOf(pairs), List.copyOf(masses), List.copyOf(collective));
  }

  private void readLegs() {
    for (int leg = process.incoming(); leg < particles.size(); leg++) {
      for (int other = leg + 1; other < particles.size(); other++) {
        readPair(leg, other);
      }
    }
    for (int leg = process.incoming(); leg < particles.size(); leg++) {
      readLeg(leg);
    }
  }

  /** The entries that cut some subprocess of a job. */
  public static List<String> inForce(Job job) {
    Set<String> names = new TreeSet<>();
    if (job.card().number("xqcut") > 0) {
      names.add("xqcut");
    }
    for (ProcessLine line : job.lines()) {
      for (PartonProcess process : line.subprocesses()) {
        CutReader reader = of(job, process);
        reader.readLegs();
        reader.readMasses();
        reader.readClasses();
        names.addAll(reader.used);
      }
    }
    return List.copyOf(names);
  }

  /** Whether a subprocess has a jet, and more than one way back to 2 -> 2. */
  public static boolean isClusteringAmbiguous(Job job, PartonProcess process) {
    return process.legs() - process.incoming() > 2 && of(job, process).jets() != 0;
  }

  private static CutReader of(Job job, PartonProcess process) {
    return new CutReader(
        job.card(), process, process.particles(), job.parameters(), job.beams().isHadronic());
  }

  private double number(String name) {
    double value = card.number(name);
    if (value > 0) {
      used.add(name);
    }
    return value;
  }

  private Map<Integer, Double> byPdgCode(String name) {
    Map<Integer, Double> cuts = card.byPdgCode(name);
    if (!cuts.isEmpty()) {
      used.add(name);
    }
    return cuts;
  }

  private Range range(String low, String high) {
    return Range.of(number(low), number(high));
  }

  private Range range(String name) {
    return name.isEmpty() ? Range.ANY : range(name, name + "max");
  }

  private Range byPdgCode(String name, int leg) {
    int code = isExempt(leg) ? 0 : Math.abs(particles.get(leg).pdgCode());
    return Range.of(
        byPdgCode(name + "_min_pdg").getOrDefault(code, 0.0),
        byPdgCode(name + "_max_pdg").getOrDefault(code, -1.0));
  }

  private double ktDurham(int leg) {
    boolean counts = particles.get(leg).isColoured() && (decayed >> leg & 1) == 0;
    return counts ? Math.max(number("ktdurham"), 0) : 0;
  }

  private void readLeg(int leg) {
    Range pt = byPdgCode("pt", leg).and(Range.of(hadronic ? ktDurham(leg) : 0, -1));
    Range energy = byPdgCode("e", leg);
    Range rapidity = byPdgCode("eta", leg);
    char kind = kind(leg);
    if ("jbla".indexOf(kind) >= 0) {
      pt = pt.and(range("pt" + kind));
      energy = energy.and(range("e" + kind));
      rapidity = rapidity.and(range("eta" + kind + "min", "eta" + kind));
    }
    boolean paired = pairs.stream().anyMatch(pair -> pair.first() == leg || pair.second() == leg);
    if (paired || !pt.isAny() || !energy.isAny() || !rapidity.isAny()) {
      legs.add(new OnLeg(leg, pt, energy, rapidity));
    }
  }

  private void readPair(int first, int second) {
    Range distance = range(pairName("dr", first, second));
    double kt = Math.min(ktDurham(first), ktDurham(second));
    if (kt > 0 || !distance.isAny()) {
      pairs.add(
          new OnPair(
              first,
              second,
              distance,
              hadronic && kt > 0 ? kt * number("dparameter") : 0,
              hadronic ? 0 : kt));
    }
    Range mass = range(pairName("mm", first, second));
    int code = Math.abs(particles.get(first).pdgCode());
    if (code == Math.abs(particles.get(second).pdgCode())
        && !isExempt(first)
        && !isExempt(second)) {
      mass = mass.and(Range.of(byPdgCode("mxx_min_pdg").getOrDefault(code, 0.0), -1));
    }
    add(1 << first | 1 << second, mass);
  }

  private void add(int set, Range mass) {
    if (set != 0 && !mass.isAny()) {
      masses.add(new OnMass(set, mass, true));
    }
  }

  private void readMasses() {
    int finals = (1 << particles.size()) - (1 << process.incoming());
    add(finals, range("dsqrt_shat"));
    if (set("ln") != 0) {
      add(set("ln"), range("mmnl"));
    }
    for (Decay decay : process.decays()) {
      if (parameters.mass(decay.parent()) > 0 && !(parameters.width(decay.parent()) > 0)) {
        throw new InvalidInputException(
            "the " + decay.parent() + " decays in " + process + ", so it needs a width");
      }
      if (parameters.mass(decay.parent()) > 0) {
        add(decay.legs(), window(decay.parent()));
      }
    }
    for (int set = finals; set != 0; set = (set - 1) & finals) {
      for (Particle inside :
          Integer.bitCount(set) > 1 ? process.propagators(set) : List.<Particle>of()) {
        if (process.isKeptOffShell(set, inside)) {
          masses.add(new OnMass(set, window(inside), false));
        }
      }
    }
  }

  private Range window(Particle resonance) {
    double reach = number("bwcutoff") * parameters.width(resonance);
    return Range.of(parameters.mass(resonance) - reach, parameters.mass(resonance) + reach);
  }

  private void readClasses() {
    add(set("n"), Measure.VECTOR_SUM, 0, range("misset"));
    add(set("h"), Measure.RANKED, 1, Range.of(number("ptheavy"), -1));
    for (String kind : List.of("j", "b", "a", "l")) {
      add(set(kind), Measure.RANKED, 1, Range.of(number("xpt" + kind), -1));
    }
    for (int rank = 1; rank <= 4; rank++) {
      for (String kind : List.of("j", "l")) {
        String name = "pt" + kind + rank;
        if (rank <= Integer.bitCount(set(kind))) {
          add(set(kind), Measure.RANKED, rank, range(name + "min", name + "max"));
        }
      }
      if (rank > 1 && rank <= Integer.bitCount(set("j"))) {
        add(set("j"), Measure.SCALAR_SUM, rank, range("ht" + rank + "min", "ht" + rank + "max"));
      }
    }
    add(set("j"), Measure.SCALAR_SUM, particles.size(), range("htjmin", "htjmax"));
    add(set("jb"), Measure.SCALAR_SUM, particles.size(), range("ihtmin", "ihtmax"));
  }

  private void add(int set, Measure measure, int rank, Range range) {
    if (set != 0 && !range.isAny()) {
      collective.add(new OnClass(set, measure, rank, range));
    }
  }
}
