package org.fierz.events.evaluation;

import org.fierz.events.parallel.Shard;
import org.fierz.formats.slha.ModelChoices;

/**
 * How to go about an event file.
 *
 * @param model what beats the file's own model and parameters
 * @param skipUnsupported whether events that cannot be evaluated are counted and passed over
 * @since 0.2
 */
public record EventOptions(
    ModelChoices model,
    DiagramChoice diagrams,
    HelicityChoice helicities,
    Shard shard,
    boolean skipUnsupported,
    int threads,
    Remedies remedies) {

  /** All as the file says, on every core. */
  public static EventOptions defaults() {
    return new EventOptions(
        ModelChoices.none(),
        DiagramChoice.FILE,
        HelicityChoice.FILE,
        Shard.WHOLE,
        false,
        Runtime.getRuntime().availableProcessors(),
        Remedies.PLAIN);
  }
}
