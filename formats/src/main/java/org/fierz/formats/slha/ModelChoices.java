package org.fierz.formats.slha;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.io.Digits;
import org.fierz.kinematics.process.Model;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.kinematics.process.Wolfenstein;
import org.jspecify.annotations.Nullable;

/**
 * What a user has said about the model, and the parameters that follow. Single values beat the
 * card, which beats the model's own values, in whatever order they are given. A single mass takes
 * its Yukawa coupling and its width along, unless they are single values too. Immutable.
 *
 * <pre>{@code
 * ModelChoices choices = ModelChoices.none().withCard(ParamCard.read(file)).withMass(TOP, 172.5);
 * PartonProcess process = PartonProcess.parse("g g > t t~ h", choices.parameters());
 * List<String> notes = choices.check(List.of(process));
 * }</pre>
 *
 * @since 0.2
 */
public final class ModelChoices {
  /** In place of a width that is to be the one at tree level. */
  private static final double AUTO = -1;

  private @Nullable Model model;
  private @Nullable Boolean complexMasses;
  private @Nullable ParamCard card;
  private @Nullable Integer nc;
  private final Map<ModelInput, Double> values = new HashMap<>();

  /** The widths that hold in every process; NaN stands for whatever value the rest gives. */
  private final Map<Particle, Double> widths = new HashMap<>();

  private ModelChoices() {}

  /** No choice made: {@code sm} with its own values. */
  public static ModelChoices none() {
    return new ModelChoices();
  }

  /** These choices, and where they are silent the weaker ones, such as an event file's own. */
  public ModelChoices over(ModelChoices weaker) {
    ModelChoices both = new ModelChoices();
    both.model = model != null ? model : weaker.model;
    both.complexMasses = complexMasses != null ? complexMasses : weaker.complexMasses;
    both.card = card != null ? card : weaker.card;
    both.nc = nc != null ? nc : weaker.nc;
    both.values.putAll(weaker.values);
    both.values.putAll(values);
    both.widths.putAll(weaker.widths);
    both.widths.putAll(widths);
    return both;
  }

  public ModelChoices withModel(Model chosen) {
    ModelChoices copy = over(this);
    copy.model = chosen;
    return copy;
  }

  public ModelChoices withComplexMasses(boolean on) {
    ModelChoices copy = over(this);
    copy.complexMasses = on;
    return copy;
  }

  public ModelChoices withCard(ParamCard chosen) {
    ModelChoices copy = over(this);
    copy.card = chosen;
    return copy;
  }

  public ModelChoices withNc(int colours) {
    ModelChoices copy = over(this);
    copy.nc = Parameters.defaults().withNc(colours).nc();
    return copy;
  }

  public ModelChoices withAlphaS(double coupling) {
    return with(ModelInput.ALPHA_S, coupling);
  }

