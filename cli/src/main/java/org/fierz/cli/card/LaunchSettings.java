package org.fierz.cli.card;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.fierz.formats.card.RunCard;
import org.fierz.formats.card.Statement;
import org.fierz.formats.slha.ModelChoices;
import org.fierz.formats.slha.ModelInput;
import org.fierz.formats.slha.ParamCard;
import org.fierz.formats.text.Scan;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;

/**
 * A {@code set} of a parameter, in the forms that MadGraph takes after {@code launch}: {@code set
 * mt 172.5}, {@code set mass 6 172.5}, {@code set mass t 172.5} and {@code set param_card mass 6
 * 172.5}.
 */
final class LaunchSettings {
  private static final Set<String> BLOCKS =
      Set.of("mass", "decay", "width", "yukawa", "sminputs", "wolfenstein");
  private static final Set<String> OTHER_NAMES = Set.of("param_card", "alpha_s", "alphas");

  private static final String IDLE = "%s, line %d changes nothing, as in MadGraph: %s";

  private LaunchSettings() {}

  static boolean covers(String name) {
    return BLOCKS.contains(name)
        || OTHER_NAMES.contains(name)
        || ModelInput.named(name).isPresent();
  }

  /**
   * The parameter card after the statement.
   *
   * @param model the model and its scheme
   * @param notes takes a remark if MadGraph would pass over the statement
   */
  static ParamCard apply(
      Statement set, ParamCard card, ModelChoices model, Consumer<String> notes) {
    int first = set.word(1).equals("param_card") ? 2 : 1;
    int last = set.words().size() - 1;
    for (int word = last; word > first; word--) {
      last = Scan.isMeant(set.from(word)) ? word : last;
    }
    if (last - first < 1 || last - first > 2) {
      throw set.error("write it as \"set mt 172.5\" or \"set mass 6 172.5\"");
    }
    String key = last - first == 2 ? set.word(first + 1) : "";
    if (key.matches("25[01]") && set.word(first).matches("mass|decay|width")) {
      notes.accept(IDLE.formatted(set.card(), set.line(), "a Goldstone boson follows its Z or W"));
      return card;
    }
    ModelInput input =
        input(set.word(first).replace("width", "decay"), key)
            .orElseThrow(() -> set.error("the model has no such parameter"));
    Parameters before = set.get(() -> ModelChoices.none().withCard(card).over(model).parameters());
    Optional<String> idle = whyIdle(input, before);
    if (idle.isPresent()) {
      notes.accept(IDLE.formatted(set.card(), set.line(), idle.get()));
      return card;
    }
    String text = set.from(last);
    ParamCard kept = keepingYukawa(card, input, before);
    if (text.equalsIgnoreCase("default")) {
      return kept.with(input, input.valueIn(Parameters.of(before.model())));
    }
    if (RunCard.isPlaceholder(text) && !text.equals("AUTO")) {
      String problem = input + " has a placeholder; give a value in its place";
      return kept.withFault(input, String.valueOf(set.error(problem).getMessage()));
    }
    return set.get(() -> kept.with(input, text));
  }

  /** The card after {@code compute_widths t 25}, or {@code all}: those widths are Auto. */
  static ParamCard computeWidths(Statement command, ParamCard card) {
    ParamCard changed = card;
    List<String> names =
        command.from(1).equalsIgnoreCase("all")
            ? List.of("t", "z", "w+", "h")
            : Statement.split(command.from(1).toLowerCase(Locale.ROOT));
    for (String name : names.isEmpty() ? List.of("") : names) {
      ModelInput width =
          input("decay", name)
              .filter(input -> input.block().equals("DECAY"))
              .orElseThrow(() -> command.error("name t, z, w+, h or ta-, or write all"));
      changed = changed.with(width, "Auto");
    }
    return changed;
  }

  /** In MadGraph's card a Yukawa coupling is an entry of its own, which a new mass leaves alone. */
  private static ParamCard keepingYukawa(ParamCard card, ModelInput input, Parameters before) {
    for (Particle particle : Particle.values()) {
      Optional<ModelInput> yukawa = ModelInput.at("yukawa", particle.pdgCode());
      if (yukawa.isPresent() && ModelInput.massOf(particle).equals(Optional.of(input))) {
        return card.with(yukawa.get(), before.yukawa(particle));
      }
    }
    return card;
  }

  private static Optional<String> whyIdle(ModelInput input, Parameters parameters) {
    String name = input.madGraphName();
    if (name.equals("MW") && !parameters.complexMasses()) {
      return Optional.of("the W mass follows from MZ, aEWM1 and Gf");
    }
    if (parameters.complexMasses() && (name.equals("Gf") || name.startsWith("ym"))) {
      return Optional.of("the complex-mass scheme does not use " + input);
    }
    for (Particle particle : List.of(Particle.BOTTOM, Particle.TAU)) {
      for (String block : List.of("mass", "yukawa")) {
        if (parameters.model().removesMass(particle)
            && ModelInput.at(block, particle.pdgCode()).equals(Optional.of(input))) {
          return Optional.of(input + " is zero in " + parameters.model());
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<ModelInput> input(String name, String key) {
    if (key.isEmpty()) {
      return name.startsWith("alpha") ? Optional.of(ModelInput.ALPHA_S) : ModelInput.named(name);
    }
    if (key.matches("[0-9]{1,9}")) {
      return ModelInput.at(name, Integer.parseInt(key));
    }
    for (Particle particle : Particle.values()) {
      if (particle.symbol().equals(key)
          && !name.equals("sminputs")
          && !name.equals("wolfenstein")) {
        return ModelInput.at(name, Math.abs(particle.pdgCode()));
      }
    }
    return BLOCKS.contains(name) ? ModelInput.named(key) : Optional.empty();
  }
}
