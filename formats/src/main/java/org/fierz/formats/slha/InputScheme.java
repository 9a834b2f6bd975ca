package org.fierz.formats.slha;

import static org.fierz.formats.slha.ModelInput.ELECTROWEAK;
import static org.fierz.formats.slha.ModelInput.FERMI_CONSTANT;
import static org.fierz.formats.slha.ModelInput.INVERSE_ALPHA;
import static org.fierz.formats.slha.ModelInput.W_MASS;
import static org.fierz.formats.slha.ModelInput.Z_MASS;
import static org.fierz.io.Digits.brief;

import java.util.Collection;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.process.Electroweak;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;

/**
 * The three of alpha, G_F, M_Z and M_W that a card takes as inputs. Of all four, M_W is derived as
 * in MadGraph, or with complex masses G_F.
 */
final class InputScheme {
  /** What rounding the inputs to six digits does to the derived W mass, with room to spare. */
  static final double W_MASS_ROUNDING = 1e-4;

  private final ParamCard card;
  private final ModelInput derived;

  InputScheme(ParamCard card, boolean complexMasses) {
    this.card = card;
    int missing = 0;
    ModelInput lacking = complexMasses ? FERMI_CONSTANT : W_MASS;
    for (ModelInput input : ELECTROWEAK) {
      if (!card.mentions(input)) {
        missing++;
        lacking = input;
      }
    }
    derived = missing > 1 ? W_MASS : lacking;
  }

  /** The parameters with these inputs; inputs that do not fit together are left to the check. */
  Parameters setIn(Parameters parameters) {
    try {
      return parameters.withElectroweak(solve(parameters));
    } catch (InvalidInputException unsound) {
      return parameters;
    }
  }

  /** Refuses inputs that cannot give the needed ones, and adds what a user should know. */
  void check(Set<ModelInput> needed, Collection<String> notes) {
    boolean any = false;
    for (ModelInput input : ELECTROWEAK) {
      any |= needed.contains(input);
      if (input != derived && (needed.contains(input) || needed.contains(derived))) {
        card.require(input);
      }
    }
    if (!any) {
      return;
    }
    double wMass = solve(Parameters.defaults()).wMass();
    card.remark(INVERSE_ALPHA).ifPresent(notes::add);
    double listed = card.value(W_MASS).orElse(wMass);
    if (needed.contains(W_MASS) && differ(listed, wMass, W_MASS_ROUNDING)) {
      notes.add(
          "%s: M_W follows from alpha, G_F and M_Z as %s GeV; MASS 24, which has %s, is not used"
              .formatted(card.name(), brief(wMass), brief(listed)));
    }
  }

  static boolean differ(double mass, double other, double rounding) {
    return Math.abs(mass - other) > rounding * other;
  }

  private Electroweak solve(Parameters fallback) {
    double inverseAlpha = card.value(INVERSE_ALPHA).orElse(fallback.inverseAlpha());
    double fermiConstant = card.value(FERMI_CONSTANT).orElse(fallback.fermiConstant());
    double zMass = card.value(Z_MASS).orElse(fallback.mass(Particle.Z));
    double wMass = card.value(W_MASS).orElse(fallback.mass(Particle.W_PLUS));
    try {
      if (derived == INVERSE_ALPHA) {
        return Electroweak.derivingAlpha(fermiConstant, zMass, wMass);
      } else if (derived == FERMI_CONSTANT) {
        return Electroweak.derivingFermiConstant(inverseAlpha, zMass, wMass);
      } else if (derived == Z_MASS) {
        return Electroweak.derivingZMass(inverseAlpha, fermiConstant, wMass);
      }
      return Electroweak.derivingWMass(inverseAlpha, fermiConstant, zMass);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(card.name() + ": " + e.getMessage(), e);
    }
  }
}
