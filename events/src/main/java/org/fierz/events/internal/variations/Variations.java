package org.fierz.events.internal.variations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.events.internal.beams.Beams;
import org.fierz.events.internal.setup.Job;
import org.fierz.events.pdf.ErrorType;
import org.fierz.events.pdf.Members;
import org.fierz.events.pdf.PartonDensities;
import org.fierz.events.pdf.StrongCoupling;
import org.fierz.events.result.Band;
import org.fierz.formats.lhe.ScaleRecord;
import org.fierz.formats.lhe.WeightGroups;
import org.jspecify.annotations.Nullable;

/**
 * The factors by which other scales and densities change an event's weight. They follow from its
 * {@link ScaleRecord} by the formula of MadGraph's systematics.py. Threads can share it.
 */
public final class Variations {
  /** The factors on mu_R, on mu_F and on the scales of emissions. */
  record Factors(double renormalisation, double factorisation, double emission) {
    static final Factors NOMINAL = new Factors(1, 1, 1);
  }

  /** Members that are declared together. */
  record Group(String name, ErrorType errorType, List<Members> members) {}

  private final Beams beams;
  private final StrongCoupling coupling;

  /** The run's own member. */
  private final @Nullable Members own;

  private final List<Double> renormalisations;
  private final List<Double> factorisations;

  /** Each of the first with each of the second, but for the nominal pair. */
  private final List<Factors> scales = new ArrayList<>();

  private final List<Factors> emissions = new ArrayList<>();
  private final List<Group> groups;
  private final int count;

  private Variations(Job job, Systematics wanted, MemberGroups read) {
    beams = job.beams();
    coupling = job.coupling();
    PartonDensities densities = beams.densities();
    own = densities == null ? null : Members.of(List.of(densities.member())).get(0);
    renormalisations = wanted.renormalisation();
    factorisations = own == null ? List.of(1.0) : wanted.factorisation();
    for (double renormalisation : renormalisations) {
      for (double factorisation : factorisations) {
        scales.add(new Factors(renormalisation, factorisation, 1));
      }
    }
    wanted.emission().forEach(factor -> emissions.add(new Factors(1, 1, factor)));
    scales.removeIf(Factors.NOMINAL::equals);
    emissions.removeIf(Factors.NOMINAL::equals);
    groups = densities == null ? List.of() : read.of(wanted.sets(), densities.member());
    count =
        scales.size()
            + emissions.size()
            + groups.stream()
                .flatMap(group -> group.members.stream())
                .mapToInt(members -> members.ids().size())
                .sum();
  }

  /** Those that the run card asks its events to have. */
  public static Variations ofCard(Job job, MemberGroups read) {
    return new Variations(job, Systematics.of(job.card()), read);
  }

  /** The eight scales beside the nominal one, and the members of the run's set. */
  public static Variations usual(Job job, MemberGroups read) {
    Variations usual = new Variations(job, Systematics.USUAL, read);
    // Refuses now a set whose members cannot be combined.
    usual.band(new double[usual.count], 1);
    return usual;
  }

  /** How many there are. */
  public int count() {
    return count;
  }

  /** The content of {@code <initrwgt>}. The ids count from 1. */
  public WeightGroups declaration() {
    WeightGroups text = new WeightGroups();
    int id = own == null ? 0 : own.ids().get(0);
    text.open("Central scale variation", "envelope");
    scales.forEach(f -> text.add(f.renormalisation, f.factorisation, 1, id));
    text.open("Emission scale variation", "envelope");
    emissions.forEach(f -> text.add(1, 1, f.emission, id));
    for (Group group : groups) {
      text.open(group.name, group.errorType.name());
      group.members.forEach(run -> run.ids().forEach(member -> text.add(1, 1, 1, member)));
    }
    return text;
  }

  /** From the sums of the {@link #usual} ones' weights, and that of the nominal weight. */
  public Band band(double[] sums, double nominal) {
    double[] ratios = Arrays.stream(sums).map(sum -> nominal == 0 ? 1 : sum / nominal).toArray();
    DoubleSummaryStatistics nine = Arrays.stream(ratios, 0, scales.size()).summaryStatistics();
    nine.accept(1);
    double[] members = Arrays.copyOfRange(ratios, scales.size(), count);
    return new Band(
        nine.getMin(),
        nine.getMax(),
        groups.isEmpty() ? 0 : groups.get(0).errorType.error(members));
  }

