package org.fierz.bindings;

import java.util.List;
import java.util.stream.IntStream;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import org.fierz.events.settings.Setting;
import org.fierz.events.settings.Settings;
import org.fierz.formats.slha.ParamCard;
import org.fierz.kinematics.AmplitudeVectors;
import org.fierz.kinematics.MatrixElement;

/**
 * A matrix element made from texts. Threads can share it, and one of them may change the settings:
 * a call works with those that it met.
 */
public final class ForeignElement {
  /** The coupling is apart, because a new one needs no new set-up. */
  private record State(
      Settings settings, MatrixElement element, ForeignQuantities more, double alphaS) {
    ForeignBatches coupled(ForeignBatches batches) {
      return alphaS == element.parameters().alphaS() ? batches : batches.withAlphaS(alphaS);
    }
  }

  private final String text;
  private volatile State state;

  /** Does all the set-up. */
  public ForeignElement(String process, Settings settings) {
    text = process;
    state = build(process, settings);
  }

  private static State build(String text, Settings settings) {
    MatrixElement.Builder builder = settings.builder(settings.process(text));
    settings.requireAllRead("on a matrix element");
    MatrixElement element = builder.build();
    return new State(
        settings,
        element,
        new ForeignQuantities(element.process(), settings),
        element.parameters().alphaS());
  }

  /** Changes some settings, or none if one is refused. */
  synchronized void set(Settings changes) {
    Settings settings = changes.over(state.settings());
    MatrixElement element = state.element();
    State changed =
        settings
                .without(Setting.ALPHA_S.name())
                .equals(state.settings().without(Setting.ALPHA_S.name()))
            ? new State(settings, element, state.more(), settings.parameters().alphaS())
            : build(text, settings);
    if (!changed.element().orders().equals(element.orders())) {
      throw new InvalidInputException(
          "this would change the orders, which fix the size of the results; create another element");
    }
    state = changed;
  }

  /** The process with every particle written out. */
  public String process() {
    return state.element().process().toString();
  }

  /** The parameters as a card. */
  public String parameters() {
    return ParamCard.text(state.settings().parameters());
  }

  /** What the user should know of the parameters. */
  public List<String> notes() {
    State now = state;
    return now.settings().notes(List.of(now.element().process()));
  }

  /** The PDG code of each leg. */
  public int[] codes() {
    return state.element().process().particles().stream().mapToInt(p -> p.pdgCode()).toArray();
  }

  /** The mass of each leg. */
  public double[] masses() {
    MatrixElement element = state.element();
    return element.process().particles().stream().mapToDouble(element.parameters()::mass).toArray();
  }

  /** The names of the orders. */
  public String[] orders() {
    return state.element().orders().stream().map(ColourOrder::toString).toArray(String[]::new);
  }

  PointGenerator rambo(double energy, long seed) {
    MatrixElement element = state.element();
    return new PointGenerator(element.process(), element.parameters(), energy, seed);
  }

  /** The squared matrix element, with a value for each order. */
  public ForeignBatches values() {
    State now = state;
    MatrixElement element = now.element();
    return now.coupled(
        new ForeignBatches(element::evaluate, element.process().legs(), element.orders().size()));
  }

  /** T_i.T_j as [i][j], at one order; an empty one is the element's highest. */
  public ForeignBatches colourCorrelators(String order) {
    State now = state;
    return now.coupled(now.more().colour(order));
  }

  /** A leg's spin correlation as [mu][nu], with T_i.T_j unless both are -1. Legs count from 0. */
  public ForeignBatches spinCorrelator(int leg, int i, int j, String order) {
    State now = state;
    return now.coupled(now.more().spin(leg, i, j, order));
  }

  /** The real part of an operator's value. */
  public ForeignBatches operator(String text) {
    State now = state;
    return now.coupled(now.more().operator(text));
  }

  /** The amplitudes as [helicities][element][real, imaginary]. */
  public ForeignBatches amplitudes() {
    State now = state;
    AmplitudeVectors vectors = now.more().amplitudes();
    return now.coupled(
        new ForeignBatches(vectors::evaluate, now.element().process().legs(), vectors.width()));
  }

  /** What the axes of {@link #amplitudes} run over. */
  public AmplitudeVectors vectors() {
    return state.more().amplitudes();
  }

  /** The helicities of the amplitudes, as [helicities][leg]. */
  public int[] helicities() {
    int legs = state.element().process().legs();
    return vectors().helicities().stream()
        .flatMapToInt(each -> IntStream.range(0, legs).map(each::get))
        .toArray();
  }
}
