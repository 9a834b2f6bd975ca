package org.fierz.bindings;

import static org.fierz.events.settings.SettingText.choice;
import static org.fierz.events.settings.SettingText.yes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.events.settings.SettingText;
import org.fierz.events.settings.Settings;
import org.fierz.formats.text.TextInput;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/** The options of a BLHA2 order so far. Each holds for the subprocesses that follow it. */
final class OrderTerms {
  /** Keywords whose second word says what is set. */
  private static final Set<String> TWO_WORDS = Set.of("extra", "couplingpower");

  private static final Map<String, String> MODELS = Map.of("smdiag", "sm", "smnondiag", "sm-ckm");

  private final Map<String, String> declined = new LinkedHashMap<>();
  private final Map<String, Integer> powers = new HashMap<>();
  private Settings settings = new Settings();
  private AmplitudeType type = AmplitudeType.TREE;
  private boolean helicityAverage = true;
  private boolean colourAverage = true;
  private boolean symmetryFactor = true;

  OrderTerms() {
    declined.put("amplitudetype", "AmplitudeType is Loop unless the order says otherwise");
  }

  /** Takes an option's line. If it throws, subprocesses are declined until the option changes. */
  void take(String line) {
    String[] words = line.split("\\s++", 2);
    String key = words[0].toLowerCase(Locale.ROOT).replaceFirst(":$", "");
    if (TWO_WORDS.contains(key) && words.length == 2) {
      words = words[1].split("\\s++", 2);
      key += " " + words[0].toLowerCase(Locale.ROOT);
    }
    declined.put(key, TextInput.quote(line.replaceAll("\\s++", " ")) + " was declined");
    set(key, words.length == 2 ? words[1] : "");
    declined.remove(key);
  }

  private void set(String key, String value) {
    switch (key) {
      case "interfaceversion" -> choice(value, "BLHA2");
      case "model" -> use("model", MODELS.getOrDefault(value.toLowerCase(Locale.ROOT), value));
      case "widthscheme" ->
          use("complex_mass", String.valueOf(choice(value, "FixedWidth", "ComplexMass") == 1));
      case "amplitudetype" -> type = AmplitudeType.parse(value);
      case "alphaspower", "couplingpower qcd" -> powers.put("QCD", power(value));
      case "alphapower", "couplingpower qed" -> powers.put("QED", power(value));
      case "parameterfile", "modelfile" -> use("param_card", value);
      case "massiveparticles" -> keepMassive(value);
      // At tree level our alpha, G_F and masses always obey the relation that defines alphaGF.
      case "ewscheme" -> choice(value, "OLPDefined", "UserDefined", "alphaGF");
      case "extra helavginitial" -> helicityAverage = yes(value);
      case "extra colavginitial" -> colourAverage = yes(value);
      case "extra mcsymmetrizefinal" -> symmetryFactor = yes(value);
      case "extra colourorder" -> use("orders", value.replace(',', ' '));
      case "extra colourdefinition" -> use("definition", value);
      case "subdividesubprocess", "debugunstable" -> choice(value, "no", "false");
      // No tree in four dimensions depends on these three.
      case "correctiontype" -> choice(value, "QCD", "QED", "EW");
      case "irregularisation" -> choice(value, "CDR", "DRED", "tHV", "FDH");
      case "accuracytarget" -> {}
      default -> throw new InvalidInputException("Fierz has no option " + TextInput.quote(key));
    }
  }

  private void use(String name, String value) {
    settings = settings.and(name, value);
  }

  /** Fermions that the list leaves out are massless. */
  private void keepMassive(String codes) {
    List<Integer> listed = new ArrayList<>();
    for (String code : codes.isEmpty() ? new String[0] : codes.split("\\s++", -1)) {
      listed.add(Math.abs(SettingText.wholeNumber(code)));
    }
    for (Particle particle : Particle.values()) {
      if (particle.isFermion() && !particle.isNeutrino() && particle.pdgCode() > 0) {
        String mass = "mass(" + particle.pdgCode() + ")";
        settings =
            listed.contains(particle.pdgCode()) ? settings.without(mass) : settings.and(mass, "0");
      }
    }
  }

  private static int power(String value) {
    if (!value.matches("[0-9]{1,2}")) {
      throw new InvalidInputException("a power is a whole number from 0 to 99");
    }
    return Integer.parseInt(value);
  }

  /** What a line like {@code 21 21 -> 6 -6} orders; it throws if that cannot be given. */
  Contract.Item item(String line) {
    for (String reason : declined.values()) {
      throw new InvalidInputException(reason);
    }
    if (!line.matches("[-0-9\\s]+?->[-0-9\\s]++")) {
      throw new InvalidInputException("write PDG codes, as in 21 21 -> 6 -6");
    }
    String text = withPowers(line.replace("->", " > "));
    PartonProcess process = settings.process(text);
    if (type != AmplitudeType.TREE && !settings.highestOrder().isFull()) {
      throw new InvalidInputException("correlations are at full colour; order ColourOrder full");
    }
    int nc = settings.parameters().nc();
    double factor =
        (helicityAverage ? 1.0 : process.initialHelicities())
            * (colourAverage ? 1 : process.initialColours(nc))
            * (symmetryFactor ? 1 : process.symmetryFactor());
    return new Contract.Item(text, process, type, settings, factor);
  }

  /**
   * At tree level the two powers add up to the number of legs less two, so either fixes both. The
   * effective Higgs-gluon vertex counts as alpha_s^2 alpha, which makes two more.
   */
  private String withPowers(String text) {
    PartonProcess leading = settings.process(text);
    int total = leading.legs() - 2;
    Integer strong = powers.get("QCD");
    Integer weak = powers.get("QED");
    if (leading.model().hasHiggsGluonCoupling()) {
      if (strong == null || weak == null) {
        throw new InvalidInputException("in this model give both AlphasPower and AlphaPower");
      }
      boolean effective = strong + weak == total + 2 && strong >= 2 && weak >= 1;
      if (effective || strong + weak == total) {
        int vertices = effective ? 1 : 0;
        return text + " HIG==" + vertices + " QCD^2==" + 2 * (strong - 2 * vertices);
      }
    } else {
      int power = strong != null ? strong : weak != null ? total - weak : leading.strongOrder();
      if (power >= 0 && power <= total && (weak == null || power + weak == total)) {
        return leading.strongOrders().equals(List.of(power)) ? text : text + " QCD^2==" + 2 * power;
      }
    }
    throw new InvalidInputException(
        "at tree level the powers of alpha_s and alpha add up to " + total + " here");
  }
}
