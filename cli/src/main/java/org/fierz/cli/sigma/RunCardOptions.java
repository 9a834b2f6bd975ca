package org.fierz.cli.sigma;

import static org.fierz.cli.options.OptionErrors.naming;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.NumberConverter;
import org.fierz.events.pdf.PartonDensities;
import org.fierz.events.sigma.Integrator;
import org.fierz.formats.card.RunCard;
import org.fierz.formats.text.TextInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The picocli mixin for a run's cuts, scales, densities and precision. */
public final class RunCardOptions {
  @Option(
      names = "--pdf",
      paramLabel = "SET",
      description = "An LHAPDF set by name, id or folder; it makes the beams protons.")
  private @Nullable String pdf;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "An entry of MadGraph's run card, as in --set ptj=30; may be repeated.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--run-card",
      paramLabel = "FILE",
      description = "A run_card.dat. The other options beat it.")
  private @Nullable Path cardFile;

  @Option(
      names = "--precision",
      paramLabel = "X",
      converter = NumberConverter.class,
      description = "Relative error of the total (default: 0.005).")
  private @Nullable Double precision;

  /** Gives a run the precision and the densities. */
  public void apply(Integrator.Builder builder) {
    Double error = precision;
    if (error != null) {
      naming("--precision", () -> builder.precision(error));
    }
    applyPdf(builder);
  }

  void applyPdf(Integrator.Builder builder) {
    if (pdf != null) {
      builder.pdf(PartonDensities.find(pdf));
    }
  }

  /** Refuses these options where there are no cross sections, for the reason given. */
  public void refuse(String reason) {
    if (pdf != null || !settings.isEmpty() || cardFile != null || precision != null) {
      throw new InvalidInputException(
          "--pdf, --set, --run-card and --precision need cross sections, but " + reason);
    }
  }

  /** The entries that the options give, over those of a weaker card. */
  public RunCard over(RunCard weaker) {
    return withSettings(cardFile == null ? weaker : RunCard.read(cardFile).over(weaker));
  }

  /** Refuses a {@code --set} that {@code --energy} would undo. */
  public void refuseBeamEnergies() {
    RunCard given = withSettings(RunCard.defaults());
    if (given.has("ebeam1") || given.has("ebeam2")) {
      throw new InvalidInputException("--energy and --set both give a beam's energy; give one");
    }
  }

  private RunCard withSettings(RunCard weaker) {
    RunCard card = weaker;
    for (String setting : settings) {
      String[] parts =
          (setting.equalsIgnoreCase("no_parton_cut") ? setting + "=" : setting).split("=", 2);
      String place = "--set " + TextInput.quote(setting);
      if (parts.length < 2) {
        throw new InvalidInputException(place + ": write NAME=VALUE, as in --set ptj=30");
      }
      RunCard before = card;
      card = naming(place, () -> before.with(parts[0], parts[1]));
    }
    return card;
  }
}
