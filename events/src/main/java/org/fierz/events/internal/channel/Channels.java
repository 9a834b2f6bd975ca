package org.fierz.events.internal.channel;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.fierz.InvalidInputException;
import org.fierz.events.internal.beams.Beams;
import org.fierz.events.internal.beams.Luminosity;
import org.fierz.events.internal.beams.RoughDensity;
import org.fierz.events.internal.cuts.CutReader;
import org.fierz.events.internal.cuts.Cuts;
import org.fierz.events.internal.phasespace.SharedGrids;
import org.fierz.events.internal.scales.Partons;
import org.fierz.events.internal.scales.Scales;
import org.fierz.events.internal.setup.Job;
import org.fierz.events.parallel.Pipeline;
import org.fierz.events.pdf.PartonDensities;
import org.fierz.events.result.Monitor;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.kinematics.process.ProcessLine;
import org.fierz.kinematics.process.SubprocessGroup;

/** All the channels of a job, and the rows that their sums go into. */
public final class Channels {
  /**
   * A row of results.
   *
   * @param parent the row whose points it is made from: itself, unless it is a subprocess
   */
  public record Row(String process, int quarkLines, int parent) {}

  public final Job job;
  public final List<Family> families = new ArrayList<>();

  /** Those of a family are together. */
  public final List<Channel> all = new ArrayList<>();

  /** First those of each line and number of quark lines, then those of the subprocesses. */
  public final List<Row> rows = new ArrayList<>();

  /** The process line of each row of the first kind. */
  public final List<Integer> lines = new ArrayList<>();

  /** How many rows are of the first kind. */
  public final int classes;

  private final List<List<Ordering>> orderings = new ArrayList<>();
  private final RoughDensity.Tables tables;
  private int orderingCount;

  /** Finds the families, and refuses a job that cannot be done. There are no channels yet. */
  public Channels(Job job, Monitor monitor) {
    this.job = job;
    tables = new RoughDensity.Tables(job.beams());
    requireRoom();
    List<List<PartonProcess>> byClass = new ArrayList<>();
    Set<PartonProcess> seen = new HashSet<>();
    for (ProcessLine line : job.lines()) {
      Map<Integer, List<PartonProcess>> byQuarkLines = new TreeMap<>();
      boolean repeats = false;
      for (PartonProcess process : line.subprocesses()) {
        check(process);
        if (seen.add(process)) {
          byQuarkLines
              .computeIfAbsent(process.quarkLegs().size(), key -> new ArrayList<>())
              .add(process);
        } else {
          repeats = true;
        }
      }
      if (repeats) {
        monitor.note(line + " repeats subprocesses of an earlier line; each counts once");
      }
      for (Map.Entry<Integer, List<PartonProcess>> own : byQuarkLines.entrySet()) {
        rows.add(new Row(line.toString(), own.getKey(), rows.size()));
        lines.add(job.lines().indexOf(line));
        byClass.add(own.getValue());
      }
    }
    classes = rows.size();
    for (int row = 0; row < classes; row++) {
      for (SubprocessGroup group : SubprocessGroup.of(byClass.get(row), job.parameters())) {
        addFamilies(row, group);
        monitor.progress(
            Monitor.Stage.SORTING,
            (rows.size() - classes) / (double) seen.size(),
            Optional.empty());
      }
    }
    if (families.isEmpty()) {
      throw new InvalidInputException(
          "no point passes the cuts: one of "
              + String.join(", ", job.cuts())
              + " asks for more legs than any subprocess has");
    }
  }

  /** The ratios need the matrix elements of one helicity. */
  private void requireRoom() {
    List<MatrixElement.Builder> largest = new ArrayList<>();
    for (PartonProcess process : job.subprocesses()) {
      largest.add(
          MatrixElement.builder(process)
              .parameters(job.parameters())
              .orders(job.orders())
              .definition(job.definition()));
    }
    MatrixElement.requireRoom(largest);
  }

  /** Plans the amplitude and the phase space of each ordering. */
  public void plan(int threads, Monitor monitor) {
    SharedGrids shared = new SharedGrids();
    int[] next = {0, 0};
    Pipeline.run(
        threads,
        families.size(),
        index ->
            orderings.get((int) index).stream()
                .map(ordering -> families.get((int) index).sampled.ordering(ordering.strings()))
                .toList(),
        amplitudes -> {
          Family family = families.get(next[0]);
          for (int i = 0; i < amplitudes.size(); i++) {
            Ordering ordering = orderings.get(next[0]).get(i);
            amplitudes
                .get(i)
                .map(amplitude -> Channel.of(all.size(), family, ordering, amplitude, shared))
                .ifPresent(all::addAll);
            family.orderings += ordering.copies();
          }
          next[0]++;
          next[1] += amplitudes.size();
          monitor.progress(
              Monitor.Stage.PLANNING, (double) next[1] / orderingCount, Optional.empty());
        });
    if (all.isEmpty()) {
      throw new InvalidInputException(
          "the energy leaves no phase space for "
              + job.lines().get(0)
              + " with these masses and cuts");
    }
  }

