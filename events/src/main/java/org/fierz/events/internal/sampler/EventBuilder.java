package org.fierz.events.internal.sampler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.fierz.events.internal.channel.Family;
import org.fierz.events.internal.channel.Ordering;
import org.fierz.events.internal.phasespace.Point;
import org.fierz.events.internal.scales.PointScales;
import org.fierz.events.internal.setup.Job;
import org.fierz.events.internal.variations.Variations;
import org.fierz.formats.lhe.EventText;
import org.fierz.formats.lhe.LheParticle;
import org.fierz.formats.lhe.ScaleRecord;
import org.fierz.kinematics.phasespace.FourMomenta;
import org.fierz.kinematics.process.Decay;
import org.fierz.kinematics.process.Particle;

/** Gives a kept point its flavours, azimuth, colour flow and resonances. Threads can share it. */
final class EventBuilder {
  private static final int FIRST_TAG = 501;

  /** A line of an event, for a leg or for the resonance that decays into a set of legs. */
  private record Entry(int set, Particle particle) {}

  private final Job job;
  private final Variations variations;
  private final boolean recordsScales;
  private final double weight;
  private final double bwcutoff;
  private final boolean merged;

  /** An event within the bounds has this weight, or its negative. */
  EventBuilder(Job job, double weight, Variations variations) {
    this.job = job;
    this.variations = variations;
    recordsScales = job.incoming() == 2 && job.card().flag("use_syst");
    this.weight = weight;
    bwcutoff = job.card().number("bwcutoff");
    merged = job.incoming() == 2 && job.card().number("ickkw") > 0;
  }

  /** An index from 0, in proportion to the sizes of some shares. */
  static int draw(double[] shares, SplittableRandom random) {
    double left = random.nextDouble();
    int index = 0;
    while (index < shares.length - 1 && (left -= Math.abs(shares[index])) >= 0) {
      index++;
    }
    return index;
  }

  /** Adds the event of a chosen point, with so many times the common weight. */
  void add(Trial trial, double load, EventText text) {
    Family family = trial.channel.family;
    Trials trials = Trials.ofThread();
    SplittableRandom random = trials.locate(trial);
    PointScales scales = trials.scales;
    int drawn = draw(trial.shares, random);
    Family.Member member = family.members.get(drawn);
    List<int[]> lines = trial.channel.lines;
    List<Entry> entries = entries(family, member, trials.point, lines, random);
    double own =
        Math.copySign(
            weight * load / trial.bias,
            trial.ratios[trial.ratios.length - 1] * trial.shares[drawn]);
    text.begin(
        entries.size(),
        family.line,
        own,
        Math.max(scales.factorisation[0], scales.factorisation[1]),
        1 / family.parameters.inverseAlpha(),
        scales.alphaS);
    addParticles(
        trial,
        entries,
        lines,
        member.flavours().mirrored(),
        2 * Math.PI * random.nextDouble(),
        text);
    if (merged) {
      scales.findMatchingScales(family.masses.length, Math.sqrt(family.collision.s()), trials.room);
      double[] byRow = new double[entries.size()];
      for (int row = 2; row < byRow.length; row++) {
        int set = entries.get(row).set;
        byRow[row] =
            Integer.bitCount(set) == 1 ? trials.room[Integer.numberOfTrailingZeros(set)] : 0;
      }
      text.addMatchingScales(byRow);
    }
    if (recordsScales) {
      ScaleRecord record = ScaleRecords.of(job, trial, drawn, random);
      text.add(record);
      if (variations.count() > 0) {
        text.addWeights(own, variations.factors(record));
      }
    }
    text.end();
  }

