package org.fierz.events.reweight;

import java.util.Optional;
import org.fierz.colour.ColourOrder;
import org.fierz.events.evaluation.CountedOrder.Counting;
import org.fierz.formats.slha.ParamCard;
import org.fierz.kinematics.Method;

/**
 * What a reweighting is to change.
 *
 * @param from the events' order; by default the one that the file states, or else full colour if
 *     only the parameters change
 * @param to the new order; by default full colour, or the old order if the parameters change
 * @param counting that of both orders; by default the one that the file states, or else fund
 * @param card the new parameters
 * @param name the id of the named weight
 * @since 0.2
 */
public record ReweightRequest(
    Optional<ColourOrder> from,
    Optional<ColourOrder> to,
    Optional<Counting> counting,
    Optional<ParamCard> card,
    Optional<String> name,
    Method method) {

  /** To full colour. */
  public static final ReweightRequest DEFAULT =
      new ReweightRequest(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Method.FAST);
}
