package org.fierz.events.internal.sampler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fierz.events.internal.phasespace.Collision;
import org.fierz.events.internal.phasespace.Point;
import org.fierz.events.internal.phasespace.Poles;
import org.fierz.events.internal.phasespace.Resonance;
import org.fierz.events.internal.setup.Clustering;
import org.fierz.events.internal.setup.CutReader;
import org.fierz.events.internal.setup.Cuts;
import org.fierz.events.internal.setup.Divergences;
import org.fierz.events.internal.setup.Job;
import org.fierz.events.internal.setup.Luminosity;
import org.fierz.events.internal.setup.Thresholds;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.phasespace.FourMomenta;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/** Subprocesses that share a matrix element, cuts and kinematics, and so share their points. */
final class Family {
  /**
   * A subprocess, with its incoming legs one way round.
   *
   * @param legs for each leg of the family's process, its place in an event
   * @param row its row among the sums
   */
  record Member(Luminosity.Flavours flavours, List<Integer> legs, int row) {}

  /** In GeV^2 pb. */
  private static final double HBAR_C_SQUARED = 0.3893793721e9;

  final Job job;
  final int line;

  /** The row among the sums of its line and number of quark lines. */
  final int row;

  final PartonProcess process;
  final List<Member> members;
  final Parameters parameters;
  final double[] masses;
  final Collision collision;
  final Cuts cuts;
  final Clustering.Rules rules;
  final Luminosity luminosity;
  final List<List<Integer>> likeGluons;

  /** The sets of final legs that a particle with a width can decay into. */
  final Map<Integer, List<Particle>> resonances = new HashMap<>();

  /** The mean of each order over the first weight, and last the mean size of the last of them. */
  final double[] meanRatios;

  /** The rows of its subprocesses, and for each member the index of its own among them. */
  final int[] subprocessRows;

  final int[] subprocessOf;

  private final Thresholds thresholds;

  /** The legs in whose rest frame helicities hold; none for the partons' frame. */
  private final int frame;

  private final Map<Integer, List<Particle>> propagators = new HashMap<>();
  private @Nullable MatrixElement element;

  Family(
      Job job,
      int line,
      int row,
      PartonProcess process,
      List<Member> members,
      int frame,
      Consumer<String> notes) {
    this.job = job;
    this.line = line;
    this.row = row;
    this.process = process;
    this.members = members;
    this.frame = frame;
    masses = process.particles().stream().mapToDouble(job.parameters()::mass).toArray();
    if (process.incoming() == 1) {
      collision = new Collision(1, masses[0] * masses[0], 0, false, false);
    } else if (members.get(0).flavours.mirrored()) {
      collision = job.beams().collision(masses[1], masses[0]).mirrored();
    } else {
      collision = job.beams().collision(masses[0], masses[1]);
    }
    boolean hadronic = job.beams().isHadronic();
    CutReader reader =
        new CutReader(
            job.card(), process, members.get(0).flavours.particles(), job.parameters(), hadronic);
    cuts = reader.read();
    thresholds = new Thresholds(cuts, masses, collision);
    parameters = findResonances(notes);
    new Divergences(process, parameters, reader, thresholds).refuse();
    rules = new Clustering.Rules(process, reader.jets(), hadronic);
    luminosity =
        new Luminosity(job.beams(), job.scales(), members.stream().map(Member::flavours).toList());
    likeGluons = Ordering.likeGluons(process, frame);
    meanRatios = new double[job.orders().size() + 1];
    subprocessRows = members.stream().mapToInt(Member::row).distinct().toArray();
    subprocessOf =
        members.stream()
            .mapToInt(member -> Arrays.binarySearch(subprocessRows, member.row))
            .toArray();
  }

  /** The mean size of the last order's ratio. It is never 0, so no family is left out. */
  double meanSize() {
    return Math.max(meanRatios[meanRatios.length - 1], 1e-9);
  }