  private static void addParticles(
      Trial trial,
      List<Entry> entries,
      List<int[]> lines,
      boolean mirrored,
      double azimuth,
      EventText text) {
    Family family = trial.channel.family;
    Point point = Trials.ofThread().point;
    int incoming = family.process.incoming();
    double boost =
        Math.exp(family.collision.rapidity()) * Math.sqrt(point.fractions[0] / point.fractions[1]);
    double turn = mirrored ? -1 : 1;
    double cosine = Math.cos(azimuth);
    double sine = Math.sin(azimuth);
    double[] p = new double[4];
    for (int place = 0; place < entries.size(); place++) {
      Entry entry = entries.get(place);
      boolean isLeg = Integer.bitCount(entry.set) == 1;
      int leg = Integer.numberOfTrailingZeros(entry.set);
      point.sum(entry.set, p);
      double mass = isLeg ? family.masses[leg] : Math.sqrt(Math.max(0, FourMomenta.square(p, 0)));
      // The smaller light-cone component comes from the mass shell, so no digits cancel.
      double large = p[0] + Math.abs(p[3]);
      double small = (mass * mass + p[1] * p[1] + p[2] * p[2]) / large;
      double plus = (p[3] >= 0 ? large : small) * boost;
      double minus = (p[3] >= 0 ? small : large) / boost;
      int mother = 0;
      for (int other = 0; other < place; other++) {
        mother = (entries.get(other).set & entry.set) == entry.set ? other + 1 : mother;
      }
      boolean comesIn = place < incoming;
      int[] tags = new int[2];
      for (int line = 0; line < lines.size(); line++) {
        int first = entry.set >> lines.get(line)[0] & 1;
        if (first != (entry.set >> lines.get(line)[1] & 1)) {
          tags[(first == 1) != comesIn ? 0 : 1] = FIRST_TAG + line;
        }
      }
      text.add(
          new LheParticle(
              entry.particle.pdgCode(),
              comesIn ? LheParticle.INCOMING : isLeg ? LheParticle.OUTGOING : LheParticle.RESONANCE,
              comesIn ? 0 : Math.max(mother, 1),
              cosine * p[1] - sine * p[2],
              turn * (sine * p[1] + cosine * p[2]),
              turn * (plus - minus) / 2,
              (plus + minus) / 2,
              mass,
              isLeg ? trial.helicities[leg] : LheParticle.UNKNOWN_SPIN),
          comesIn ? 0 : mother > 0 ? mother : incoming == 2 ? 2 : 0,
          tags[0],
          tags[1]);
    }
  }

  /** The incoming legs, the resonances with the outer first, and the final legs as written. */
  private List<Entry> entries(
      Family family,
      Family.Member member,
      Point point,
      List<int[]> lines,
      SplittableRandom random) {
    List<Integer> places = new ArrayList<>(member.legs());
    // A channel stands for every relabelling of like gluons.
    for (List<Integer> gluons : family.likeGluons) {
      for (int i = gluons.size() - 1; i > 0; i--) {
        Collections.swap(places, gluons.get(i), gluons.get(random.nextInt(i + 1)));
      }
    }
    List<Entry> entries = new ArrayList<>();
    for (int place = 0; place < places.size(); place++) {
      int leg = places.indexOf(place);
      entries.add(new Entry(1 << leg, member.flavours().particles().get(leg)));
    }
    entries.addAll(family.process.incoming(), resonances(family, point, lines));
    return entries;
  }

  /** Those of the decay chain, and then any others in their windows that fit in, nearest first. */
  private List<Entry> resonances(Family family, Point point, List<int[]> lines) {
    if (family.resonances.isEmpty() && family.process.decays().isEmpty()) {
      return List.of();
    }
    List<Entry> found = new ArrayList<>();
    for (Decay decay : family.process.decays()) {
      found.add(new Entry(decay.legs(), decay.parent()));
    }
    List<Entry> others = new ArrayList<>();
    family.resonances.forEach(
        (set, particles) -> particles.forEach(particle -> others.add(new Entry(set, particle))));
    others.removeIf(
        entry ->
            !(widthsOff(family, point, entry) <= bwcutoff)
                || family.process.isKeptOffShell(entry.set, entry.particle)
                || !Ordering.carries(entry.particle, Ordering.crossing(lines, entry.set)));
    others.sort(Comparator.comparingDouble(entry -> widthsOff(family, point, entry)));
    for (Entry other : others) {
      if (found.stream().allMatch(entry -> isNestedOrApart(entry.set, other.set))) {
        found.add(other);
      }
    }
    found.sort(Comparator.comparingInt(entry -> -Integer.bitCount(entry.set)));
    return found;
  }

  private static boolean isNestedOrApart(int a, int b) {
    return a != b && ((a & b) == 0 || (a & b) == a || (a & b) == b);
  }

  private static double widthsOff(Family family, Point point, Entry entry) {
    return Math.abs(Math.sqrt(point.invariant(entry.set)) - family.parameters.mass(entry.particle))
        / family.sampled.width(entry.particle);
  }
}
