package org.fierz.cli.card;

import java.util.Optional;
import java.util.Set;
import org.fierz.formats.card.Statement;
import org.fierz.formats.slha.ModelInput;
import org.fierz.formats.slha.ParamCard;
import org.fierz.formats.text.FortranNumbers;
import org.fierz.kinematics.process.Particle;

/**
 * A {@code set} of a parameter, in the forms that MadGraph takes after {@code launch}: {@code set
 * mt 172.5}, {@code set mass 6 172.5} and {@code set param_card mass 6 172.5}.
 */
final class LaunchSettings {
  private static final Set<String> WIDTHS = Set.of("wt", "wz", "ww", "wh", "decay", "width");
  private static final Set<String> UNUSED = Set.of("ymt", "ymb", "ymtau", "yukawa", "mh", "mta");
  private static final Set<String> OTHERS = Set.of("mass", "sminputs", "mw", "alpha_s", "alphas");

  private LaunchSettings() {}

  static boolean covers(String name) {
    return name.equals("param_card")
        || WIDTHS.contains(name)
        || UNUSED.contains(name)
        || OTHERS.contains(name)
        || ModelInput.named(name).isPresent();
  }

  /** The card after the statement; empty if it sets what no covered process depends on. */
  static Optional<ParamCard> apply(Statement set, ParamCard card) {
    int first = set.word(1).equals("param_card") ? 2 : 1;
    int last = set.words().size() - 1;
    if (last - first < 1 || last - first > 2) {
      throw set.error("write it as \"set mt 172.5\" or \"set mass 6 172.5\"");
    }
    String name = set.word(first);
    String key = last - first == 2 ? set.word(first + 1) : "";
    double value = FortranNumbers.parseOrNaN(set.word(last));
    if (WIDTHS.contains(name)) {
      if (value != 0) {
        throw set.error("widths are zero, as gauge invariance needs; set it to 0 or leave it out");
      }
      return Optional.of(card);
    }
    if (Double.isNaN(value)) {
      throw set.error("the value must be one number; scans and expressions are not covered");
    }
    if (UNUSED.contains(name) || (name.equals("mass") && Set.of("15", "25").contains(key))) {
      return Optional.empty();
    }
    if (name.equals("mw") || (name.equals("mass") && Set.of("24", "w+", "mw").contains(key))) {
      throw set.error("the W mass follows from MZ, aEWM1 and Gf; set those instead");
    }
    ModelInput input =
        input(name, key)
            .orElseThrow(
                () -> set.error("only quark masses, MZ, aS, aEWM1 and Gf can be set at launch"));
    return Optional.of(set.get(() -> card.with(input, value)));
  }

  private static Optional<ModelInput> input(String name, String key) {
    if (key.isEmpty()) {
      return name.startsWith("alpha") ? Optional.of(ModelInput.ALPHA_S) : ModelInput.named(name);
    }
    if (key.matches("[0-9]{1,9}")) {
      return ModelInput.at(name, Integer.parseInt(key));
    }
    if (name.equals("mass") && key.matches("[udscbtz]")) {
      return ModelInput.massOf(Particle.parse(key));
    }
    return name.equals("mass") || name.equals("sminputs")
        ? ModelInput.named(key)
        : Optional.empty();
  }
}
