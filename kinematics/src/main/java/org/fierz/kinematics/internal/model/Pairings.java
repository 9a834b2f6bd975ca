package org.fierz.kinematics.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fierz.colour.ColourContent;
import org.fierz.internal.Permutations;
import org.fierz.kinematics.process.Particle;

/**
 * Numbers the quarks and antiquarks of a process for the colour algebra, all taken as outgoing.
 *
 * <p>The flavours fall into groups that no line joins. Larger groups come first, and among equals
 * those with several flavours; within a group, flavours with spare quarks come first. So the
 * pairings depend neither on the order of the legs nor on the names of the flavours.
 */
public final class Pairings {
  private static final List<Particle> FLAVOURS =
      List.of(
          Particle.UP,
          Particle.DOWN,
          Particle.STRANGE,
          Particle.CHARM,
          Particle.BOTTOM,
          Particle.TOP);

  private final LegClasses classes;
  private final List<Integer> quarks = new ArrayList<>();
  private final List<Integer> antiquarks = new ArrayList<>();
  private final ColourContent content;

  Pairings(LegClasses classes, QuarkLines lines) {
    this.classes = classes;
    int[] groups = groups(lines);
    int[] ranks = new int[groups.length];
    for (int flavour = 0; flavour < groups.length; flavour++) {
      int size = 0;
      for (int other = 0; other < groups.length; other++) {
        if (groups[other] == groups[flavour]) {
          size += 8 * legs(FLAVOURS.get(other)).size() + 1;
        }
      }
      Particle quark = FLAVOURS.get(flavour);
      int spare = legs(quark).size() - legs(quark.antiparticle()).size();
      ranks[flavour] = (((128 - size) * 8 + groups[flavour]) * 32 + 16 - spare) * 8 + flavour;
    }
    Arrays.sort(ranks);
    for (int rank : ranks) {
      quarks.addAll(legs(FLAVOURS.get(rank % 8)));
      antiquarks.addAll(legs(FLAVOURS.get(rank % 8).antiparticle()));
    }
    content = content(lines);
  }

  /** For each flavour, the first one of its group. */
  private int[] groups(QuarkLines lines) {
    int[] groups = Permutations.identity(FLAVOURS.size());
    for (int row = 0; row < classes.classes(); row++) {
      for (int column = 0; column < classes.classes(); column++) {
        if (lines.joins(row, column)) {
          int a = groups[FLAVOURS.indexOf(Vertices.particle(classes.fieldOfClass(row)))];
          int b = groups[FLAVOURS.indexOf(Vertices.particle(classes.fieldOfClass(column).anti()))];
          for (int flavour = 0; flavour < groups.length; flavour++) {
            groups[flavour] = groups[flavour] == Math.max(a, b) ? Math.min(a, b) : groups[flavour];
          }
        }
      }
    }
    return groups;
  }

  private List<Integer> legs(Particle particle) {
    List<Integer> legs = new ArrayList<>();
    for (int leg = 0; leg < classes.legs(); leg++) {
      if (classes.field(leg).particle() == particle) {
        legs.add(leg);
      }
    }
    return legs;
  }

  private ColourContent content(QuarkLines lines) {
    List<List<Integer>> pairings = new ArrayList<>();
    List<List<Integer>> singlets = new ArrayList<>();
    int[] partners = Permutations.identity(quarks.size());
    char[] names = new char[partners.length];
    do {
      List<Integer> pairing = new ArrayList<>();
      for (int quark = 0; quark < partners.length; quark++) {
        pairing.add(partners[quark]);
        names[quark] =
            QuarkLines.line(
                classes.classOf(quarks.get(quark)),
                classes.classOf(antiquarks.get(partners[quark])));
      }
      if (!lines.singlets(names).isEmpty()) {
        pairings.add(pairing);
        singlets.add(lines.singlets(names));
      }
    } while (Permutations.next(partners));
    return ColourContent.of(gluonLegs().size(), pairings, singlets);
  }

  public List<Integer> quarkLegs() {
    return List.copyOf(quarks);
  }

  public List<Integer> antiquarkLegs() {
    return List.copyOf(antiquarks);
  }

  public List<Integer> gluonLegs() {
    return List.copyOf(legs(Particle.GLUON));
  }

  public ColourContent content() {
    return content;
  }
}
