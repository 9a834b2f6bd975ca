package org.fierz.events.result;

import java.util.Locale;
import java.util.Optional;

/**
 * Follows a run. It is called on the thread that started the run, which it can end by throwing.
 *
 * @since 0.2
 */
public interface Monitor {
  /** Takes no notice. */
  Monitor NONE = new Monitor() {};

  /** The stages of a run, in their order. */
  enum Stage {
    SORTING,
    PLANNING,
    ADAPTING,
    INTEGRATING,
    REFINING,
    VARYING,
    GENERATING;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Called often.
   *
   * @param done the share of the stage, from 0 to 1
   * @param total the latest value; while adapting, it is that at leading colour
   */
  default void progress(Stage stage, double done, Optional<Estimate> total) {}

  /** Something that the user should know, but that is no error. */
  default void note(String message) {}
}
