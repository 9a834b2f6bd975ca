package org.fierz.events.settings;

import java.util.Locale;
import java.util.Optional;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.process.Helicities;
import org.jspecify.annotations.Nullable;

/**
 * Which helicities count.
 *
 * @since 0.2
 */
public final class HelicityChoice {
  /** Each event's own if the process or a beam is polarised, and otherwise the sum. */
  public static final HelicityChoice FILE = new HelicityChoice("file", null);

  /** Each event's own, which hold in its centre-of-mass frame or that of {@code me_frame}. */
  public static final HelicityChoice EVENT = new HelicityChoice("each event's own", null);

  public static final HelicityChoice SUMMED = new HelicityChoice("summed", null);

  private final @Nullable Helicities fixed;
  private final String words;

  private HelicityChoice(String words, @Nullable Helicities fixed) {
    this.words = words;
    this.fixed = fixed;
  }

  /** The same for all events, in the order of their legs and the frame of their momenta. */
  public static HelicityChoice of(Helicities helicities) {
    return new HelicityChoice(helicities.toString(), helicities);
  }

  /**
   * Reads {@code file}, {@code event}, {@code summed}, or for each leg a sign or a number, as in
   * +-0 or 1,-1,0.
   */
  public static HelicityChoice parse(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "file" -> FILE;
      case "event" -> EVENT;
      case "summed" -> SUMMED;
      default -> {
        try {
          yield of(Helicities.parse(text.replaceAll("([+-])1", "$1").replace('1', '+')));
        } catch (InvalidInputException e) {
          throw new InvalidInputException(e.getMessage() + "; or write event or summed", e);
        }
      }
    };
  }

  /** The helicities, if they are the same for all points. */
  public Optional<Helicities> fixed() {
    return Optional.ofNullable(fixed);
  }

  @Override
  public String toString() {
    return words;
  }
}
