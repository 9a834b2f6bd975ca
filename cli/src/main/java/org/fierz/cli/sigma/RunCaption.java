package org.fierz.cli.sigma;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.fierz.cli.output.Caption;
import org.fierz.events.result.CrossSections;
import org.fierz.events.result.Sample;
import org.fierz.events.sigma.Integrator;
import org.fierz.formats.card.RunCard;
import org.fierz.formats.slha.ModelInput;
import org.fierz.formats.slha.Widths;
import org.fierz.io.Digits;
import org.fierz.kinematics.process.Parameters;

/** Says what a run's numbers are: its beams, cuts, scales and events. */
final class RunCaption {
  private static final List<String> SCALES =
      List.of(
          "the sum of transverse energies",
          "the sum of transverse masses",
          "half the sum of transverse masses",
          "the partons' energy");

  private RunCaption() {}

  /** With nothing known of the run but its result. */
  static Caption of(CrossSections result) {
    String quantity = result.unit().equals("pb") ? "cross section" : "width";
    return new Caption()
        .entry("Quantity", quantity + " at tree level in " + result.unit())
        .member("unit", result.unit());
  }

  /** For a run without events. */
  static Caption of(Integrator run, CrossSections result) {
    return of(run, result, run.seed());
  }

  private static Caption of(Integrator run, CrossSections result, long seed) {
    Parameters parameters = run.parameters();
    RunCard card = run.card();
    Caption caption = of(result);
    if (run.subprocesses().get(0).incoming() == 2) {
      caption.entry("Beams", beam(card, 1) + " on " + beam(card, 2));
    }
    run.pdf().ifPresent(pdf -> caption.entry("PDF", pdf.name()));
    StringJoiner cuts = new StringJoiner(", ").setEmptyValue("none");
    run.cuts().forEach(name -> cuts.add(name + " " + card.text(name)));
    caption.entry("Cuts", cuts.toString()).entry("Scales", scales(card));
    caption.entry(
        "Strong",
        run.pdf().isPresent()
            ? String.format(
                Locale.ROOT,
                "the PDF's own alpha_s, %.4f at M_Z",
                run.pdf().get().coupling().atZMass())
            : "alpha_s = " + Digits.brief(parameters.alphaS()) + " at M_Z, run at two loops");
    caption.colour(result.orders(), run.definition(), parameters.nc());
    Set<ModelInput> used = ModelInput.neededBy(run.subprocesses(), parameters);
    used.remove(ModelInput.ALPHA_S);
    caption.parameters(used, parameters).line("Seed", Long.toString(seed)).member("seed", seed);
    Widths.remarks(run.subprocesses(), parameters).forEach(caption::remark);
    return caption;
  }

  /** For a run with events, which went to a place of this name. */
  static Caption of(Integrator run, Sample sample, String place) {
    Caption caption =
        of(run, sample.crossSections(), sample.seed()).line("Events", events(sample, place));
    RunCard card = run.card();
    if (!card.text("bias_module").equals("none")) {
      caption.entry("Bias", card.text("bias_module") + " " + card.text("bias_parameters"));
    }
    if (sample.variations() > 0) {
      caption.line(
          "Weights", sample.variations() + " more in each event, for scales and densities");
    }
    return caption
        .line(
            run.isWeighted() ? "Weighted" : "Overweight",
            run.isWeighted() ? "the events keep their weights" : overweight(sample))
        .member(
            "events",
            new TreeMap<>(
                Map.of(
                    "count", sample.events(),
                    "file", place,
                    "efficiency", sample.efficiency(),
                    "overweight", sample.overweight(),
                    "excess", sample.excess())));
  }

  static String events(Sample sample, String place) {
    return String.format(
        Locale.ROOT,
        "%d in %s; efficiency %.3g%%",
        sample.events(),
        place,
        100 * sample.efficiency());
  }

  static String overweight(Sample sample) {
    return String.format(
        Locale.ROOT,
        "events over the bound have %.2f%% of the cross section, and their excess is %.2f%%",
        100 * sample.overweight(),
        100 * sample.excess());
  }

  private static String beam(RunCard card, int beam) {
    String kind =
        switch ((int) card.number("lpp" + beam)) {
          case 1 -> "protons";
          case -1 -> "antiprotons";
          case 3 -> "radiating electrons";
          case -3 -> "radiating positrons";
          default -> "leg " + beam;
        };
    String polarised =
        card.number("polbeam" + beam) == 0
            ? ""
            : " (" + card.text("polbeam" + beam) + "% polarised)";
    return kind + polarised + " at " + card.text("ebeam" + beam) + " GeV";
  }

  private static String scales(RunCard card) {
    int choice = (int) card.number("dynamical_scale_choice");
    String dynamic =
        (card.number("scalefact") == 1 ? "" : card.text("scalefact") + " times ")
            + (choice == -1 ? "the clustering's scale" : SCALES.get(choice - 1));
    String renormalisation = card.flag("fixed_ren_scale") ? card.text("scale") + " GeV" : dynamic;
    String[] factorisation = new String[2];
    for (int beam = 1; beam <= 2; beam++) {
      factorisation[beam - 1] =
          card.flag("fixed_fac_scale" + beam) ? card.text("dsqrt_q2fact" + beam) + " GeV" : dynamic;
    }
    String both =
        factorisation[0].equals(factorisation[1])
            ? factorisation[0]
            : String.join(" and ", factorisation);
    boolean hadronic = card.number("lpp1") != 0 || card.number("lpp2") != 0;
    return (!hadronic
            ? "mu_R = "
            : both.equals(renormalisation) ? "mu_R = mu_F = " : "mu_F = " + both + "; mu_R = ")
        + renormalisation
        + (card.number("ickkw") > 0 ? "; alpha_s at each clustering's kT" : "");
  }
}
