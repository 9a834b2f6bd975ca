package org.fierz.kinematics.internal.fast.plan;

import java.util.ArrayList;
import java.util.List;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.model.Field;
import org.fierz.kinematics.internal.model.Spin;
import org.fierz.kinematics.process.Decay;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * The legs of a process, all outgoing, in the planner's order: quark 0, antiquark 0, quark 1, ...,
 * the legs without colour, and the gluons. A set of legs is a bit mask in this order.
 *
 * <p>The gluons come in three runs. The <em>anchors</em> keep their places in every amplitude. The
 * <em>placed</em> gluons move, but the process tells them apart, so each of their places needs a
 * recursion of its own. The <em>permuted</em> gluons are interchangeable, and share one.
 */
public final class Legs {
  private final PartonProcess process;
  private final CurrentGraph graph;
  private final int[] processLegs;
  private final double[] masses;
  private final int firstGluon;
  private final int firstPlaced;
  private final int firstPermuted;
  private final List<Decay> polarisedDecays = new ArrayList<>();
  private final double reach;
  private final boolean invariant;
  private int fermions;

  /** With so many anchors; if there is just one, it is the process's first gluon. */
  public Legs(CurrentGraph graph, int anchors) {
    this(graph, anchors, Double.NaN);
  }

  /** The same, with a {@link #reach}. */
  public Legs(CurrentGraph graph, int anchors, double reach) {
    this.graph = graph;
    this.reach = reach;
    invariant = graph.isGaugeInvariant();
    process = graph.process();
    for (Decay decay : process.decays()) {
      if (decay.isPolarised()) {
        polarisedDecays.add(decay);
      }
    }
    List<Integer> order = new ArrayList<>();
    for (int line = 0; line < quarkLines(); line++) {
      order.add(process.quarkLegs().get(line));
      order.add(process.antiquarkLegs().get(line));
    }
    List<Integer> gluons = process.gluonLegs();
    for (int leg = 0; leg < process.legs(); leg++) {
      if (!order.contains(leg) && !gluons.contains(leg)) {
        order.add(leg);
      }
    }
    firstGluon = order.size();
    firstPlaced = firstGluon + anchors;
    List<Integer> alike = largestClass(gluons.subList(anchors == 1 ? 1 : 0, gluons.size()));
    for (int gluon : gluons) {
      if (!alike.contains(gluon)) {
        order.add(gluon);
      }
    }
    firstPermuted = Math.max(firstPlaced, order.size());
    order.addAll(alike);
    processLegs = new int[order.size()];
    masses = new double[order.size()];
    for (int leg = 0; leg < masses.length; leg++) {
      processLegs[leg] = order.get(leg);
      masses[leg] = graph.couplings().parameters().mass(particle(leg));
      fermions |= field(leg).spin() == Spin.FERMION ? 1 << leg : 0;
    }
  }

  private List<Integer> largestClass(List<Integer> gluons) {
    List<Integer> largest = List.of();
    for (int gluon : gluons) {
      List<Integer> alike = new ArrayList<>();
      for (int other : gluons) {
        if (other == gluon || graph.interchangeable(gluon, other)) {
          alike.add(other);
        }
      }
      largest = alike.size() > largest.size() ? alike : largest;
    }
    return largest;
  }

  public PartonProcess process() {
    return process;
  }

  public CurrentGraph graph() {
    return graph;
  }

  /**
   * For a cross section, the widths within which a particle is on shell: see {@link PeakWindow}.
   * NaN for a plain matrix element.
   */
  double reach() {
    return reach;
  }

  /** That of the graph, worked out once. */
  public boolean isGaugeInvariant() {
    return invariant;
  }

  public List<Decay> polarisedDecays() {
    return polarisedDecays;
  }

  public int count() {
    return processLegs.length;
  }

  int all() {
    return (1 << count()) - 1;
  }

  public int quarkLines() {
    return process.quarkLegs().size();
  }

  public int firstGluon() {
    return firstGluon;
  }

  int firstPlaced() {
    return firstPlaced;
  }

  public int firstPermuted() {
    return firstPermuted;
  }

  int permuted() {
    return count() - firstPermuted;
  }

  /** The gluons that are not anchors: the amplitudes have a row for each of their orderings. */
  public int moving() {
    return count() - firstPlaced;
  }

  /** A moving gluon's number in those orderings, where the permuted ones come first. */
  public int letter(int leg) {
    return leg >= firstPermuted ? leg - firstPermuted : permuted() + leg - firstPlaced;
  }

  /** The index of a leg in the process string. */
  public int processLeg(int leg) {
    return processLegs[leg];
  }

  /** The reverse of {@link #processLeg}. */
  public int leg(int processLeg) {
    int leg = 0;
    while (processLegs[leg] != processLeg) {
      leg++;
    }
    return leg;
  }

  /** A set of legs as a bit mask in the order of the process string. */
  int processSet(int set) {
    int found = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      found |= 1 << processLegs[Integer.numberOfTrailingZeros(rest)];
    }
    return found;
  }

  public boolean isIncoming(int leg) {
    return processLegs[leg] < process.incoming();
  }

  /** The particle of a leg, crossed to be outgoing. */
  public Particle particle(int leg) {
    return process.outgoing(processLegs[leg]);
  }

  public Field field(int leg) {
    return Field.of(particle(leg));
  }

  public double mass(int leg) {
    return masses[leg];
  }

  public boolean isFermion(int leg) {
    return (fermions >> leg & 1) != 0;
  }

  /** Whether a leg is a massless fermion, whose helicity is one half of its spinor. */
  public boolean isWeyl(int leg) {
    return isFermion(leg) && masses[leg] == 0;
  }

  public boolean isGluon(int leg) {
    return leg >= firstGluon;
  }

  public boolean isColoured(int leg) {
    return isGluon(leg) || leg < 2 * quarkLines();
  }

  /** The sign of bringing the fermions of {@code first}, then {@code second}, into leg order. */
  int fermiSign(int first, int second) {
    int exchanges = 0;
    for (int rest = first & fermions; rest != 0; rest &= rest - 1) {
      exchanges += Integer.bitCount(second & fermions & (Integer.lowestOneBit(rest) - 1));
    }
    return exchanges % 2 == 0 ? 1 : -1;
  }
}
