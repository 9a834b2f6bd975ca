package org.fierz.cli.output;

import static org.fierz.io.Digits.brief;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.formats.slha.ModelInput;
import org.fierz.formats.slha.Widths;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/** What the numbers of a table are: as lines for people, and as members of a JSON object. */
public final class Caption {
  private static final int LABEL_WIDTH = 12;

  private final StringBuilder text = new StringBuilder();
  private final Map<String, Object> members = new LinkedHashMap<>();
  private final List<String> remarks = new ArrayList<>();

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
    Set<String> diagrams = new LinkedHashSet<>();
    for (PartonProcess process : processes) {
      diagrams.add(process.describeDiagrams());
    }
    return entry("Quantity", "|M|^2 at tree level" + (dimension == 0 ? "" : " in GeV^" + dimension))
        .entry("Diagrams", String.join("; or ", diagrams));
  }

  /** As {@link #quantity}, for processes whose numbers of legs may differ. */
  public Caption quantityOfAnyProcess() {
    return entry("Quantity", "|M|^2 at tree level in GeV^(8-2n) for n legs");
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
                + (process.initialHelicities() == 1
                    ? " initial helicity and "
                    : " initial helicities and ")
                + process.initialColours(nc)
                + (process.initialColours(nc) == 1 ? " colour" : " colours")
                + "; divided by "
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

  /** The parameters that enter, and whether they leave the values gauge invariant. */
  public Caption parameters(
      List<PartonProcess> processes, Parameters parameters, boolean withAlphaS) {
    Set<ModelInput> used = ModelInput.neededBy(processes, parameters);
    used.remove(ModelInput.ALPHA_S);
    String strong = withAlphaS ? "alpha_s = " + brief(parameters.alphaS()) : "g_s = 1";
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("nc", parameters.nc());
    if (withAlphaS) {
      values.put("alpha_s", parameters.alphaS());
    }
    new ParameterList(this, parameters, used, values).add(strong);
    Widths.remarks(processes, parameters).forEach(this::remark);
    return this;
  }

  /** Some inputs, with the strong coupling described elsewhere. */
  public Caption parameters(Set<ModelInput> inputs, Parameters parameters) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("nc", parameters.nc());
    new ParameterList(this, parameters, inputs, values).add("");
    return this;
  }

  /** Adds something that a reader of the values must know. */
  public Caption remark(String remark) {
    remarks.add(remark);
    return line("Note", remark).member("notes", remarks);
  }

  /** Adds a sentence of text, without a label. */
  public Caption sentence(String sentence) {
    text.append(sentence).append('\n');
    return this;
  }

  /** What a reader must know even where there is no caption. */
  public List<String> remarks() {
    return remarks;
  }

  /** This caption below an earlier table. */
  public Caption spaced() {
    text.insert(0, '\n');
    return this;
  }

  /** The lines that all of some captions have, for the text of a scan. */
  public static Caption common(List<Caption> points) {
    Caption common = new Caption();
    List<String> lines = new ArrayList<>(points.get(0).text.toString().lines().toList());
    points.forEach(point -> lines.retainAll(point.text.toString().lines().toList()));
    lines.forEach(common::sentence);
    return common;
  }

  /** The caption of one report for several launches. */
  public static Caption ofLaunches(List<Caption> launches) {
    Caption all =
        new Caption().member("launches", launches.stream().map(Caption::members).toList());
    launches.stream().flatMap(each -> each.remarks.stream()).distinct().forEach(all.remarks::add);
    return all;
  }

  /** The lines, and a blank one. */
  public String text() {
    return text.isEmpty() ? "" : text + "\n";
  }

  public Map<String, Object> members() {
    return members;
  }
}
