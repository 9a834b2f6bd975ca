package org.fierz.cli.events;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fierz.cli.options.ParameterOptions;
import org.fierz.formats.lhe.LheHeader;
import org.fierz.formats.lhe.LheReader;
import org.fierz.formats.slha.ModelInput;
import org.fierz.formats.slha.ParamCard;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * The parameters for an event file. Options beat {@code --param-card}, which replaces the file's
 * own card, which replaces the defaults. An event's own alpha_s beats every card.
 */
public final class EventParameters {
  private final ParameterOptions options;
  private final ParamCard card;
  private final String source;
  private final Parameters parameters;

  public EventParameters(LheReader reader, ParameterOptions options) {
    this.options = options;
    Optional<ParamCard> given = options.choices().card();
    Optional<ParamCard> own =
        given.isPresent()
            ? Optional.empty()
            : reader.header().open(LheHeader.Block.SLHA).flatMap(text -> ParamCard.read(text));
    card = given.or(() -> own).orElseGet(ParamCard::defaults);
    if (given.isPresent()) {
      source = "--param-card";
    } else {
      source = own.isPresent() ? "the file's parameter card" : "the defaults";
    }
    parameters = options.choices().withCard(card).parameters();
  }

  /** The parameters. Of a card's entries, only those that a check below has passed are sound. */
  public Parameters get() {
    return parameters;
  }

  /** Where the values come from that no option sets. */
  public String source() {
    return source;
  }

  /** Where the masses come from. */
  public String massSource() {
    return source;
  }

  /** Whether an option sets alpha_s for all events. */
  public boolean fixesAlphaS() {
    return options.choices().fixes(ModelInput.ALPHA_S);
  }

  /** Whether alpha_s is known for events that do not record it. */
  public boolean hasAlphaS() {
    return fixesAlphaS() || card.value(ModelInput.ALPHA_S).isPresent();
  }

  /** Whether the mass of a particle is known. */
  public boolean hasMass(Particle particle) {
    return ModelInput.massOf(particle).stream()
        .allMatch(input -> card.value(input).isPresent() || options.choices().fixes(input));
  }

  /** Refuses a card that lacks a mass or an electroweak input of the process. */
  void require(PartonProcess process) {
    Set<ModelInput> needed = ModelInput.neededBy(List.of(process), parameters);
    needed.remove(ModelInput.ALPHA_S);
    options.choices().withCard(card).check(needed);
  }

  /** The coupling for an event that records {@code own}. */
  public double alphaS(double own) {
    if (fixesAlphaS()) {
      return parameters.alphaS();
    }
    if (own > 0) {
      return own;
    }
    options.choices().withCard(card).check(Set.of(ModelInput.ALPHA_S));
    return parameters.alphaS();
  }
}