  /** A particle on a leg may lose its width, but not if it can also be on shell inside. */
  private Parameters findResonances(Consumer<String> notes) {
    Parameters kept = job.parameters();
    int finals = (1 << process.legs()) - (1 << process.incoming());
    for (int set = finals; set != 0; set = (set - 1) & finals) {
      for (Particle inside : Integer.bitCount(set) > 1 ? propagators(set) : List.<Particle>of()) {
        double mass = kept.mass(inside);
        if (!(kept.width(inside) > 0)) {
          continue;
        }
        double threshold = 0;
        for (int leg = 0; leg < masses.length; leg++) {
          threshold += (set >> leg & 1) * masses[leg];
        }
        if (mass > threshold) {
          resonances.computeIfAbsent(set, key -> new ArrayList<>()).add(inside);
        }
        boolean onLeg =
            process.particles().contains(inside)
                || process.particles().contains(inside.antiparticle());
        boolean dropped =
            onLeg && (inside.isColoured() || kept.complexMasses()) && !kept.isWidthForced(inside);
        if (dropped
            && mass > threshold
            && mass < thresholds.greatestMass(set)
            && (set != finals || collision.varies())) {
          kept = kept.withWidth(inside, kept.width(inside));
          notes.accept(
              "in "
                  + job.lines().get(line)
                  + ", the "
                  + (inside.pdgCode() < 0 ? inside.antiparticle() : inside)
                  + " keeps its width although it is on a leg, since it can also be on shell inside");
        }
      }
    }
    return kept;
  }

  private List<Particle> propagators(int set) {
    return propagators.computeIfAbsent(set, process::propagators);
  }

  /** The propagators of one ordering: those of the process that can carry its colour lines. */
  Poles poles(Ordering ordering) {
    List<int[]> lines = ordering.lines();
    return new Poles() {
      @Override
      public boolean joins(int set) {
        int crossing = Ordering.crossing(lines, set);
        if (crossing > 2) {
          return false;
        }
        List<Particle> inside = propagators(set);
        return inside.isEmpty()
            ? process.joins(set)
            : inside.stream().anyMatch(particle -> Ordering.carries(particle, crossing));
      }

      @Override
      public List<Resonance> resonances(int set) {
        return resonances.getOrDefault(set, List.of()).stream()
            .filter(particle -> Ordering.carries(particle, Ordering.crossing(lines, set)))
            .map(particle -> new Resonance(parameters.mass(particle), parameters.width(particle)))
            .toList();
      }

      @Override
      public double leastMass(int set) {
        return thresholds.leastMass(set);
      }

      @Override
      public double greatestMass(int set) {
        return thresholds.greatestMass(set);
      }

      @Override
      public double softScale() {
        return thresholds.softScale();
      }
    };
  }

  /** What turns the integral of the squared matrix element into pb, or for a decay into GeV. */
  double inverseFlux(Point point) {
    double energy = Math.sqrt(point.s);
    return process.incoming() == 1
        ? 1 / (2 * energy)
        : HBAR_C_SQUARED / (4 * energy * point.momenta[3]);
  }

  /** Copies a point's momenta into the frame in which helicities hold. */
  void frame(Point point, double[] momenta, int start) {
    System.arraycopy(point.momenta, 0, momenta, start, 4 * masses.length);
    if (frame == 0) {
      return;
    }
    double[] system = new double[4];
    point.sum(frame, system);
    double mass = Math.sqrt(FourMomenta.square(system, 0));
    double turn = members.get(0).flavours.mirrored() ? -1 : 1;
    for (int leg = 0; leg < masses.length; leg++) {
      int at = start + 4 * leg;
      FourMomenta.toRestFrame(momenta, at, system, mass);
      double moves = frame == 1 << leg ? 0 : 1;
      momenta[at + 1] *= moves;
      momenta[at + 2] *= moves * turn;
      momenta[at + 3] *= moves * turn;
    }
  }

  /** The orders, and after them the sum of all orderings. It is built by its first user. */
  synchronized MatrixElement element() {
    if (element == null) {
      element =
          MatrixElement.builder(process)
              .parameters(parameters)
              .orders(job.orders())
              .definition(job.definition(process))
              .withSumOfOrderings()
              .build();
    }
    return element;
  }
}
