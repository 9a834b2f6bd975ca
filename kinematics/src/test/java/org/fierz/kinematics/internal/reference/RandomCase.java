package org.fierz.kinematics.internal.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/** A process in any crossing and leg order, with masses, Nc, helicities and points in any frame. */
record RandomCase(
    PartonProcess process,
    Parameters parameters,
    Helicities helicities,
    int points,
    double[] momenta) {
  private static final List<Particle> QUARKS =
      List.of(
          Particle.UP,
          Particle.DOWN,
          Particle.STRANGE,
          Particle.CHARM,
          Particle.BOTTOM,
          Particle.TOP);
  private static final List<Integer> QUARK_LINES = List.of(0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 4);
  private static final List<Particle> BOSONS =
      List.of(Particle.PHOTON, Particle.Z, Particle.W_PLUS);

  /**
   * Up to four quark lines, and up to {@code maxLegs} legs but for the many lines that need more.
   */
  static RandomCase of(long seed, int maxLegs) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    PartonProcess process = process(random, maxLegs);
    Parameters parameters = Parameters.defaults().withNc(pick(random, List.of(2, 3, 3, 4, 7, 50)));
    for (Particle quark : QUARKS) {
      double mass = random.nextInt(3) == 0 ? 1 + 99 * random.nextDouble() : 0;
      parameters = parameters.withMass(quark, mass);
    }
    return at(process.in(parameters), parameters, random, seed);
  }

  /** Points and helicities for a process. */
  static RandomCase at(PartonProcess process, Parameters parameters, Random random, long seed) {
    int points = 1 + random.nextInt(process.legs() < 6 ? 5 : 1);
    double[] momenta = new double[4 * process.legs() * points];
    new Rambo(process, parameters, 1000, seed).fill(0, points, momenta);
    for (int boosts = random.nextInt(3); boosts > 0; boosts--) {
      boost(momenta, 1 + random.nextInt(3), 2 * random.nextDouble() - 1);
    }
    if (random.nextBoolean()) {
      int leg = random.nextInt(process.legs());
      int axis = 1 + random.nextInt(3);
      align(momenta, leg, axis, random.nextBoolean());
      double mass = parameters.mass(process.particle(leg));
      if (mass > 50 && points == 1) {
        stop(momenta, leg, axis, mass);
      }
    }
    return new RandomCase(process, parameters, helicities(random, process), points, momenta);
  }

  private static PartonProcess process(Random random, int maxLegs) {
    List<Particle> flavours = new ArrayList<>(QUARKS);
    Collections.shuffle(flavours, random);
    flavours = flavours.subList(0, 1 + random.nextInt(4));
    List<Particle> legs = new ArrayList<>();
    for (int lines = pick(random, QUARK_LINES); lines > 0; lines--) {
      Particle quark = pick(random, flavours);
      legs.addAll(List.of(quark, quark.antiparticle()));
    }
    if (!legs.isEmpty() && legs.size() <= maxLegs + 1 && random.nextBoolean()) {
      Particle boson = pick(random, BOSONS);
      if (boson == Particle.W_PLUS) {
        boson = legs.get(0).isUpType() ? Particle.W_PLUS : Particle.W_MINUS;
        legs.set(0, legs.get(0).weakPartner());
      }
      legs.add(boson);
    }
    int count = 4 + random.nextInt(maxLegs - 3);
    while (legs.size() < count) {
      legs.add(Particle.GLUON);
    }
    Collections.shuffle(legs, random);
    legs.set(0, legs.get(0).antiparticle());
    legs.set(1, legs.get(1).antiparticle());
    return PartonProcess.of(legs);
  }

  /** Random helicities; most choices balance the quarks', since the others so often give zero. */
  private static Helicities helicities(Random random, PartonProcess process) {
    boolean balanced = random.nextInt(4) > 0;
    int[] helicities = new int[process.legs()];
    int imbalance;
    int tries = 0;
    do {
      imbalance = 0;
      for (int leg = 0; leg < helicities.length; leg++) {
        Particle particle = process.particle(leg);
        helicities[leg] = pick(random, process.helicities(leg));
        if (particle.isFermion()) {
          imbalance += leg < process.incoming() ? -helicities[leg] : helicities[leg];
        }
      }
    } while (balanced && imbalance != 0 && ++tries < 100);
    return Helicities.of(helicities);
  }

  /** Turns the frame so that a leg lies exactly on an axis, where spinors have special cases. */
  private static void align(double[] momenta, int leg, int axis, boolean backwards) {
    for (int other : new int[] {1 + axis % 3, 1 + (axis + 1) % 3}) {
      double angle = Math.atan2(momenta[4 * leg + other], momenta[4 * leg + axis]);
      angle += backwards ? Math.PI : 0;
      for (int i = 0; i < momenta.length; i += 4) {
        double along = momenta[i + axis];
        momenta[i + axis] = Math.cos(angle) * along + Math.sin(angle) * momenta[i + other];
        momenta[i + other] = Math.cos(angle) * momenta[i + other] - Math.sin(angle) * along;
      }
      momenta[4 * leg + other] = 0;
    }
  }

  /** Goes to the rest frame of a massive leg that moves along an axis. */
  private static void stop(double[] momenta, int leg, int axis, double mass) {
    double momentum = momenta[4 * leg + axis];
    double rapidity = Math.log((momenta[4 * leg] + Math.abs(momentum)) / mass);
    boost(momenta, axis, -Math.copySign(rapidity, momentum));
    momenta[4 * leg] = mass;
    momenta[4 * leg + axis] = 0;
  }

  private static void boost(double[] momenta, int axis, double rapidity) {
    for (int i = 0; i < momenta.length; i += 4) {
      double energy = momenta[i];
      momenta[i] = Math.cosh(rapidity) * energy + Math.sinh(rapidity) * momenta[i + axis];
      momenta[i + axis] = Math.sinh(rapidity) * energy + Math.cosh(rapidity) * momenta[i + axis];
    }
  }

  static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Override
  public String toString() {
    return process + ", helicities " + helicities + ", " + parameters;
  }
}
