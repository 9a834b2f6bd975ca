package org.fierz.cli.histogram;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.Flag;
import org.fierz.cli.options.Flags;
import org.fierz.cli.options.FormatOption;
import org.fierz.cli.options.OptionErrors;
import org.fierz.cli.output.Caption;
import org.fierz.cli.output.Column;
import org.fierz.cli.output.Destination;
import org.fierz.cli.output.Progress;
import org.fierz.cli.output.Report;
import org.fierz.cli.output.Rows;
import org.fierz.cli.output.Terminal;
import org.fierz.cli.plot.PlotFile;
import org.fierz.events.histogram.Distribution;
import org.fierz.events.histogram.Histograms;
import org.fierz.events.settings.Setting;
import org.fierz.io.AtomicFile;
import org.fierz.io.Digits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fierz histogram}. */
@Command(
    description = "Print or draw the distributions of event files.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "",
      "Observables: njets, ht, met, mass; pt, eta, y, e or m with a class and a rank,",
      "as in ptj1; m, pt, y, dr, dy or dphi with two classes, as in mll. The classes",
      "are j, b, l, a, t, w, z and h.",
      "",
      "Examples:",
      "  fierz histogram lc.lhe.gz full.lhe.gz --of ptj1,ht,njets --plot jets.svg",
      "  fierz histogram events.lhe --of mll:40:70:110 --format csv"
    })
public final class HistogramCommand implements Runnable {
  @picocli.CommandLine.Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Event files, plain or gzipped; - is standard input. Ratios are to the first.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--of",
      paramLabel = "NAME",
      split = ",",
      description = "Observables, each as NAME or NAME:BINS:LOW:HIGH (default: the usual ones).")
  private List<String> observables = new ArrayList<>();

  @Option(
      names = "--weights",
      paramLabel = "ID",
      split = ",",
      description =
          "Named weights beside the nominal one (default: the first five that are no variations).")
  private @Nullable List<String> weights;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw them, with a panel of ratios: .png, .svg or .pdf.")
  private @Nullable Path plot;

  @Mixin private final Flags flags = new Flags().with(Flag.THREADS);
  @Mixin private final FormatOption format = new FormatOption();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Where the table goes (default: standard output).")
  private Path output = Path.of("-");

  private final Terminal terminal;

  public HistogramCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Destination destination = new Destination(output, AtomicFile.Kind.OTHER, terminal);
    PlotFile picture = plot == null ? null : PlotFile.at(plot);
    Histograms filler =
        OptionErrors.naming("--of", () -> new Histograms().of(observables))
            .threads(flags.settings().get(Setting.THREADS));
    if (picture != null && observables.size() > PlotFile.MAX_FIGURES) {
      throw new InvalidInputException(
          "a picture holds at most " + PlotFile.MAX_FIGURES + " observables");
    }
    List<Distribution> histograms;
    try (Progress progress = terminal.progress("events", -1)) {
      histograms =
          (weights == null ? filler : filler.weights(weights))
              .progress(progress::advance)
              .fill(files);
    }
    if (picture != null) {
      picture.write(HistogramFigures.of(histograms));
    }
    destination.print(to -> print(histograms, to));
  }

  private void print(List<Distribution> histograms, Terminal to) {
    boolean bands =
        histograms.stream()
            .map(each -> each.bins().get(0))
            .anyMatch(bin -> !Double.isNaN(bin.scaleUp()) || !Double.isNaN(bin.pdfError()));
    List<Column> columns = new ArrayList<>();
    columns.add(text("file", histograms, Distribution::file));
    columns.add(text("weight", histograms, Distribution::weight));
    columns.add(text("observable", histograms, each -> each.observable().name()));
    columns.add(Column.ofNumbers("low", 7, Digits::brief));
    columns.add(Column.ofNumbers("high", 7, Digits::brief));
    for (String name :
        List.of("sigma_pb", "error_pb", "scale_down", "scale_up", "pdf_error")
            .subList(0, bands ? 5 : 2)) {
      columns.add(Column.ofNumbers(name, 11, value -> String.format(Locale.ROOT, "%.4e", value)));
    }
    Caption caption = new Caption().entry("Quantity", "cross section in pb from low up to high");
    Report table = new Report(to, format.get(), caption, columns);
    for (Distribution histogram : histograms) {
      Rows rows = table.newRows();
      for (Distribution.Bin bin : histogram.bins()) {
        rows.text(histogram.file()).text(histogram.weight()).text(histogram.observable().name());
        rows.number(bin.low())
            .number(bin.high())
            .number(bin.sigma().value())
            .number(bin.sigma().error());
        if (bands) {
          rows.number(bin.scaleDown()).number(bin.scaleUp()).number(bin.pdfError());
        }
      }
      table.write(rows);
    }
    table.finish();
  }

  private static Column text(
      String name, List<Distribution> all, Function<Distribution, String> cell) {
    return Column.ofText(name, all.stream().map(cell).mapToInt(String::length).max().orElse(0));
  }
}
