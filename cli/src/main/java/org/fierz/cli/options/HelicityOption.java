package org.fierz.cli.options;

import java.util.Optional;
import org.fierz.events.evaluation.HelicityChoice;
import org.fierz.kinematics.process.Helicities;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The picocli mixin for {@code --helicity}. */
public final class HelicityOption {
  @Option(
      names = "--helicity",
      paramLabel = "SIGNS",
      description =
          "Physical helicities, one of + - 0 a leg, as in --helicity=+-+-0. Commands that read"
              + " events also take event, for each event's own, and summed.")
  private @Nullable String text;

  /** The choice for an event file. */
  public HelicityChoice forEvents() {
    return text == null ? HelicityChoice.FILE : HelicityChoice.parse(text);
  }

  /** The helicities, if they were given. */
  public Optional<Helicities> get() {
    return text == null ? Optional.empty() : Optional.of(Helicities.parse(text));
  }
}
