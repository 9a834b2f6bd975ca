package org.fierz.events.internal.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.fierz.InvalidInputException;
import org.fierz.events.internal.beams.Luminosity;
import org.fierz.events.internal.beams.RoughDensity;
import org.fierz.events.internal.cuts.Bias;
import org.fierz.events.internal.cuts.CutFilter;
import org.fierz.events.internal.cuts.CutReader;
import org.fierz.events.internal.cuts.Cuts;
import org.fierz.events.internal.cuts.Divergences;
import org.fierz.events.internal.cuts.Thresholds;
import org.fierz.events.internal.phasespace.Collision;
import org.fierz.events.internal.phasespace.Point;
import org.fierz.events.internal.scales.Partons;
import org.fierz.events.internal.scales.PointScales;
import org.fierz.events.internal.scales.Scales;
import org.fierz.events.internal.setup.Job;
import org.fierz.formats.card.RunCard;
import org.fierz.kinematics.internal.sampling.SampledProcess;
import org.fierz.kinematics.phasespace.FourMomenta;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/** Subprocesses that share a matrix element, cuts and kinematics, and so share their points. */
public final class Family {
  /**
   * A subprocess, with its incoming legs one way round.
   *
   * @param legs for each leg of the family's process, its place in an event
   * @param row its row among the sums
   */
  public record Member(Luminosity.Flavours flavours, List<Integer> legs, int row) {}

  /** In GeV^2 pb. */
  private static final double HBAR_C_SQUARED = 0.3893793721e9;

  /** The number of its process line. */
  public final int line;

  /** The row among the sums of its line and number of quark lines. */
  public final int row;

  public final PartonProcess process;
  public final SampledProcess sampled;
  public final List<Member> members;
  public final Parameters parameters;
  public final double[] masses;
  public final Collision collision;
  public final CutFilter cuts;
  public final @Nullable Bias bias;
  public final Scales scales;
  public final Luminosity luminosity;
  public final List<List<Integer>> likeGluons;

  /** The sets of final legs that a particle with a width can decay into. */
  public final Map<Integer, List<Particle>> resonances = new TreeMap<>();

  /** The mean of each order over the first weight, and last the mean size of the last of them. */
  public final double[] meanRatios;

  /** About the last of those, but never 0, so that no family is left out. */
  public double ratioScale = 1;

  /** The rows of its subprocesses, and for each member the index of its own among them. */
  public final int[] subprocessRows;

  public final int[] subprocessOf;

  final Thresholds thresholds;

  /** How many colour orderings its matrix element has. */
  double orderings;

  private final @Nullable Partons partons;
  private final boolean isStrong;

  /** The legs in whose rest frame helicities hold; none for the partons' frame. */
  private final int frame;

  private final Map<Integer, List<Particle>> propagators = new HashMap<>();

  /** What the members have in common, and no other subprocess of their group. */
  record Traits(
      int frame,
      Cuts cuts,
      Optional<Bias> bias,
      List<Integer> partons,
      boolean mirrored,
      List<Double> polarisations) {}

  Family(
      Job job,
      int line,
      int row,
      PartonProcess process,
      List<Member> members,
      Traits traits,
      RoughDensity.Tables tables) {
    this.line = line;
    this.row = row;
    this.process = process;
    this.members = members;
    frame = traits.frame;
    bias = traits.bias.orElse(null);
    parameters = job.parameters();
    RunCard card = job.card();
    Luminosity.Flavours first = members.get(0).flavours;
    masses = process.particles().stream().mapToDouble(parameters::mass).toArray();
    collision = job.collision(process, first.mirrored());
    double[] polarisations =
        traits.polarisations.stream().mapToDouble(Double::doubleValue).toArray();
    sampled =
        new SampledProcess(
            process,
            parameters,
            job.definition(),
            job.orders(),
            card.number("bwcutoff"),
            polarisations);
    CutReader reader =
        new CutReader(card, process, first.particles(), parameters, sampled::width, collision);
    cuts = new CutFilter(reader.cuts(), masses);
    thresholds = new Thresholds(reader, masses, collision);
    new Divergences(process, parameters, reader, thresholds).refuse();
    findResonances();
    isStrong = process.strongOrder() > 0;
    scales = new Scales(card, job.coupling(), first.mirrored());
    partons =
        scales.cluster(process)
            ? new Partons(
                card,
                process,
                sampled,
                parameters,
                code -> first.rename(process, code),
                collision.varies())
            : null;
    luminosity =
        new Luminosity(
            job.beams(), process, members.stream().map(Member::flavours).toList(), tables);
    likeGluons = Ordering.likeGluons(process, frame);
    meanRatios = new double[job.orders().size() + 1];
    Arrays.fill(meanRatios, 1);
    subprocessRows = members.stream().mapToInt(Member::row).distinct().toArray();
    subprocessOf =
        members.stream()
            .mapToInt(member -> Arrays.binarySearch(subprocessRows, member.row))
            .toArray();
  }

  private void findResonances() {
    int finals = finals();
    for (int set = finals; set != 0; set = (set - 1) & finals) {
      double threshold = 0;
      for (int leg = 0; leg < masses.length; leg++) {
        threshold += (set >> leg & 1) * masses[leg];
      }
      for (Particle inside : propagators(set)) {
        if (sampled.width(inside) > 0 && parameters.mass(inside) > threshold) {
          resonances.computeIfAbsent(set, key -> new ArrayList<>()).add(inside);
        }
      }
    }
  }

  int finals() {
    return (1 << masses.length) - (1 << process.incoming());
  }

  List<Particle> propagators(int set) {
    return propagators.computeIfAbsent(set, process::propagators);
  }

  /**
   * Finds a point's scales; false if they reject it.
   *
   * @throws InvalidInputException if alpha_s is infinite there, and the process needs it
   */
  public boolean findScales(Point point, SplittableRandom random, PointScales out) {
    if (!scales.evaluate(process, partons, point, random, out)) {
      return false;
    }
    if (!(out.alphaS * out.couplingRatio < Double.POSITIVE_INFINITY)) {
      if (isStrong) {
        throw new InvalidInputException(
            "the cuts let "
                + process
                + " reach a scale at which alpha_s is infinite; tighten them, or fix the scale");
      }
      out.alphaS = parameters.alphaS();
      out.couplingRatio = 1;
    }
    return true;
  }

  /** About the nanoseconds that its scales and densities take for a point. */
  double cost() {
    return 300 + 3 * members.size() + (partons == null ? 0 : 8 * Math.pow(masses.length, 3));
  }

  /** About the nanoseconds that a ratio takes. */
  public double ratioCost() {
    return 300.0 * masses.length + 8 * orderings;
  }

  /** What turns the integral of the squared matrix element into pb, or for a decay into GeV. */
  public double inverseFlux(Point point) {
    double energy = Math.sqrt(point.s);
    return collision.incoming() == 1
        ? 1 / (2 * energy)
        : HBAR_C_SQUARED / (4 * energy * point.momenta[3]);
  }

  /** Copies a point's momenta into the frame in which helicities hold. */
  public void frame(Point point, double[] momenta, int start) {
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
}
