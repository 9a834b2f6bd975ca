package org.fierz.events.internal.sampler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.fierz.events.internal.phasespace.Point;
import org.fierz.formats.lhe.EventText;
import org.fierz.formats.lhe.LheParticle;
import org.fierz.kinematics.phasespace.FourMomenta;
import org.fierz.kinematics.process.Decay;
import org.fierz.kinematics.process.Particle;

/**
 * Gives a kept point its flavours, helicities, colour flow and resonances. Threads can share it.
 */
final class EventBuilder {
  private static final int FIRST_TAG = 501;

  /** A line of an event, for a leg or for the resonance that decays into a set of legs. */
  private record Entry(int set, Particle particle) {}

  private final Channels channels;
  private final double weight;
  private final double bwcutoff;
  private final Map<Family, HelicityDraw> spins = new ConcurrentHashMap<>();

  /** Every event has this weight, or its negative. */
  EventBuilder(Channels channels, double weight) {
    this.channels = channels;
    this.weight = weight;
    bwcutoff = channels.job.card().number("bwcutoff");
  }

  /** An index from 0, in proportion to the sizes of some terms. */
  static int draw(double[] terms, int start, int count, SplittableRandom random) {
    double left = 0;
    for (int i = 0; i < count; i++) {
      left += Math.abs(terms[start + i]);
    }
    left *= random.nextDouble();
    int index = 0;
    while (index < count - 1 && (left -= Math.abs(terms[start + index])) >= 0) {
      index++;
    }
    return index;
  }

  /** The text of a point that passed. */
  byte[] build(Channel channel, Trials trials, int index, double sign, SplittableRandom random) {
    Family family = channel.family;
    trials.locate(channel, trials.seeds[trials.origins[index]]);
    Point point = trials.point;
    int members = family.members.size();
    int drawn = draw(trials.shares, members * index, members, random);
    Family.Member member = family.members.get(drawn);
    int[] helicities = spins.computeIfAbsent(family, this::findSpins).draw(trials, random);
    List<int[]> lines = channel.ordering.lines();
    List<Entry> entries = entries(family, member, point, lines, random);
    int incoming = family.process.incoming();
    EventText text =
        new EventText(
            entries.size(),
            family.job.number(family.line),
            Math.copySign(weight, sign * trials.shares[members * index + drawn]),
            Math.max(trials.scales.factorisation[0], trials.scales.factorisation[1]),
            1 / family.parameters.inverseAlpha(),
            trials.scales.alphaS);
    double boost = Math.exp(point.rapidity);
    double turn = member.flavours().mirrored() ? -1 : 1;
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
              p[1],
              turn * p[2],
              turn * (plus - minus) / 2,
              (plus + minus) / 2,
              mass,
              isLeg ? helicities[leg] : LheParticle.UNKNOWN_SPIN),
          comesIn ? 0 : mother > 0 ? mother : incoming == 2 ? 2 : 0,
          tags[0],
          tags[1]);
    }
    return text.finish();
  }

  private HelicityDraw findSpins(Family family) {
    return new HelicityDraw(
        channels.all.stream()
            .filter(channel -> channel.family == family)
            .findFirst()
            .orElseThrow());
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
        / family.parameters.width(entry.particle);
  }
}
