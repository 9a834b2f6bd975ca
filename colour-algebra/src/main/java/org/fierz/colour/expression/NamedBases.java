package org.fierz.colour.expression;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fierz.colour.ColourContent;
import org.fierz.colour.ColourLeg;
import org.fierz.colour.ColourMatrix;
import org.fierz.colour.expression.internal.CompleteBasis;
import org.fierz.colour.expression.internal.MultipletStates;
import org.fierz.colour.expression.internal.MultipletStates.State;
import org.fierz.colour.expression.internal.NormalForm;
import org.fierz.colour.expression.internal.reading.Dialect;

/** Makes the basis of each {@link BasisKind}, with the TR of an example. */
final class NamedBases {
  private NamedBases() {}

  static ColourBasis of(BasisKind kind, Map<String, ColourLeg.Kind> legs, NormalForm like) {
    if (kind == BasisKind.MULTIPLET) {
      return multiplets(legs, MultipletStates.of(legs, like.withSameTr(Dialect.FIERZ.read("1"))));
    }
    if (kind == BasisKind.COMPLETE || kind == BasisKind.FLOW) {
      List<NormalForm> elements = CompleteBasis.of(legs, like);
      Function<NormalForm, String> name =
          kind == BasisKind.FLOW ? CompleteBasis::flowName : CompleteBasis::name;
      return new ColourBasis(kind, legs, elements, k -> name.apply(elements.get(k)), List.of());
    }
    Function<ColourLeg.Kind, List<String>> named =
        wanted -> legs.keySet().stream().filter(name -> legs.get(name) == wanted).toList();
    int lines = CompleteBasis.quarkLines(legs);
    ColourContent content =
        ColourContent.of(
            legs.size() - 2 * lines, List.of(IntStream.range(0, lines).boxed().toList()));
    List<String> texts =
        (kind == BasisKind.ADJOINT
                ? ColourMatrix.adjoint(content)
                : ColourMatrix.fundamental(content))
            .basis(leg -> named.apply(leg.kind()).get(leg.index()));
    List<NormalForm> elements =
        texts.stream().map(text -> like.withSameTr(Dialect.FIERZ.read(text))).toList();
    return new ColourBasis(kind, legs, elements, texts::get, List.of());
  }

  static ColourBasis multiplets(Map<String, ColourLeg.Kind> legs, List<State> states) {
    List<NormalForm> elements = states.stream().map(State::vector).toList();
    return new ColourBasis(BasisKind.MULTIPLET, legs, elements, k -> states.get(k).name(), states);
  }
}
