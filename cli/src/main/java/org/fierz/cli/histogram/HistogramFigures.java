package org.fierz.cli.histogram;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fierz.cli.plot.Axis;
import org.fierz.cli.plot.Figure;
import org.fierz.cli.plot.Series;
import org.fierz.events.histogram.Distribution;
import org.fierz.events.histogram.Observable;
import org.fierz.events.result.Estimate;

/** A figure for each observable: its distributions, and their ratios to the first. */
final class HistogramFigures {
  /** A bin whose ratio is less certain than this would only stretch the axis. */
  private static final double GREATEST_RATIO_ERROR = 0.5;

  private HistogramFigures() {}

  static List<Figure> of(List<Distribution> all) {
    Map<Observable, List<Distribution>> byObservable = new LinkedHashMap<>();
    all.forEach(
        each ->
            byObservable.computeIfAbsent(each.observable(), key -> new ArrayList<>()).add(each));
    return byObservable.values().stream().map(HistogramFigures::figure).toList();
  }

  private static Figure figure(List<Distribution> curves) {
    Distribution first = curves.get(0);
    Observable observable = first.observable();
    List<Series> values = new ArrayList<>();
    List<Series> ratios = new ArrayList<>();
    for (Distribution curve : curves) {
      List<Series.Bin> own = new ArrayList<>();
      List<Series.Bin> over = new ArrayList<>();
      for (int i = 0; i < curve.bins().size(); i++) {
        Distribution.Bin bin = curve.bins().get(i);
        Estimate base = first.bins().get(i).sigma();
        Estimate ratio = curve.ratio(i, first);
        if (!bin.overflow()) {
          double width = bin.high() - bin.low();
          own.add(drawn(observable, bin, width, bin.sigma().error() / width));
        }
        if (!bin.overflow() && bin.sigma().value() != 0 && ratio.error() < GREATEST_RATIO_ERROR) {
          over.add(drawn(observable, bin, base.value(), ratio.error()));
        }
      }
      values.add(Series.ofBins(name(curve, curves), values.size(), own));
      ratios.add(Series.ofBins(name(curve, curves), ratios.size(), over));
    }
    DoubleSummaryStatistics span =
        values.stream()
            .flatMap(each -> each.bins().stream())
            .mapToDouble(Series.Bin::y)
            .filter(y -> y != 0)
            .summaryStatistics();
    String label =
        observable.isCount()
            ? "σ in pb"
            : "dσ/dx in pb" + (observable.unit().isEmpty() ? "" : "/GeV");
    boolean steep =
        span.getMin() > 0
            && span.getMax() > 30 * span.getMin()
            && (observable.isCount() || !observable.unit().isEmpty());
    boolean bands = curves.stream().anyMatch(each -> !Double.isNaN(each.bins().get(0).scaleUp()));
    List<Figure.Panel> panels = new ArrayList<>();
    panels.add(new Figure.Panel(steep ? Axis.logarithmic(label) : Axis.linear(label), values));
    if (bands || curves.size() > 1) {
      panels.add(new Figure.Panel(Axis.linear("Ratio"), ratios));
    }
    String x = observable.label() + (observable.unit().isEmpty() ? "" : " in " + observable.unit());
    return new Figure(
        observable.name(),
        "Bars: statistics." + (bands ? " Bands: scales and densities." : ""),
        observable.isCount() ? Axis.wholeNumbers(x) : Axis.linear(x),
        panels);
  }

  /** The band joins the scales' envelope and the densities' error in quadrature. */
  private static Series.Bin drawn(
      Observable observable, Distribution.Bin bin, double unit, double error) {
    double shift = observable.isCount() ? 0.5 : 0;
    double sigma = bin.sigma().value();
    double pdf = Double.isNaN(bin.pdfError()) ? 0 : bin.pdfError();
    boolean scales = !Double.isNaN(bin.scaleUp());
    return new Series.Bin(
        bin.low() - shift,
        bin.high() - shift,
        sigma / unit,
        error,
        (sigma - Math.hypot(scales ? sigma - bin.scaleDown() : 0, pdf)) / unit,
        (sigma + Math.hypot(scales ? bin.scaleUp() - sigma : 0, pdf)) / unit);
  }

  /** As much of its file's name and its weight as tells a curve from the others. */
  private static String name(Distribution curve, List<Distribution> all) {
    List<String> files = all.stream().map(Distribution::file).distinct().toList();
    boolean nominal = curve.weight().equals(Distribution.NOMINAL);
    boolean unique =
        files.stream().map(HistogramFigures::lastPart).distinct().count() == files.size();
    String file = unique ? lastPart(curve.file()) : curve.file();
    return nominal ? file : files.size() == 1 ? curve.weight() : file + ": " + curve.weight();
  }

  private static String lastPart(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
