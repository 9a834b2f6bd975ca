package org.fierz.cli.sigma;

import java.util.Map;
import org.fierz.cli.output.Caption;
import org.fierz.events.result.CrossSections;
import org.fierz.events.result.Sample;
import org.fierz.events.settings.Settings;
import org.fierz.events.sigma.Integrator;

/**
 * What one run found.
 *
 * @param scanned the values of its point, if it is one of a scan
 * @param events what became of its events, in words; empty without any
 */
public record Launch(
    Caption caption, CrossSections result, Map<String, Double> scanned, String events) {
  /** With nothing known of the run but its result. */
  public static Launch of(CrossSections result) {
    return new Launch(RunCaption.of(result), result, Map.of(), "");
  }

  /** For a run without events. */
  public static Launch of(Integrator run, CrossSections result) {
    return new Launch(RunCaption.of(run, result), result, Map.of(), "");
  }

  /** For a run with events, which went to a place of this name. */
  public static Launch of(Integrator run, Sample sample, String place) {
    return new Launch(
        RunCaption.of(run, sample, place),
        sample.crossSections(),
        Map.of(),
        RunCaption.events(sample, place)
            + (run.isWeighted() ? "" : "; " + RunCaption.overweight(sample)));
  }

  /** The same, as a point of a scan. */
  public Launch at(Settings.Point point) {
    return new Launch(caption, result, point.values(), events);
  }
}
