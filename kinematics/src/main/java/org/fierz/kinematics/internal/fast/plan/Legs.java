package org.fierz.kinematics.internal.fast.plan;

import java.util.ArrayList;
import java.util.List;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * The legs of a process, all outgoing, in the planner's order: quark 0, antiquark 0, quark 1, ...,
 * the boson, the fixed gluons, the permuted gluons. A set of legs is a bit mask in this order.
 */
public final class Legs {
  private static final int FLAVOURS = 6;

  private final PartonProcess process;
  private final Parameters parameters;
  private final List<Integer> processLegs = new ArrayList<>();
  private final int quarkLines;
  private final int boson;
  private final int firstPermuted;
  private final long[] flavourCodes;
  private final double[] masses;
  private final double[] flavourMasses = new double[FLAVOURS + 1];
  private final boolean[] dirac = new boolean[FLAVOURS + 1];

  /** Without quarks, {@code fixedGluons} of the gluons are held fixed; with quarks, none is. */
  public Legs(PartonProcess process, Parameters parameters, int fixedGluons) {
    this.process = process;
    this.parameters = parameters;
    quarkLines = process.quarkLegs().size();
    for (int line = 0; line < quarkLines; line++) {
      processLegs.add(process.quarkLegs().get(line));
      processLegs.add(process.antiquarkLegs().get(line));
    }
    boson = process.bosonLeg().isPresent() ? processLegs.size() : -1;
    if (boson >= 0) {
      processLegs.add(process.bosonLeg().getAsInt());
    }
    firstPermuted = quarkLines == 0 ? fixedGluons : processLegs.size();
    processLegs.addAll(process.gluonLegs());

    masses = new double[count()];
    flavourCodes = new long[count()];
    for (int leg = 0; leg < count(); leg++) {
      masses[leg] = parameters.mass(particle(leg));
      if (isFermion(leg)) {
        flavourMasses[flavour(leg)] = masses[leg];
        dirac[flavour(leg)] = masses[leg] > 0;
        flavourCodes[leg] = leg % 2 == 0 ? unit(flavour(leg)) : -unit(flavour(leg));
      }
    }
    if (boson >= 0) {
      flavourCodes[boson] = -flavourCode(all());
    }
    for (int down = 1; down < FLAVOURS; down += 2) {
      if (excess(down) != 0 && (dirac[down] || dirac[down + 1])) {
        // A W joins the two flavours in one line, which has one kind of spinor.
        dirac[down] = true;
        dirac[down + 1] = true;
      }
    }
  }

  private static long unit(int flavour) {
    return 1L << (8 * flavour);
  }

  private long flavourCode(int set) {
    long code = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      code += flavourCodes[Integer.numberOfTrailingZeros(rest)];
    }
    return code;
  }

  public int count() {
    return processLegs.size();
  }

  public int all() {
    return (1 << count()) - 1;
  }

  public int quarkLines() {
    return quarkLines;
  }

  public int firstPermuted() {
    return firstPermuted;
  }

  public int permuted() {
    return count() - firstPermuted;
  }

  /** The index of a leg in the process string. */
  public int processLeg(int leg) {
    return processLegs.get(leg);
  }

  public boolean isIncoming(int leg) {
    return processLeg(leg) < 2;
  }

  /** The particle of a leg, crossed to be outgoing. */
  public Particle particle(int leg) {
    return process.outgoing(processLeg(leg));
  }

  public double mass(int leg) {
    return masses[leg];
  }

  public boolean isFermion(int leg) {
    return leg < 2 * quarkLines;
  }

  /** Whether a leg is the photon, Z or W. */
  public boolean isBoson(int leg) {
    return leg == boson;
  }

  /** Whether a leg is a Z or a W, which has three helicities and breaks parity. */
  public boolean isWeak(int leg) {
    return isBoson(leg) && masses[leg] > 0;
  }

  public boolean conservesParity() {
    return boson < 0 || !isWeak(boson);
  }

  /** Whether a leg is on a massless quark line, which needs only two-component spinors. */
  public boolean isWeyl(int leg) {
    return isFermion(leg) && !dirac[flavour(leg)];
  }

  /** The PDG code of a fermion leg's quark. */
  public int flavour(int leg) {
    return Math.abs(particle(leg).pdgCode());
  }

  /** Outgoing quarks less antiquarks of a flavour: zero unless a W couples to it. */
  public int excess(int flavour) {
    int excess = 0;
    for (int leg = 0; isFermion(leg); leg++) {
      if (flavour(leg) == flavour) {
        excess += leg % 2 == 0 ? 1 : -1;
      }
    }
    return excess;
  }

  boolean isFlavourless(int set) {
    return flavourCode(set) == 0;
  }

  /** The PDG code of the one quark or antiquark that a set of legs amounts to, or 0. */
  int netQuark(int set) {
    long code = flavourCode(set);
    for (int flavour = 1; flavour <= FLAVOURS; flavour++) {
      if (Math.abs(code) == unit(flavour)) {
        return code > 0 ? flavour : -flavour;
      }
    }
    return 0;
  }

  boolean isDiracFlavour(int flavour) {
    return dirac[flavour];
  }

  double flavourMass(int flavour) {
    return flavourMasses[flavour];
  }

  /** The sign of bringing the fermions of {@code first}, then {@code second}, into leg order. */
  int fermiSign(int first, int second) {
    int exchanges = 0;
    for (int leg = 0; isFermion(leg); leg++) {
      if ((first >> leg & 1) != 0) {
        exchanges += Integer.bitCount(second & ((1 << leg) - 1));
      }
    }
    return exchanges % 2 == 0 ? 1 : -1;
  }

  /** The boson's coupling to one chirality of a flavour. */
  double bosonCoupling(int flavour, boolean left) {
    boolean up = flavour % 2 == 0;
    double e = parameters.electricCharge();
    double charge = up ? 2.0 / 3 : -1.0 / 3;
    double sin2 = parameters.sin2ThetaW();
    if (!isWeak(boson)) {
      return e * charge;
    }
    if (flavourCodes[boson] != 0) {
      return left ? e / Math.sqrt(2 * sin2) : 0;
    }
    double isospin = up ? 0.5 : -0.5;
    return e * ((left ? isospin : 0) - charge * sin2) / Math.sqrt(sin2 * (1 - sin2));
  }
}