  /**
   * For use once the scales are final. The surrogate of a small channel has seen few points, and
   * can miss a peak by a factor of thousands; and to trust it less costs little.
   */
  public void raiseFloors() {
    double usual = all.stream().mapToDouble(channel -> channel.scale).average().orElseThrow();
    all.forEach(channel -> channel.raised = 0.15 * usual + 0.05 * channel.scale);
  }

  private void check(PartonProcess process) {
    if (process.incoming() == 1 && job.parameters().mass(process.particle(0)) == 0) {
      throw new InvalidInputException(
          "the "
              + process.particle(0)
              + " is massless in "
              + job.parameters().model()
              + ", so it has no width; give it a mass");
    }
    if (process.legs() == 3 && process.incoming() == 2 && !job.beams().haveDensities()) {
      throw new InvalidInputException(
          process
              + " has no cross section at a fixed energy; give it a decay, or parton densities");
    }
  }

  private void addFamilies(int row, SubprocessGroup group) {
    PartonProcess process = group.process();
    ProcessLine line = job.lines().get(lines.get(row));
    Beams beams = job.beams();
    Scales scales = new Scales(job.card(), job.coupling(), false);
    Map<Family.Traits, List<Family.Member>> alike = new LinkedHashMap<>();
    for (SubprocessGroup.Member member : group.members()) {
      PartonProcess own = member.process();
      List<Particle> particles = member.legs().stream().map(own::particle).toList();
      for (int swaps = 0; swaps < (line.isMirrored(own) ? 2 : 1); swaps++) {
        List<Integer> legs = new ArrayList<>(member.legs());
        if (swaps == 1) {
          legs.replaceAll(leg -> leg < 2 ? 1 - leg : leg);
        }
        boolean mirrored = legs.get(0) != 0;
        int frame = frame(process, legs);
        checkBeams(own, particles, mirrored);
        CutReader reader =
            new CutReader(
                job.card(),
                process,
                particles,
                job.parameters(),
                job.parameters()::width,
                job.collision(process, mirrored));
        Cuts cuts = reader.cuts();
        List<Double> polarisations = new ArrayList<>();
        for (int leg = 0; leg < process.incoming(); leg++) {
          polarisations.add(
              process.incoming() == 1
                  ? 0
                  : beams.polarisation(mirrored ? 1 - leg : leg, particles.get(leg)));
        }
        boolean symmetric = beams.isSymmetric() && scales.isSymmetric() && frame == 0;
        List<Integer> partons =
            scales.cluster(process) ? Partons.kinds(job.card(), particles) : List.of();
        if (!cuts.rejectsAll()) {
          alike
              .computeIfAbsent(
                  new Family.Traits(
                      frame, cuts, reader.bias(), partons, mirrored && !symmetric, polarisations),
                  key -> new ArrayList<>())
              .add(
                  new Family.Member(
                      new Luminosity.Flavours(particles, mirrored), legs, rows.size()));
        }
      }
      rows.add(new Row(own.toString(), own.quarkLegs().size(), row));
    }
    alike.forEach(
        (traits, members) ->
            add(
                new Family(
                    job, job.number(lines.get(row)), row, process, members, traits, tables)));
  }

  private void add(Family family) {
    families.add(family);
    orderings.add(Ordering.all(family.process, family.likeGluons));
    orderingCount += orderings.get(orderings.size() - 1).size();
    if (orderingCount > Ordering.MOST) {
      throw new InvalidInputException(
          "the processes have more than the limit of "
              + Ordering.MOST
              + " channels; run them in parts");
    }
  }

  /** The legs that me_frame names; none for the partons' own frame. */
  private int frame(PartonProcess process, List<Integer> legs) {
    if (job.card().text("me_frame").equals("1, 2")) {
      return 0;
    }
    int frame = 0;
    for (int number : job.card().list("me_frame")) {
      int leg = legs.indexOf(number - 1);
      if (leg < 0) {
        throw new InvalidInputException(
            "me_frame names leg " + number + ", which " + process + " lacks");
      }
      frame |= 1 << leg;
    }
    Particle first = process.particle(Integer.numberOfTrailingZeros(frame));
    if (Integer.bitCount(frame) == 1 && job.parameters().mass(first) == 0) {
      throw new InvalidInputException(
          "me_frame names a massless " + first + ", which has no rest frame");
    }
    return frame;
  }

  private void checkBeams(PartonProcess process, List<Particle> particles, boolean mirrored) {
    Beams beams = job.beams();
    PartonDensities densities = beams.densities();
    for (int beam = 0; beam < 2; beam++) {
      Particle parton = particles.get(mirrored ? 1 - beam : beam);
      String entry = "lpp" + (beam + 1);
      if (densities != null && beams.type(beam) != 0 && !densities.has(parton.pdgCode())) {
        throw new InvalidInputException(
            densities.name()
                + " has no density for the "
                + parton
                + " of "
                + process
                + "; if that is the beam itself, set "
                + entry
                + " to 0");
      }
      if (beams.radiate() && parton.pdgCode() != 11 * Integer.signum(beams.type(beam))) {
        throw new InvalidInputException(
            entry
                + " is "
                + beams.type(beam)
                + ", but that beam of "
                + process
                + " is the "
                + parton
                + "; 3 is an e-, and -3 an e+");
      }
    }
  }
}
