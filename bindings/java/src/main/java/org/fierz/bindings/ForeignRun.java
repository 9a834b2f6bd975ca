package org.fierz.bindings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.fierz.InvalidInputException;
import org.fierz.events.result.CrossSections;
import org.fierz.events.result.Estimate;
import org.fierz.events.result.Monitor;
import org.fierz.events.result.Sample;
import org.fierz.events.settings.Setting;
import org.fierz.events.settings.SettingText;
import org.fierz.events.settings.Settings;
import org.fierz.events.sigma.Grids;
import org.fierz.events.sigma.Integrator;
import org.fierz.io.RunFiles;
import org.fierz.kinematics.process.Multiparticles;
import org.jspecify.annotations.Nullable;

/** A cross section or an event sample, set up from named texts. For one thread at a time. */
public final class ForeignRun {
  /** Follows a run, on the thread that started it. */
  @FunctionalInterface
  public interface Progress {
    /** The value and its error are NaN until there is one. */
    void at(String stage, double done, double value, double error);
  }

  private final List<String> notes = new ArrayList<>();
  private final Settings settings;
  private final List<Consumer<Integrator.Builder>> lines = new ArrayList<>();
  private final Monitor monitor;
  private Multiparticles labels;
  private @Nullable Path earlier;
  private @Nullable Path saved;
  private @Nullable Path toSave;

  /** Without a process yet, and with MadGraph's labels. */
  public ForeignRun(Settings settings, @Nullable Progress progress) {
    this.settings = settings;
    // A copy is read, since a run from a file must still refuse a model that it would not use.
    labels = Multiparticles.of(settings.asStated().parameters().model());
    monitor =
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
        };
  }

  /** As MadGraph's {@code define}. */
  public void define(String label, String members) {
    labels = labels.define(label, members);
  }

  /** As MadGraph's {@code add process}. */
  public void add(String process) {
    Multiparticles own = labels;
    lines.add(builder -> builder.add(process, own));
  }

  /** Names the files of {@code rerun}, {@code grids} and {@code save_grids}; null for none. */
  public void files(@Nullable String rerun, @Nullable String grids, @Nullable String saveGrids) {
    earlier = rerun == null ? null : SettingText.path(rerun);
    saved = grids == null ? null : SettingText.path(grids);
    toSave = saveGrids == null ? null : SettingText.path(saveGrids);
  }

  /** See {@link Integrator#integrate}. */
  public CrossSections integrate() {
    Integrator integrator = integrator();
    if (settings.has(Setting.WEIGHTED.name()) || settings.has(Setting.BIAS.name())) {
      throw new InvalidInputException("weighted and bias are for events; leave them out");
    }
    if (settings.has("set(gridpack)")) {
      throw new InvalidInputException("gridpack is for events; give save_grids");
    }
    return grids(integrator, 0).integrate();
  }

  /** See {@link Integrator#generate}. */
  public Sample generate(long events, String output) {
    Path file = SettingText.path(output);
    Integrator integrator = integrator();
    if (events == 0 || (saved == null && toSave == null)) {
      return integrator.generate(events, file);
    }
    RunFiles files = new RunFiles().output(file, "output");
    if (toSave != null) {
      files.output(toSave, "save_grids");
    }
    return grids(integrator, events).generate(file);
  }

  private Grids grids(Integrator integrator, long events) {
    Grids grids = saved == null ? integrator.adapt(events) : integrator.readGrids(saved, events);
    if (toSave != null) {
      grids.save(toSave);
    }
    return grids;
  }

  private Integrator integrator() {
    Integrator.Builder builder = Integrator.builder(settings, !lines.isEmpty(), earlier, saved);
    lines.forEach(line -> line.accept(builder));
    return builder.monitor(monitor).build();
  }

  /** What the user should know of the run so far. */
  public List<String> notes() {
    return notes.stream().distinct().toList();
  }
}
