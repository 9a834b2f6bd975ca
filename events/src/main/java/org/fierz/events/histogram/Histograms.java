package org.fierz.events.histogram;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import org.fierz.InvalidInputException;
import org.fierz.events.settings.SettingText;
import org.fierz.formats.card.Statement;
import org.fierz.formats.lhe.LheReader;
import org.fierz.formats.text.TextInput;
import org.fierz.io.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * Fills the same bins from some event files, in one pass over each. For one thread at a time.
 *
 * <pre>{@code
 * List<Distribution> spectra = new Histograms().of(List.of("ptj1", "ht:20:0:1000")).fill(files);
 * }</pre>
 *
 * @since 0.3
 */
public final class Histograms {
  private static final List<String> USUAL =
      Statement.split(
          "njets ptj1 ptj2 etaj1 ht mjj drjj ptb1 ptl1 etal1 mll ptll met pta1 ptt1 mtt ptw1 ptz1 pth1 mass");

  private List<String> observables = List.of();
  private @Nullable List<String> weights;
  private int threads = Runtime.getRuntime().availableProcessors();
  private LongConsumer progress = events -> {};

  /**
   * Chooses {@link Observable}s, each as NAME or NAME:BINS:LOW:HIGH. By default they are the usual
   * ones that vary among the first events, and those events choose the bins.
   */
  public Histograms of(List<String> names) {
    names.forEach(name -> binning(name, List.of()));
    observables = List.copyOf(names);
    return this;
  }

  /** Chooses named weights by id. By default they are the first five that are no variations. */
  public Histograms weights(List<String> ids) {
    weights = List.copyOf(ids);
    return this;
  }

  /** Sets the number of threads, on which no result depends. The default is all cores. */
  public Histograms threads(int count) {
    threads = (int) SettingText.between(Integer.toString(count), 1, Integer.MAX_VALUE);
    return this;
  }

  /** Sets what takes the number of events of each batch that is done. */
  public Histograms progress(LongConsumer events) {
    progress = events;
    return this;
  }

  /** For each observable, for each file, that of the nominal weight and then the others. */
  public List<Distribution> fill(List<Path> files) {
    if (files.isEmpty() || Set.copyOf(files).size() < files.size()) {
      throw new InvalidInputException("give at least one event file, and each only once");
    }
    List<InputFile> open = new ArrayList<>();
    try {
      List<FileSums> sums = new ArrayList<>();
      for (Path file : files) {
        open.add(InputFile.open(file));
        sums.add(new FileSums(new LheReader(open.get(open.size() - 1)), weights, progress));
      }
      return histograms(sums);
    } finally {
      open.forEach(InputFile::close);
    }
  }

  private List<Distribution> histograms(List<FileSums> files) {
    for (String id : weights == null ? List.<String>of() : weights) {
      if (!id.equals(Distribution.NOMINAL) && files.stream().noneMatch(file -> file.declares(id))) {
        throw new InvalidInputException(
            "no file declares a weight with the id " + TextInput.quote(id));
      }
    }
    List<FinalState> sample = files.stream().flatMap(FileSums::sample).toList();
    List<String> names = observables.isEmpty() ? usual(sample) : observables;
    List<Binning> binnings = names.stream().map(name -> binning(name, sample)).toList();
    files.forEach(file -> file.sum(binnings, threads));
    List<Distribution> histograms = new ArrayList<>();
    for (int i = 0; i < binnings.size(); i++) {
      DoubleSummaryStatistics span = new DoubleSummaryStatistics();
      for (FileSums file : files) {
        span.combine(file.span(i));
      }
      for (FileSums file : files) {
        histograms.addAll(file.histograms(i, span));
      }
    }
    return histograms;
  }

  private static List<String> usual(List<FinalState> sample) {
    List<String> names = new ArrayList<>();
    for (String name : USUAL) {
      double[] values = values(Observable.named(name), sample);
      // Rounding alone spreads a fixed mass, or the pT of a pair that is back to back.
      if (values.length > 0 && values[values.length - 1] - values[0] > 1e-3) {
        names.add(name);
      }
    }
    return names.isEmpty() ? List.of("mass") : names;
  }

  private static Binning binning(String name, List<FinalState> sample) {
    if (name.contains(":")) {
      return Binning.parse(name);
    }
    Observable observable = Observable.named(name);
    return Binning.fitting(observable, values(observable, sample));
  }

  private static double[] values(Observable observable, List<FinalState> sample) {
    return sample.stream()
        .mapToDouble(observable::of)
        .filter(value -> Math.abs(value) < 1e15)
        .sorted()
        .toArray();
  }
}
