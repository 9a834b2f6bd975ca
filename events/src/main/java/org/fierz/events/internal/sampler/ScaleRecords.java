package org.fierz.events.internal.sampler;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.fierz.events.internal.beams.Beams;
import org.fierz.events.internal.beams.Luminosity;
import org.fierz.events.internal.channel.Family;
import org.fierz.events.internal.phasespace.Point;
import org.fierz.events.internal.scales.PointScales;
import org.fierz.events.internal.setup.Job;
import org.fierz.formats.lhe.ScaleRecord;

/** Makes the record from which a chosen point's variations follow. */
final class ScaleRecords {
  private ScaleRecords() {}

  /**
   * For one subprocess of the point that this thread has just {@link Trials#locate located}. Where
   * powers of alpha_s are mixed, it draws a whole one with the point's own as its mean.
   */
  static ScaleRecord of(Job job, Trial trial, int member, SplittableRandom random) {
    Family family = trial.channel.family;
    Luminosity.Flavours flavours = family.members.get(member).flavours();
    Point point = Trials.ofThread().point;
    PointScales scales = Trials.ofThread().scales;
    List<List<ScaleRecord.Parton>> beams = List.of(new ArrayList<>(), new ArrayList<>());
    for (int beam = 0; beam < 2; beam++) {
      int leg = flavours.mirrored() ? 1 - beam : beam;
      if (!Beams.isHadron(job.card(), beam)) {
        continue;
      }
      List<ScaleRecord.Parton> line = beams.get(beam);
      int code = flavours.particles().get(leg).pdgCode();
      line.add(new ScaleRecord.Parton(code, point.fractions[leg], scales.initial[leg]));
      for (int i = 0; i < scales.ratioCount; i++) {
        PointScales.DensityRatio ratio = scales.ratios[i];
        if (ratio.leg == leg) {
          code = flavours.rename(family.process, ratio.code);
          line.add(new ScaleRecord.Parton(code, ratio.entering, ratio.upper));
        }
      }
    }
    int whole = (int) Math.max(0, Math.min(Job.MAX_LEGS, trial.strongPower + random.nextDouble()));
    List<Double> emissions = new ArrayList<>();
    for (int i = 0; i < Math.min(whole, scales.emissionCount); i++) {
      emissions.add(scales.emissions[i]);
    }
    double factor =
        trial.shares[member] * trial.luminosity / (point.fractions[0] * point.fractions[1]);
    return new ScaleRecord(
        whole - emissions.size(),
        scales.renormalisation,
        emissions,
        beams,
        family.scales.areMerged() ? factor * Math.pow(scales.alphaS, whole) : factor);
  }
}
