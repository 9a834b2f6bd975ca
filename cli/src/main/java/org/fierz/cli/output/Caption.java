package org.fierz.cli.output;

import static org.fierz.io.Digits.brief;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/** What the numbers of a table are: as lines for people, and as members of a JSON object. */
public final class Caption {
  private static final int LABEL_WIDTH = 12;

  private final StringBuilder text = new StringBuilder();
  private final Map<String, Object> members = new LinkedHashMap<>();

  /** Adds a line of text. */
  public Caption line(String label, String content) {
    text.append(label).append(" ".repeat(LABEL_WIDTH - label.length()));
    text.append(content).append('\n');
    return this;
  }

  /** Adds a JSON member. */
  public Caption member(String name, Object value) {
    members.put(name, value);
    return this;
  }

  /** Adds a line, and the same as a member. */
  public Caption entry(String label, String content) {
    return line(label, content).member(label.toLowerCase(Locale.ROOT), content);
  }

  /** The dimension, and the diagrams that count. */
  public Caption quantity(List<PartonProcess> processes) {
    int dimension = 8 - 2 * processes.get(0).legs();
    int strongOrder = processes.get(0).strongOrder();
    boolean alike = true;
    for (PartonProcess process : processes) {
      alike &= process.strongOrder() == strongOrder;
    }
    return entry(
        "Quantity",
        "|M|^2 at tree level"
            + (dimension == 0 ? "" : " in GeV^" + dimension)
            + ", leading QCD diagrams only"
            + (alike ? " (alpha_s^" + strongOrder + ")" : ""));
  }

  /** As {@link #quantity}, for processes whose numbers of legs may differ. */
  public Caption quantityOfAnyProcess() {
    return entry(
        "Quantity", "|M|^2 at tree level in GeV^(8-2n) for n legs, leading QCD diagrams only");
  }

  public Caption colour(List<ColourOrder> orders, Definition definition, int nc) {
    List<String> names = new ArrayList<>();
    for (ColourOrder order : orders) {
      names.add(order.toString());
    }
    String label = names.size() == 1 ? "order " : "orders ";
    return line(
            "Colour",
            label + String.join(", ", names) + "; definition " + definition + "; Nc = " + nc)
        .member("orders", names)
        .member("definition", definition);
  }

  public Caption helicities(@Nullable Helicities helicities) {
    return entry("Helicities", helicities == null ? "summed" : helicities.toString());
  }

  /** The averaging and identical-particle factors. */
  public Caption factors(List<PartonProcess> processes, int nc) {
    if (processes.size() > 1) {
      return factorsOfAnyProcess();
    }
    PartonProcess process = processes.get(0);
    Map<String, Long> divisors = new LinkedHashMap<>();
    divisors.put("initial_helicities", (long) process.initialHelicities());
    divisors.put("initial_colours", process.initialColours(nc));
    divisors.put("identical_particles", process.symmetryFactor());
    return line(
            "Factors",
            "averaged over "
                + process.initialHelicities()
                + " initial helicities and "
                + process.initialColours(nc)
                + " colours; divided by "
                + process.symmetryFactor()
                + " for identical final particles")
        .member("divided_by", divisors);
  }

  /** The same factors in words alone. */
  public Caption factorsOfAnyProcess() {
    return line(
        "Factors",
        "averaged over initial helicities and colours; divided by the factorials for identical"
            + " final particles");
  }

  /** The couplings and masses that enter. */
  public Caption parameters(
      List<PartonProcess> processes, Parameters parameters, boolean withAlphaS) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("nc", parameters.nc());
    StringJoiner couplings = new StringJoiner(", ");
    couplings.add(withAlphaS ? "alpha_s = " + brief(parameters.alphaS()) : "g_s = 1");
    if (withAlphaS) {
      values.put("alpha_s", parameters.alphaS());
    }
    Map<String, Double> masses = new LinkedHashMap<>();
    boolean boson = false;
    for (PartonProcess process : processes) {
      boson |= process.bosonLeg().isPresent();
      for (Particle particle : process.particles()) {
        if (particle != Particle.GLUON && particle != Particle.PHOTON) {
          masses.put(particle.symbol().substring(0, 1), parameters.mass(particle));
        }
      }
    }
    if (boson) {
      couplings.add("1/alpha = " + brief(parameters.inverseAlpha()));
      couplings.add("sin^2(theta_W) = " + brief(parameters.sin2ThetaW()));
      values.put("inverse_alpha", parameters.inverseAlpha());
      values.put("sin2_theta_w", parameters.sin2ThetaW());
    }
    values.put("masses", masses);
    StringJoiner list = new StringJoiner(", ", "", " GeV; widths are zero").setEmptyValue("none");
    for (Map.Entry<String, Double> mass : masses.entrySet()) {
      list.add(mass.getKey() + " = " + brief(mass.getValue()));
    }
    return line("Couplings", couplings.toString())
        .line("Masses", list.toString())
        .member("parameters", values);
  }

  /** The lines, and a blank one. */
  public String text() {
    return text + "\n";
  }

  public Map<String, Object> members() {
    return members;
  }
}
