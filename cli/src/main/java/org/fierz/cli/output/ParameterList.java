package org.fierz.cli.output;

import static org.fierz.io.Digits.brief;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.fierz.formats.slha.ModelInput;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;

/**
 * Puts the inputs that were used in a caption.
 *
 * @param members the JSON object of the parameters, which this completes
 */
record ParameterList(
    Caption caption, Parameters parameters, Set<ModelInput> used, Map<String, Object> members) {
  private static final List<String> MIXING = List.of("lambda", "A", "rho", "eta");

  /** Takes the words for the strong coupling, or none. */
  void add(String strong) {
    boolean complex = parameters.complexMasses();
    caption.line("Model", parameters.model() + (complex ? ", complex masses" : ""));
    members.put("model", parameters.model());
    members.put("complex_masses", complex);
    StringJoiner couplings = new StringJoiner(", ");
    if (!strong.isEmpty()) {
      couplings.add(strong);
    }
    if (used.contains(ModelInput.INVERSE_ALPHA)) {
      couplings.add("1/alpha = " + brief(parameters.inverseAlpha()));
      members.put("inverse_alpha", parameters.inverseAlpha());
      members.put("sin2_theta_w", parameters.sin2ThetaW());
    }
    if (used.contains(ModelInput.FERMI_CONSTANT)) {
      couplings.add("G_F = " + brief(1e5 * parameters.fermiConstant()) + "e-5");
      couplings.add("sin^2(theta_W) = " + brief(parameters.sin2ThetaW()));
      members.put("fermi_constant", parameters.fermiConstant());
    }
    if (couplings.length() > 0) {
      caption.line("Couplings", couplings.toString());
    }
    block("MASS", "Masses", "masses");
    block("DECAY", "Widths", "widths");
    block("YUKAWA", "Yukawas", "yukawas");
    if (parameters.wolfenstein().lambda() != 0) {
      block("WOLFENSTEIN", "CKM", "wolfenstein");
    }
    caption.member("parameters", members);
  }

  private void block(String block, String label, String member) {
    boolean mixing = block.equals("WOLFENSTEIN");
    Map<String, Double> values = new LinkedHashMap<>();
    StringJoiner list = new StringJoiner(", ", "", mixing ? "" : " GeV").setEmptyValue("none");
    for (ModelInput input : used) {
      double value = input.valueIn(parameters);
      if (input.block().equals(block) && !Double.isNaN(value)) {
        String name = mixing ? MIXING.get(input.index() - 1) : species(input.index());
        values.put(name, value);
        list.add(name + " = " + brief(value));
      }
    }
    if (!values.isEmpty() || block.equals("MASS")) {
      caption.line(label, list.toString());
      members.put(member, values);
    }
  }

  private static String species(int pdgCode) {
    return Particle.ofPdgCode(pdgCode).orElseThrow().symbol().replaceAll("[+-]", "");
  }
}
