package org.fierz.events.internal.cuts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.fierz.InvalidInputException;
import org.fierz.events.internal.cuts.Cuts.Measure;
import org.fierz.events.internal.cuts.Cuts.OnClass;
import org.fierz.events.internal.cuts.Cuts.OnLeg;
import org.fierz.events.internal.cuts.Cuts.OnMass;
import org.fierz.events.internal.cuts.Cuts.OnPair;
import org.fierz.events.internal.cuts.Cuts.Range;
import org.fierz.events.internal.phasespace.Collision;
import org.fierz.formats.card.RunCard;
import org.fierz.kinematics.process.Decay;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/** Gives the entries of a run card their meaning for the legs of one subprocess. */
public final class CutReader {
  /** In GeV. A heavier particle escapes the cuts on single legs and pairs. */
  private static final double UNCUT = 20;

  /** In GeV. A heavier particle counts for ptheavy. */
  private static final double HEAVY = 10;

  private static final List<String> PAIRS =
      List.of("jj", "bb", "ll", "aa", "bj", "aj", "jl", "ab", "bl", "al");

  private final RunCard card;
  private final PartonProcess process;
  private final List<Particle> particles;
  private final Parameters parameters;
  private final ToDoubleFunction<Particle> widths;
  private final int finals;

  /** The incoming legs that have densities. */
  private final int beams;

  /** The products of decays, unless cut_decays is on. */
  private final int exempt;

  /** The letter of each leg in the names of cuts: j, b, l or a; n for a neutrino; - for others. */
  private final char[] kinds;

  private final Set<String> used = new TreeSet<>();
  private final List<OnLeg> legs = new ArrayList<>();
  private final List<OnPair> pairs = new ArrayList<>();
  private final List<OnMass> masses = new ArrayList<>();
  private final List<OnClass> collective = new ArrayList<>();
  private final List<Cuts.Condition> conditions = new ArrayList<>();
  private final int merged;
  private final Cuts cuts;
  private boolean rejectsAll;

  /**
   * For a process, or one that shares its diagrams.
   *
   * @param particles those on the process's legs in the one that is meant
   * @param widths those of the peaks that are sampled
   */
  public CutReader(
      RunCard card,
      PartonProcess process,
      List<Particle> particles,
      Parameters parameters,
      ToDoubleFunction<Particle> widths,
      Collision collision) {
    this.card = card;
    this.process = process;
    this.particles = particles;
    this.parameters = parameters;
    this.widths = widths;
    finals = (1 << particles.size()) - (1 << process.incoming());
    beams = (collision.firstVaries() ? 1 : 0) | (collision.secondVaries() ? 2 : 0);
    int decayed = 0;
    for (Decay decay : process.decays()) {
      decayed |= decay.legs();
    }
    exempt = card.flag("cut_decays") ? 0 : decayed;
    kinds = new char[particles.size()];
    for (int leg = 0; leg < kinds.length; leg++) {
      kinds[leg] = leg < process.incoming() ? '-' : kind(particles.get(leg));
    }
    merged = findMerged();
    readConditions();
    for (int leg = process.incoming(); leg < kinds.length; leg++) {
      for (int other = leg + 1; other < kinds.length; other++) {
        readPair(leg, other);
      }
    }
    for (int leg = process.incoming(); leg < kinds.length; leg++) {
      readLeg(leg);
    }
    readMasses();
    readRanks();
    readSums();
    cuts = new Cuts(legs, pairs, masses, collective, conditions, rejectsAll);
  }

  /** What the card asks of these legs. */
  public Cuts cuts() {
    return cuts;
  }

  /** How the card has the points of these legs drawn. */
  public Optional<Bias> bias() {
    return Bias.of(card, set("j"), set("ln"));
  }

  /** The entries that have a part in them. */
  public Set<String> used() {
    return used;
  }

  private char kind(Particle particle) {
    if (particle.isColoured()) {
      int flavour = particle == Particle.GLUON ? 0 : Math.abs(particle.pdgCode());
      return flavour <= card.number("maxjetflavor") ? 'j' : flavour <= 5 ? 'b' : '-';
    }
    if (particle.isLepton()) {
      return particle.isNeutrino() ? 'n' : 'l';
    }
    return particle == Particle.PHOTON ? 'a' : '-';
  }

  /** The letter of a leg for the cuts on single legs and pairs; - if it escapes them. */
  char cutKind(int leg) {
    return isExempt(leg) || kinds[leg] == 'n' || mass(leg) > UNCUT ? '-' : kinds[leg];
  }

  boolean isExempt(int leg) {
    return (exempt >> leg & 1) != 0;
  }

  private double mass(int leg) {
    return parameters.mass(particles.get(leg));
  }

  private int code(int leg) {
    return Math.abs(particles.get(leg).pdgCode());
  }

  private int where(IntPredicate holds) {
    int set = 0;
    for (int leg = 0; leg < kinds.length; leg++) {
      set |= holds.test(leg) ? 1 << leg : 0;
    }
    return set;
  }

