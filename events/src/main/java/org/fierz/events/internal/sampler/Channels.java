package org.fierz.events.internal.sampler;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.fierz.InvalidInputException;
import org.fierz.events.internal.setup.Beams;
import org.fierz.events.internal.setup.CutReader;
import org.fierz.events.internal.setup.Job;
import org.fierz.events.internal.setup.Luminosity;
import org.fierz.events.pdf.PartonDensities;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.kinematics.process.ProcessLine;
import org.fierz.kinematics.process.SubprocessGroup;

/** All the channels of a job, and the rows that their sums go into. */
final class Channels {
  final Job job;
  final List<Family> families = new ArrayList<>();
  final List<Channel> all = new ArrayList<>();

  /** First those of each line and number of quark lines, then those of the subprocesses. */
  final List<Sums.Row> rows = new ArrayList<>();

  /** How many rows are of the first kind. */
  final int classes;

  Channels(Job job, Consumer<String> anyNotes) {
    this.job = job;
    Set<String> said = new HashSet<>();
    Consumer<String> notes =
        note -> {
          if (said.add(note)) {
            anyNotes.accept(note);
          }
        };
    List<Map<Integer, List<PartonProcess>>> byLine = new ArrayList<>();
    Set<PartonProcess> seen = new HashSet<>();
    for (ProcessLine line : job.lines()) {
      Map<Integer, List<PartonProcess>> byQuarkLines = new TreeMap<>();
      for (PartonProcess process : line.subprocesses()) {
        check(process);
        if (!seen.add(process)) {
          notes.accept(line + " repeats subprocesses of an earlier line; each counts once");
          continue;
        }
        byQuarkLines
            .computeIfAbsent(process.quarkLegs().size(), key -> new ArrayList<>())
            .add(process);
      }
      byQuarkLines
          .keySet()
          .forEach(count -> rows.add(new Sums.Row(line.toString(), count, rows.size())));
      byLine.add(byQuarkLines);
    }
    classes = rows.size();
    int row = 0;
    for (int line = 0; line < byLine.size(); line++) {
      for (List<PartonProcess> processes : byLine.get(line).values()) {
        for (SubprocessGroup group : SubprocessGroup.of(processes, job.parameters())) {
          addFamilies(line, row, group, notes);
        }
        row++;
      }
    }
    for (Family family : families) {
      for (Ordering ordering : Ordering.all(family.process, family.likeGluons)) {
        Channel channel = new Channel(family, ordering);
        if (!channel.space.isEmpty()) {
          all.add(channel);
        }
      }
      if (all.size() > Ordering.MOST) {
        throw new InvalidInputException(
            "the processes have more than the limit of "
                + Ordering.MOST
                + " channels; run them in parts");
      }
    }
    if (all.isEmpty()) {
      throw new InvalidInputException(
          "the energy leaves no phase space for "
              + job.lines().get(0)
              + " with these masses and cuts");
    }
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
    if (process.legs() == 3 && process.incoming() == 2 && !job.beams().isHadronic()) {
      throw new InvalidInputException(
          process
              + " has no cross section at a fixed energy; give it a decay, or parton densities");
    }
  }

  private void addFamilies(int line, int row, SubprocessGroup group, Consumer<String> notes) {
    PartonProcess process = group.process();
    Map<List<?>, List<Family.Member>> alike = new LinkedHashMap<>();
    for (SubprocessGroup.Member member : group.members()) {
      PartonProcess own = member.process();
      List<Particle> particles = member.legs().stream().map(own::particle).toList();
      Object cuts =
          new CutReader(job.card(), process, particles, job.parameters(), job.beams().isHadronic())
              .read();
      for (int swaps = 0; swaps < (job.lines().get(line).isMirrored(own) ? 2 : 1); swaps++) {
        List<Integer> legs = new ArrayList<>(member.legs());
        if (swaps == 1) {
          legs.replaceAll(leg -> leg < 2 ? 1 - leg : leg);
        }
        boolean mirrored = legs.get(0) != 0;
        int frame = frame(process, legs);
        checkBeams(own, particles, mirrored);
        boolean symmetric = job.beams().isSymmetric() && job.scales().isSymmetric() && frame == 0;
        alike
            .computeIfAbsent(List.of(frame, cuts, mirrored && !symmetric), key -> new ArrayList<>())
            .add(
                new Family.Member(new Luminosity.Flavours(particles, mirrored), legs, rows.size()));
      }
      rows.add(new Sums.Row(own.toString(), own.quarkLegs().size(), row));
    }
    alike.forEach(
        (key, members) ->
            families.add(
                new Family(job, line, row, process, members, (Integer) key.get(0), notes)));
  }

  /** The legs that me_frame names; none for the partons' own frame. */
  private int frame(PartonProcess process, List<Integer> legs) {
    String named = job.card().text("me_frame");
    if (named.equals("1, 2")) {
      return 0;
    }
    int frame = 0;
    for (String number : named.split(", ", -1)) {
      int leg = legs.indexOf(Integer.parseInt(number) - 1);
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
    for (int beam = 0; densities != null && beam < 2; beam++) {
      Particle parton = particles.get(mirrored ? 1 - beam : beam);
      if (beams.type(beam) != 0 && !densities.has(parton.pdgCode())) {
        throw new InvalidInputException(
            densities.name()
                + " has no density for the "
                + parton
                + " of "
                + process
                + "; if that is the beam itself, set lpp"
                + (beam + 1)
                + " to 0");
      }
    }
  }
}
