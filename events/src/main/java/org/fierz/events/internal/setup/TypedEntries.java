package org.fierz.events.internal.setup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.events.internal.beams.Beams;
import org.fierz.events.internal.cuts.Bias;
import org.fierz.events.settings.Settings;
import org.fierz.formats.card.RunCard;

/**
 * The rule for the entries of a run card that a user has typed: each is obeyed, or refused with its
 * mend. The mend is found by trying the switches that entries can wait for.
 */
public final class TypedEntries {
  private static final List<String> SWITCHES =
      List.of(
          "cut_decays=True",
          "fixed_ren_scale=True",
          "fixed_fac_scale=True",
          "fixed_ren_scale=False",
          "ickkw=1",
          "use_syst=True",
          "ktdurham=30",
          "ptgmin=10");

  /** The numbers that shape a cut, and that {@link Job#cuts} lists with it. */
  private static final Set<String> OF_CUTS = Set.of("dparameter", "r0gamma", "xn", "epsgamma");

  /** When a run uses the entries that are no cuts. It always uses those that are not here. */
  private static final Map<String, Predicate<Job>> USES =
      Map.ofEntries(
          Map.entry("scale", job -> job.card().flag("fixed_ren_scale")),
          Map.entry("dsqrt_q2fact1", job -> job.card().flag("fixed_fac_scale1")),
          Map.entry("dsqrt_q2fact2", job -> job.card().flag("fixed_fac_scale2")),
          Map.entry("dynamical_scale_choice", TypedEntries::hasDynamicScale),
          Map.entry(
              "scalefact",
              job -> hasDynamicScale(job) || isOne(job, "scalefact") || isOne(job, "ickkw")),
          Map.entry("alpsfact", job -> isOne(job, "ickkw") || isOne(job, "alpsfact")),
          Map.entry("bias_module", job -> job.isBiased() || !Bias.isIn(job.card())),
          Map.entry("bias_parameters", Job::isBiased),
          Map.entry("systematics_arguments", job -> job.card().flag("use_syst")),
          Map.entry("xmtcentral", job -> job.incoming() == 2),
          Map.entry("ebeam1", job -> job.incoming() == 2),
          Map.entry("ebeam2", job -> job.incoming() == 2),
          Map.entry("polbeam1", job -> job.incoming() == 2),
          Map.entry("polbeam2", job -> job.incoming() == 2),
          Map.entry(
              "lhaid",
              job ->
                  job.beams().densities() != null && job.card().text("pdlabel").equals("lhapdf")),
          Map.entry("pdlabel", TypedEntries::hasItsDensities));

  private final RunCard given;
  private final Job job;
  private final Settings.Spelling spelling;
  private final Map<String, List<String>> cutsBySwitch = new HashMap<>();

  private TypedEntries(RunCard given, Job job, Settings.Spelling spelling) {
    this.given = given;
    this.job = job;
    this.spelling = spelling;
  }

  /**
   * Refuses what a job overrides or leaves unused. A cut on particles that no subprocess has holds
   * for every event, so it only gets a note.
   */
  public static void check(
      RunCard given, Job job, Settings.Spelling spelling, Consumer<String> notes) {
    TypedEntries rule = new TypedEntries(given, job, spelling);
    Map<String, List<String>> byName = new TreeMap<>();
    given
        .typed()
        .forEach(
            (entry, name) -> byName.computeIfAbsent(name, key -> new ArrayList<>()).add(entry));
    byName.forEach(
        (name, entries) -> {
          entries.forEach(entry -> rule.requireKept(name, entry));
          if (name.endsWith("_pdg")) {
            rule.requireEachCode(name);
          } else if (entries.stream().noneMatch(entry -> rule.isUsed(entry, ""))) {
            rule.refuseIdle(name, entries.get(0), notes);
          }
        });
  }

  private static boolean isOne(Job job, String entry) {
    return job.card().number(entry) == 1;
  }

  private static boolean hasDynamicScale(Job job) {
    return job.incoming() == 2
        && !Stream.of("fixed_ren_scale", "fixed_fac_scale1", "fixed_fac_scale2")
            .allMatch(job.card()::flag);
  }

  private static boolean hasItsDensities(Job job) {
    return CardDefaults.namesPdf(job.card()) == (job.beams().densities() != null)
        && job.card().text("pdlabel").equals(Beams.RADIATION) == job.beams().radiate();
  }

  private String spell(String name, String value) {
    return spelling.of("set(" + name + ")", value);
  }

  private void requireKept(String name, String entry) {
    if (!given.text(entry).equals(job.card().text(entry))) {
      throw new InvalidInputException(
          "%s makes %s %s, but the rest of the run makes it %s; give one"
              .formatted(spell(name, ""), entry, given.text(entry), job.card().text(entry)));
    }
  }

  private boolean isBound(String entry) {
    return !USES.containsKey(entry) && (RunCard.isCut(entry) || OF_CUTS.contains(entry));
  }

  /** A cut that is off is obeyed by any run. */
  private boolean isUsed(String entry, String withSwitch) {
    String[] sides = withSwitch.split("=", 2);
    Job tried = sides.length < 2 ? job : job.with(job.card().with(sides[0], sides[1]), job.seed());
    return isBound(entry)
        ? given.number(entry) <= 0
            || cutsBySwitch.computeIfAbsent(withSwitch, key -> tried.cuts()).contains(entry)
        : USES.getOrDefault(entry, always -> true).test(tried);
  }

  private void refuseIdle(String name, String entry, Consumer<String> notes) {
    for (String each : SWITCHES) {
      if (isUsed(entry, each)) {
        String[] sides = each.split("=", 2);
        throw new InvalidInputException(
            "%s would have no effect while %s is %s; add %s, or leave it out"
                .formatted(
                    spell(name, ""),
                    sides[0],
                    sides[1].equals("True") ? "False" : sides[1].equals("False") ? "True" : "off",
                    spell(sides[0], sides[1])));
      }
    }
    if (!isBound(entry)) {
      throw new InvalidInputException(
          spell(name, "")
              + " would have no effect "
              + (job.incoming() == 1 ? "on a decay" : "on these processes and beams")
              + "; leave it out");
    }
    notes.accept(entry + " cuts nothing, since no subprocess has the particles that it bounds");
  }

  private void requireEachCode(String name) {
    for (int code : given.byPdgCode(name).keySet()) {
      RunCard alone = job.card().with(name, "{" + code + ": 1}");
      if (!job.with(alone, job.seed()).cuts().contains(name)) {
        boolean spared =
            job.with(alone.with("cut_decays", "True"), job.seed()).cuts().contains(name);
        throw new InvalidInputException(
            "%s would have no effect on %d, %s"
                .formatted(
                    spell(name, ""),
                    code,
                    spared
                        ? "which comes from a decay; add " + spell("cut_decays", "True")
                        : "since it cuts only final particles; leave it out, or cut a resonance by its products, as with ptllmin"));
      }
    }
  }
}