  private int set(String letters) {
    return where(leg -> letters.indexOf(kinds[leg]) >= 0);
  }

  /** The legs that ktdurham and ptlund keep apart; none unless a light parton is there. */
  private int findMerged() {
    if (card.number("ktdurham") <= 0 && card.number("ptlund") <= 0) {
      return 0;
    }
    List<Integer> codes = card.list("pdgs_for_merging_cut");
    int set = where(leg -> codes.contains(code(leg))) & finals & ~exempt;
    return ((set & set("j")) | set("b")) == 0 ? 0 : set;
  }

  /** The jets that xqcut holds off their poles, if the clustering finds them there. */
  int resolved() {
    return card.number("xqcut") > 0 && process.incoming() == 2 ? set("j") : 0;
  }

  /** The legs that ptlund holds off their poles. */
  int separated() {
    return card.number("ptlund") > 0 && (beams != 0 || Integer.bitCount(merged) > 2) ? merged : 0;
  }

  /** Whether an isolation keeps two legs from being collinear. */
  boolean areIsolated(int first, int second) {
    int pair = 1 << first | 1 << second;
    for (Cuts.Condition condition : conditions) {
      if (condition instanceof PhotonIsolation cone
          && (pair >> cone.photon() & 1) != 0
          && (pair & cone.others()) != 0
          && cone.power() > 0) {
        return true;
      }
    }
    return false;
  }

  /** The kT that xqcut or ptlund asks of these legs' jets; 0 without either. */
  public double resolution() {
    return resolved() != 0 ? card.number("xqcut") : separated() != 0 ? card.number("ptlund") : 0;
  }

  /** The name of a cut on two legs, such as drjl; empty if there is none. */
  String pairName(String prefix, int first, int second) {
    String forward = "" + cutKind(first) + cutKind(second);
    String backward = "" + cutKind(second) + cutKind(first);
    String name = PAIRS.contains(forward) ? forward : PAIRS.contains(backward) ? backward : "";
    boolean like =
        kinds[first] == kinds[second] && (kinds[first] != 'l' || areOpposite(first, second));
    return name.isEmpty() || (prefix.equals("mm") && !like) ? "" : prefix + name;
  }

  private boolean areOpposite(int first, int second) {
    return particles.get(first).pdgCode() == -particles.get(second).pdgCode();
  }

  private double number(String name) {
    double value = card.number(name);
    if (value > 0) {
      used.add(name);
    }
    return value;
  }

  private Range range(String low, String high) {
    return Range.of(number(low), number(high));
  }

  private Range range(String name) {
    return name.isEmpty() ? Range.ANY : range(name, name + "max");
  }

  private double byPdgCode(String name, int leg, double otherwise) {
    Double cut =
        card.text(name).equals("{}") || isExempt(leg) ? null : card.byPdgCode(name).get(code(leg));
    if (cut != null) {
      used.add(name);
    }
    return cut != null ? cut : otherwise;
  }

  private Range byPdgCode(String name, int leg) {
    return Range.of(byPdgCode(name + "_min_pdg", leg, 0), byPdgCode(name + "_max_pdg", leg, -1));
  }

  private double ktDurham(int set) {
    return (set & ~merged) == 0 ? Math.max(number("ktdurham"), 0) : 0;
  }

  /** Two jets alone are no shower's emission, so ptlund bounds their pT. */
  private boolean isDijet() {
    return merged == finals && Integer.bitCount(finals & set("jb")) == 2 && kinds.length == 4;
  }

  private void readLeg(int leg) {
    double least = beams == 0 ? 0 : Math.max(ktDurham(1 << leg), isDijet() ? number("ptlund") : 0);
    least = kinds[leg] == 'a' ? Math.max(least, number("ptgmin")) : least;
    Range pt = byPdgCode("pt", leg).and(Range.of(least, -1));
    Range energy = byPdgCode("e", leg);
    Range rapidity = byPdgCode("eta", leg);
    char kind = cutKind(leg);
    if (kind != '-') {
      pt = pt.and(range("pt" + kind));
      energy = energy.and(range("e" + kind));
      rapidity = rapidity.and(range("eta" + kind + "min", "eta" + kind));
    }
    boolean paired = false;
    for (OnPair pair : pairs) {
      paired |= pair.first() == leg || pair.second() == leg;
    }
    if (paired || !pt.isAny() || !energy.isAny() || !rapidity.isAny()) {
      legs.add(new OnLeg(leg, pt, energy, rapidity));
    }
  }

