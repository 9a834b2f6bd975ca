package org.fierz.events.sigma;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.RowTable;
import org.fierz.events.internal.beams.Beams;
import org.fierz.events.internal.cuts.Bias;
import org.fierz.events.internal.setup.CardDefaults;
import org.fierz.events.internal.setup.Job;
import org.fierz.events.internal.setup.TypedEntries;
import org.fierz.events.pdf.PartonDensities;
import org.fierz.events.result.Monitor;
import org.fierz.events.settings.Setting;
import org.fierz.events.settings.Settings;
import org.fierz.formats.card.RunCard;
import org.fierz.formats.slha.ModelChoices;
import org.fierz.io.Digits;
import org.fierz.kinematics.process.Multiparticles;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.kinematics.process.ProcessLine;
import org.jspecify.annotations.Nullable;

/** What an {@link Integrator.Builder} has been told, and the job that follows from it. */
final class RunChoices {
  /** Sets are named by three decimals of alpha_s. */
  private static final double SAME_COUPLING = 5e-4;

  /** A process line, with the model's labels unless it has its own. */
  record Line(String process, @Nullable Multiparticles labels) {}

  /** The seed and the number of events that grids are adapted for. */
  record Origin(long seed, long events) {}

  final List<Line> given = new ArrayList<>();
  final List<Path> inputs = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  Settings settings = new Settings();
  @Nullable ModelChoices choices;
  Parameters parameters = Parameters.defaults();
  RunCard card = RunCard.defaults();
  double energy = Double.NaN;
  @Nullable PartonDensities pdf;
  @Nullable String pdfName;
  boolean protons;
  @Nullable List<ColourOrder> orders = List.of(ColourOrder.FULL);
  Definition definition = Definition.FUND;
  boolean cardIsComplete;
  boolean variations;
  boolean weighted;
  @Nullable String bias;
  @Nullable Long seed;
  @Nullable Origin origin;
  double precision = 0.005;
  int threads = Runtime.getRuntime().availableProcessors();
  Monitor monitor = Monitor.NONE;

  boolean hasSeed() {
    return seed != null || card.number("iseed") > 0;
  }

  /** Reads the processes and the densities, and refuses what would have no effect. */
  Job job() {
    if (given.isEmpty()) {
      throw new InvalidInputException("there is no process; give one, such as \"p p > t t~\"");
    }

    List<Multiparticles> labels =
        given.stream()
            .map(line -> line.labels != null ? line.labels : Multiparticles.of(parameters.model()))
            .toList();
    List<ProcessLine> lines = new ArrayList<>();
    for (int line = 0; line < given.size(); line++) {
      lines.add(labels.get(line).read(given.get(line).process, parameters));
    }
    List<PartonProcess> all = lines.stream().flatMap(line -> line.subprocesses().stream()).toList();
    all.forEach(Job::requireFewLegs);
    notes.forEach(monitor::note);
    lines.forEach(line -> line.warnings().forEach(monitor::note));
    if (choices != null) {
      choices.check(all).forEach(monitor::note);
    }
    Set<String> typed = card.typed().keySet();
    RunCard whole =
        CardDefaults.complete(
            card,
            lines,
            protons || CardDefaults.namesPdf(card),
            energy,
            entry -> cardIsComplete || typed.contains(entry),
            monitor::note);
    whole = bias == null ? whole : Bias.with(whole, bias);
    PartonDensities densities = CardDefaults.densities(whole, pdf, pdfName);
    if (densities != null) {
      checkCoupling(densities);
    }
    long own = seed != null ? seed : Math.max(1, (long) whole.number("iseed"));
    RunCard recorded = CardDefaults.recording(whole, densities, own).requireValues();
    whole = pdf == null ? whole : whole.with("lhaid", recorded.text("lhaid"));
    whole = seed == null ? whole : whole.with("iseed", recorded.text("iseed"));
    Job job =
        new Job(
            lines,
            labels,
            parameters,
            new Beams(recorded, densities),
            orders != null ? orders : everyOrder(all),
            definition,
            own,
            precision);
    if (bias != null && !job.isBiased()) {
      throw new InvalidInputException(
          settings.spell(Setting.BIAS.name(), bias)
              + " would have no effect, since no subprocess has those particles; leave it out");
    }
    TypedEntries.check(card, job.with(whole, own), settings::spell, monitor::note);
    return job;
  }

  /** Densities bring their own alpha_s, which beats that of a card. */
  private void checkCoupling(PartonDensities densities) {
    double own = densities.coupling().atZMass();
    if (Math.abs(parameters.alphaS() - own) <= SAME_COUPLING) {
      return;
    }
    String reason =
        String.format(Locale.ROOT, "%s has its own, which is %.4f at M_Z", densities.name(), own);
    if (choices != null && settings.isTyped(Setting.ALPHA_S)) {
      throw new InvalidInputException(
          "%s would have no effect: %s; leave it out, or take a set with that alpha_s"
              .formatted(settings.spell(Setting.ALPHA_S.name(), ""), reason));
    }
    if (parameters.alphaS() != Parameters.defaults().alphaS()) {
      monitor.note("alpha_s = " + Digits.brief(parameters.alphaS()) + " is not used: " + reason);
    }
  }

  private List<ColourOrder> everyOrder(List<PartonProcess> all) {
    return all.stream()
        .map(PartonProcess::colourContent)
        .distinct()
        .map(content -> RowTable.of(content).orders(definition))
        .max(Comparator.comparingInt(List::size))
        .orElseThrow();
  }
}
