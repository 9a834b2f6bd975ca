package org.fierz.bindings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fierz.InvalidInputException;
import org.fierz.events.pdf.PartonDensities;
import org.fierz.events.result.CrossSections;
import org.fierz.events.result.Estimate;
import org.fierz.events.result.Monitor;
import org.fierz.events.result.Sample;
import org.fierz.events.settings.SettingText;
import org.fierz.events.settings.Settings;
import org.fierz.events.sigma.Integrator;
import org.fierz.formats.card.RunCard;
import org.fierz.formats.text.FortranNumbers;
import org.jspecify.annotations.Nullable;

/** A cross section or an event sample, set up from named texts. For one thread at a time. */
public final class ForeignRun {
  /** Follows a run, on the thread that started it. */
  @FunctionalInterface
  public interface Progress {
    /** The value and its error are NaN until there is one. */
    void at(String stage, double done, double value, double error);
  }

  private final Integrator.Builder builder = Integrator.builder();
  private final List<String> notes = new ArrayList<>();
  private RunCard file = RunCard.defaults();
  private RunCard entries = RunCard.defaults();

  /** For those lines, with their settings. */
  public ForeignRun(ProcessList processes, @Nullable Progress progress) {
    Settings settings = processes.settings();
    processes.lines().forEach(line -> builder.add(line, processes.labels()));
    builder.parameters(settings.parameters()).definition(settings.definition());
    settings.orders().ifPresentOrElse(builder::orders, builder::allOrders);
    notes.addAll(processes.notes());
    builder.monitor(
        new Monitor() {
          @Override
          public void progress(Stage stage, double done, Optional<Estimate> total) {
            if (progress != null) {
              Estimate known = total.orElse(new Estimate(Double.NaN, Double.NaN));
              progress.at(stage.toString(), done, known.value(), known.error());
            }
          }

          @Override
          public void note(String message) {
            notes.add(message);
          }
        });
  }

  /** Sets what {@code fierz integrate} has an option of that name for. */
  public void option(String name, String value) {
    try {
      switch (name) {
        case "energy" -> builder.energy(FortranNumbers.parse(value));
        case "pdf" -> builder.pdf(PartonDensities.find(value));
        case "run_card" -> file = RunCard.read(SettingText.path(value));
        case "precision" -> builder.precision(FortranNumbers.parse(value));
        case "seed" -> builder.seed(Long.parseLong(value));
        case "threads" -> builder.threads(SettingText.wholeNumber(value));
        default -> throw new InvalidInputException("there is no such option");
      }
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(name + ": " + e.getMessage(), e);
    }
  }

  /** Sets an entry of the run card, which beats the file's. */
  public void set(String name, String value) {
    entries = entries.with(name, value);
  }

  /** See {@link Integrator#integrate}. */
  public CrossSections integrate() {
    return integrator().integrate();
  }

  /** See {@link Integrator#generate}. */
  public Sample generate(long events, String output) {
    return integrator().generate(events, SettingText.path(output));
  }

  private Integrator integrator() {
    return builder.card(entries.over(file)).build();
  }

  /** What the user should know of the run so far. */
  public List<String> notes() {
    return notes.stream().distinct().toList();
  }
}