  private void readPair(int first, int second) {
    int pair = 1 << first | 1 << second;
    Range distance = range(pairName("dr", first, second));
    double kt = ktDurham(pair);
    if (kt > 0 || !distance.isAny()) {
      double scaled = beams != 0 && kt > 0 ? kt * number("dparameter") : 0;
      pairs.add(new OnPair(first, second, distance, scaled, beams != 0 ? 0 : kt));
    }
    Range mass = range(pairName("mm", first, second));
    if (mass.low() > mass.high()) {
      double low = mass.high();
      double high = mass.low();
      masses.add(new OnMass(pair, new Range(low, high), false));
    } else {
      add(pair, mass);
    }
    if (code(first) == code(second) && !isExempt(second)) {
      double least = byPdgCode("mxx_min_pdg", first, 0);
      if (least > 0
          && (areOpposite(first, second) || !card.flag("mxx_only_part_antipart", code(first)))) {
        add(pair, Range.of(least, -1));
      }
    }
    if ((pair & ~set("ln")) == 0 && ((pair & set("n")) != 0 || areOpposite(first, second))) {
      add(pair, Measure.VECTOR_SUM, 0, range("ptllmin", "ptllmax"));
    }
  }

  private void add(int set, Range mass) {
    if (!mass.isAny()) {
      masses.add(new OnMass(set, mass, true));
    }
  }

  private void readMasses() {
    if (process.incoming() == 2) {
      add(finals, range("dsqrt_shat"));
    }
    if (set("ln") != 0) {
      add(set("ln"), range("mmnl"));
    } else {
      rejectsAll |= number("mmnl") > 0;
    }
    for (Decay decay : process.decays()) {
      double mass = parameters.mass(decay.parent());
      double width = widths.applyAsDouble(decay.parent());
      if (mass > 0 && !(width > 0)) {
        throw new InvalidInputException(
            "the " + decay.parent() + " decays in " + process + ", so it needs a width");
      }
      if (mass > 0) {
        double reach = number("bwcutoff") * width;
        add(decay.legs(), Range.of(mass - reach, mass + reach));
      }
    }
  }

  /** A least pT for a rank rejects a subprocess with fewer legs, but xptj and its like do not. */
  private void readRanks() {
    add(where(leg -> mass(leg) > HEAVY) & finals, "ptheavy");
    for (String kind : List.of("j", "b", "a", "l")) {
      add(set(kind), "xpt" + kind);
    }
    for (String kind : List.of("j", "l")) {
      List<OnClass> ranks = new ArrayList<>();
      for (int rank = 1; rank <= 4; rank++) {
        String name = "pt" + kind + rank;
        if (rank <= Integer.bitCount(set(kind))) {
          ranks.add(
              new OnClass(set(kind), Measure.RANKED, rank, range(name + "min", name + "max")));
        } else {
          rejectsAll |= number(name + "min") > 0;
        }
      }
      if (kind.equals("j") && ranks.size() > 1 && number("cutuse") > 0) {
        conditions.add(new Cuts.AnyOf(ranks));
      } else {
        ranks.forEach(cut -> add(cut.set(), cut.measure(), cut.rank(), cut.range()));
      }
    }
  }

  private void add(int set, String hardest) {
    if (set != 0) {
      add(set, Measure.RANKED, 1, Range.of(number(hardest), -1));
    }
  }

  private void readSums() {
    if (set("n") != 0) {
      add(set("n"), Measure.VECTOR_SUM, 0, range("misset"));
    }
    for (int rank = 2; rank <= Math.min(4, Integer.bitCount(set("j"))); rank++) {
      add(set("j"), Measure.SCALAR_SUM, rank, range("ht" + rank + "min", "ht" + rank + "max"));
    }
    for (String name : List.of("htj", "iht")) {
      int set = set(name.equals("htj") ? "j" : "jb");
      if (set != 0) {
        add(set, Measure.SCALAR_SUM, Integer.bitCount(set), range(name + "min", name + "max"));
      } else {
        rejectsAll |= number(name + "min") > 0;
      }
    }
  }

  private void add(int set, Measure measure, int rank, Range range) {
    if (!range.isAny()) {
      collective.add(new OnClass(set, measure, rank, range));
    }
  }

  private void readConditions() {
    int jets = set("j");
    if (Integer.bitCount(jets) > 1 && Math.max(number("xetamin"), number("deltaeta")) > 0) {
      conditions.add(new Cuts.TaggingJets(jets, number("xetamin"), number("deltaeta")));
    }
    for (int leg = 0; leg < kinds.length; leg++) {
      int charged = card.flag("isoem") ? set("la") & ~(1 << leg) : 0;
      for (int others : new int[] {jets, charged}) {
        if (kinds[leg] == 'a' && others != 0 && number("ptgmin") > 0) {
          // MadGraph holds the nearest lepton or photon against the profile at a distance of 0.
          double power = Math.abs(number("xn"));
          double share = others == charged && power > 0 ? 0 : number("epsgamma");
          conditions.add(new PhotonIsolation(leg, others, number("r0gamma"), power, share));
        }
      }
    }
    if (separated() != 0 && !isDijet()) {
      List<Double> own = particles.stream().map(parameters::mass).toList();
      int bottoms = where(leg -> code(leg) == 5);
      conditions.add(new LundSeparation(merged, beams, own, bottoms, number("ptlund")));
    }
    if (resolved() != 0) {
      used.add("xqcut");
    }
  }
}