  /** The factor of each. */
  public double[] factors(ScaleRecord record) {
    double[] factors = new double[count];
    double[] room = new double[Math.max(1, count)];
    double strong = couplings(own, record, Factors.NOMINAL, room)[0];
    double partons = densities(own, record, Factors.NOMINAL, room)[0];
    double[] atFactorisation = new double[factorisations.size()];
    for (int i = 0; i < atFactorisation.length; i++) {
      double factor = factorisations.get(i);
      atFactorisation[i] =
          factor == 1 ? partons : densities(own, record, new Factors(1, factor, 1), room)[0];
    }
    int at = 0;
    for (double factor : renormalisations) {
      double varied =
          factor == 1 ? strong : couplings(own, record, new Factors(factor, 1, 1), room)[0];
      for (int i = 0; i < atFactorisation.length; i++) {
        if (factor != 1 || factorisations.get(i) != 1) {
          factors[at++] = varied * atFactorisation[i];
        }
      }
    }
    for (Factors each : emissions) {
      factors[at++] = couplings(own, record, each, room)[0] * densities(own, record, each, room)[0];
    }
    for (Group group : groups) {
      for (Members members : group.members) {
        double[] first = couplings(members, record, Factors.NOMINAL, room);
        double[] second = densities(members, record, Factors.NOMINAL, room);
        for (int i = 0; i < first.length; i++) {
          factors[at++] = first[i] * second[i];
        }
      }
    }
    double nominal = strong * partons;
    for (int i = 0; i < count; i++) {
      factors[i] = nominal == 0 ? 1 : factors[i] / nominal;
      if (!Double.isFinite(factors[i])) {
        throw new InvalidInputException(
            "a varied scale is so low that alpha_s is infinite; tighten the cuts, or set use_syst to False");
      }
    }
    return factors;
  }

  private static double[] ones(@Nullable Members members) {
    double[] ones = new double[members == null ? 1 : members.ids().size()];
    Arrays.fill(ones, 1);
    return ones;
  }

  private double[] couplings(
      @Nullable Members members, ScaleRecord record, Factors factors, double[] room) {
    double[] product = ones(members);
    for (int step = 0; step <= record.emissions().size(); step++) {
      double scale =
          step == 0
              ? factors.renormalisation * record.renormalisation()
              : factors.emission * record.emissions().get(step - 1);
      if (members == null) {
        room[0] = coupling.at(scale);
      } else {
        members.couplings(scale, room);
      }
      for (int power = step == 0 ? record.strongPower() : 1; power > 0; power--) {
        for (int i = 0; i < product.length; i++) {
          product[i] *= room[i];
        }
      }
    }
    return product;
  }

  /** The last parton's density, and for each earlier one its fall to the x of the next. */
  private double[] densities(
      @Nullable Members members, ScaleRecord record, Factors factors, double[] room) {
    double[] product = ones(members);
    for (int beam = 0; members != null && beam < 2; beam++) {
      List<ScaleRecord.Parton> line = record.beams().get(beam);
      for (int step = 0; step < line.size(); step++) {
        ScaleRecord.Parton parton = line.get(step);
        int code = parton.code() > 6 ? parton.code() : beams.type(beam) * parton.code();
        double top = factors.factorisation * line.get(line.size() - 1).scale();
        boolean last = step == line.size() - 1;
        double scale = last ? top : Math.min(factors.emission * parton.scale(), top);
        members.densities(code, parton.x(), scale, room);
        if (!last) {
          double[] next = new double[product.length];
          members.densities(code, line.get(step + 1).x(), scale, next);
          Arrays.setAll(next, i -> next[i] == 0 ? 1 : room[i] / next[i]);
          System.arraycopy(next, 0, room, 0, next.length);
        }
        for (int i = 0; i < product.length; i++) {
          product[i] *= room[i];
        }
      }
    }
    return product;
  }
}