  /** A W mass takes the place of alpha among the inputs, or with complex masses that of G_F. */
  public ModelChoices withMass(Particle particle, double mass) {
    return with(
        ModelInput.massOf(particle)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        particle + " is massless, so its mass cannot be set")),
        mass);
  }

  /** A width that holds in every process: see {@link Parameters#withWidth}. */
  public ModelChoices withWidth(Particle particle, double width) {
    Particle key = particle.pdgCode() < 0 ? particle.antiparticle() : particle;
    ModelChoices copy = over(this);
    copy.widths.put(key, Parameters.defaults().withWidth(key, width).width(key));
    return copy;
  }

  /**
   * As {@link #withWidth}, at the {@link Parameters#treeWidth} that the other choices give.
   *
   * @since 0.3
   */
  public ModelChoices withAutoWidth(Particle particle) {
    ModelChoices copy = withWidth(particle, 0);
    copy.widths.put(particle.pdgCode() < 0 ? particle.antiparticle() : particle, AUTO);
    return copy;
  }

  /** Makes a width hold in every process, at whatever value the other choices give it. */
  public ModelChoices forcingWidth(Particle particle) {
    ModelChoices copy = over(this);
    copy.widths.putIfAbsent(
        particle.pdgCode() < 0 ? particle.antiparticle() : particle, Double.NaN);
    return copy;
  }

  /** A single value for any entry of a card. */
  public ModelChoices with(ModelInput input, double value) {
    ModelChoices copy = over(this);
    copy.values.put(input, ParamCard.defaults().with(input, value).value(input).orElseThrow());
    return copy;
  }

  /**
   * These choices with the entries in which a new card differs from the present one.
   *
   * @param needed the inputs that matter
   * @throws InvalidInputException if a new W mass matters, and contradicts the other inputs
   */
  public ModelChoices changedTo(ParamCard next, Set<ModelInput> needed) {
    Parameters now = parameters();
    ParamCard old = card().orElseGet(ParamCard::defaults);
    Parameters own = Parameters.of(now.model());
    ParamCard entries = next;
    for (ModelInput input : ModelInput.all()) {
      double before =
          old.value(input).orElse(old.mentions(input) ? Double.NaN : input.valueIn(own));
      boolean kept =
          next.mentions(input)
              ? next.value(input).orElse(Double.NaN) == before
              : !next.derives(input);
      if (kept && !Double.isNaN(input.valueIn(now))) {
        entries = entries.with(input, input.valueIn(now));
      }
    }
    ModelChoices changed = withCard(entries);
    changed.values.clear();
    changed.widths.replaceAll(
        (particle, width) -> ModelInput.widthOf(particle).isPresent() ? Double.NaN : width);
    for (ModelInput input : values.keySet()) {
      if (changed.isRemoved(input)) {
        changed.values.put(input, entries.value(input).orElseThrow());
      }
    }
    double listed = entries.value(ModelInput.W_MASS).orElse(Double.NaN);
    double derived = changed.parameters().mass(Particle.W_PLUS);
    if (needed.contains(ModelInput.W_MASS)
        && InputScheme.differ(listed, now.mass(Particle.W_PLUS), 1e-7)
        && InputScheme.differ(listed, derived, InputScheme.W_MASS_ROUNDING)) {
      throw new InvalidInputException(
          "%s: MASS 24 is %s GeV, but alpha, G_F and M_Z give %s. To change M_W, delete the entry that is to follow from it, such as SMINPUTS 1; or else delete MASS 24"
              .formatted(next.name(), Digits.brief(listed), Digits.brief(derived)));
    }
    return changed;
  }

  /**
   * Whether no choice is made.
   *
   * @since 0.3
   */
  public boolean isEmpty() {
    return model == null
        && complexMasses == null
        && card == null
        && nc == null
        && values.isEmpty()
        && widths.isEmpty();
  }

  /** The model, if one was chosen. */
  public Optional<Model> model() {
    return Optional.ofNullable(model);
  }

  /** The card, if one was chosen. */
  public Optional<ParamCard> card() {
    return Optional.ofNullable(card);
  }

  /** Whether an input was given as a single value. */
  public boolean fixes(ModelInput input) {
    return values.containsKey(input);
  }

  /**
   * The parameters. An entry that the card lacks or garbles has the model's value here, so {@link
   * #check} each process before its value is used.
   */
  public Parameters parameters() {
    Parameters parameters = asWritten();
    for (ModelInput input : ModelInput.all()) {
      if (fixes(input) && input.block == ModelInput.Block.MASS) {
        ModelChoices before = over(this);
        before.values.remove(input);
        parameters = parameters.following(input.particle(), before.asWritten());
      }
    }
    for (Map.Entry<ModelInput, Double> value : values.entrySet()) {
      if (value.getKey().block == ModelInput.Block.DECAY
          || value.getKey().block == ModelInput.Block.YUKAWA) {
        parameters = set(parameters, value.getKey(), value.getValue());
      }
    }
    for (ModelInput input : ModelInput.all()) {
      if (card != null && card.isAuto(input) && !fixes(input)) {
        parameters = set(parameters, input, automatic(parameters, input.particle()));
      }
    }
    for (Map.Entry<Particle, Double> forced : widths.entrySet()) {
      double given = forced.getValue();
      double width =
          given == AUTO
              ? automatic(parameters, forced.getKey())
              : Double.isNaN(given) ? parameters.width(forced.getKey()) : given;
      parameters = Double.isNaN(width) ? parameters : parameters.withWidth(forced.getKey(), width);
    }
    return parameters;
  }

  /** Unknown if absurd masses put it out of range, so that only a process that needs it fails. */
  private static double automatic(Parameters parameters, Particle particle) {
    double width = parameters.treeWidth(particle);
    return width <= 1e15 ? width : Double.NaN;
  }

  /** The parameters if the single values were entries of the card. */
  private Parameters asWritten() {
    ParamCard entries = entries();
    Parameters parameters = Parameters.of(model().orElse(Model.SM)).withComplexMasses(isComplex());
    for (ModelInput input : ModelInput.all()) {
      if (entries.mentions(input) && !isRemoved(input) && !ModelInput.ELECTROWEAK.contains(input)) {
        parameters = set(parameters, input, entries.value(input).orElse(Double.NaN));
      }
    }
    parameters = new InputScheme(entries, isComplex()).setIn(parameters);
    return nc == null ? parameters : parameters.withNc(nc);
  }

  private static Parameters set(Parameters parameters, ModelInput input, double value) {
    if (Double.isNaN(value) && input.block != ModelInput.Block.DECAY) {
      return parameters;
    }
    return switch (input.block) {
      case SMINPUTS -> parameters.withAlphaS(value);
      case MASS -> parameters.withMassAlone(input.particle(), value);
      case DECAY -> parameters.withDefaultWidth(input.particle(), value);
      case YUKAWA -> parameters.withYukawa(input.particle(), value);
      case WOLFENSTEIN -> {
        Wolfenstein old = parameters.wolfenstein();
        double[] mixing = {old.lambda(), old.a(), old.rho(), old.eta()};
        mixing[input.index - 1] = value;
        yield parameters.withWolfenstein(
            new Wolfenstein(mixing[0], mixing[1], mixing[2], mixing[3]));
      }
    };
  }

  /**
   * Checks the inputs that some processes depend on.
   *
   * @return what the user should know about them, in sentences
   * @throws InvalidInputException if one is missing or unreadable
   */
  public List<String> check(List<PartonProcess> processes) {
    return check(ModelInput.neededBy(processes, parameters()));
  }

  /** As {@link #check(List)}, for given inputs. */
  public List<String> check(Set<ModelInput> direct) {
    ParamCard entries = entries();
    Set<String> notes = new LinkedHashSet<>();
    Set<ModelInput> needed = new LinkedHashSet<>(direct);
    for (ModelInput input : direct) {
      if (input.block == ModelInput.Block.DECAY
          && (widths.containsKey(input.particle())
              ? widths.get(input.particle()) == AUTO
              : entries.isAuto(input))) {
        ModelInput.ofWidths().stream()
            .filter(each -> entries.value(each).isEmpty() && entries.mentions(each))
            .forEach(needed::add);
      }
    }
    for (ModelInput input : needed) {
      boolean forced =
          input.block == ModelInput.Block.DECAY
              && !widths.getOrDefault(input.particle(), Double.NaN).isNaN();
      if (!forced && !isRemoved(input) && !ModelInput.ELECTROWEAK.contains(input)) {
        entries.require(input).ifPresent(notes::add);
      }
    }
    new InputScheme(entries, isComplex()).check(needed, notes);
    return List.copyOf(notes);
  }

  private boolean isComplex() {
    return complexMasses != null && complexMasses;
  }

  /** A model's restriction beats the card, but not a single value. */
  private boolean isRemoved(ModelInput input) {
    return model != null
        && (input.block == ModelInput.Block.MASS || input.block == ModelInput.Block.YUKAWA)
        && model.removesMass(input.particle())
        && !fixes(input);
  }

  /** The card with the single values written in. */
  private ParamCard entries() {
    ParamCard entries = card().orElseGet(ParamCard::defaults);
    for (Map.Entry<ModelInput, Double> value : values.entrySet()) {
      entries = entries.with(value.getKey(), value.getValue());
    }
    if (!fixes(ModelInput.W_MASS) || !entries.mentions(ModelInput.Z_MASS)) {
      return entries;
    }
    // Beside the masses of the W and the Z, one coupling fixes the other.
    if (fixes(ModelInput.INVERSE_ALPHA) && fixes(ModelInput.FERMI_CONSTANT)) {
      throw new InvalidInputException(
          "aEWM1, Gf and the mass of the W depend on each other; set two of them");
    }
    boolean keepsAlpha =
        fixes(ModelInput.INVERSE_ALPHA) || (isComplex() && !fixes(ModelInput.FERMI_CONSTANT));
    ModelInput kept = keepsAlpha ? ModelInput.INVERSE_ALPHA : ModelInput.FERMI_CONSTANT;
    return entries.mentions(kept)
        ? entries.without(keepsAlpha ? ModelInput.FERMI_CONSTANT : ModelInput.INVERSE_ALPHA)
        : entries;
  }
}
