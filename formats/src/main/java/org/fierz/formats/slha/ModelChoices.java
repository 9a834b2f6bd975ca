package org.fierz.formats.slha;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.process.Model;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.kinematics.process.Wolfenstein;
import org.jspecify.annotations.Nullable;

/**
 * What a user has said about the model, and the parameters that follow. Single values beat the
 * card, which beats the model's own values, in whatever order they are given. Immutable.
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
  private @Nullable Model model;
  private @Nullable Boolean complexMasses;
  private @Nullable ParamCard card;
  private @Nullable Integer nc;
  private final Map<ModelInput, Double> values = new HashMap<>();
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

  private ModelChoices with(ModelInput input, double value) {
    ModelChoices copy = over(this);
    copy.values.put(input, ParamCard.defaults().with(input, value).value(input).orElseThrow());
    return copy;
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
    ParamCard entries = entries();
    Parameters parameters = Parameters.of(model().orElse(Model.SM)).withComplexMasses(isComplex());
    for (ModelInput input : ModelInput.all()) {
      if (entries.mentions(input) && !isRemoved(input) && !ModelInput.ELECTROWEAK.contains(input)) {
        parameters = set(parameters, input, entries.value(input).orElse(Double.NaN));
      }
    }
    for (Map.Entry<Particle, Double> width : widths.entrySet()) {
      parameters = parameters.withWidth(width.getKey(), width.getValue());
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
      case MASS -> parameters.withMass(input.particle(), value);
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
  public List<String> check(Set<ModelInput> needed) {
    ParamCard entries = entries();
    Set<String> notes = new LinkedHashSet<>();
    for (ModelInput input : needed) {
      boolean forced =
          input.block == ModelInput.Block.DECAY && widths.containsKey(input.particle());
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
    boolean alphaYields =
        fixes(ModelInput.W_MASS)
            && !isComplex()
            && entries.mentions(ModelInput.FERMI_CONSTANT)
            && entries.mentions(ModelInput.Z_MASS);
    return alphaYields ? entries.without(ModelInput.INVERSE_ALPHA) : entries;
  }
}
