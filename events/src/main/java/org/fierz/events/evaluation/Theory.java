package org.fierz.events.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.fierz.formats.slha.ModelChoices;
import org.fierz.formats.slha.ModelInput;
import org.fierz.formats.slha.Widths;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.MatrixElementCache;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * One set of parameters, and the matrix elements that events are to have with it. Threads can share
 * it.
 *
 * @since 0.2
 */
public final class Theory {
  private final Variant plain;

  /** For events that list a decayed top beside one on a leg, where the width must stay. */
  private final Variant wideTop;

  /**
   * Sets up.
   *
   * @param builders gives a new builder for a process and these parameters, with its orders set
   */
  public Theory(
      ModelChoices choices, BiFunction<PartonProcess, Parameters, MatrixElement.Builder> builders) {
    Parameters parameters = choices.parameters();
    double width = parameters.width(Particle.TOP);
    plain = new Variant(choices, parameters, builders);
    wideTop =
        Double.isNaN(width)
            ? plain
            : new Variant(choices, parameters.withWidth(Particle.TOP, width), builders);
  }

  Parameters parameters() {
    return plain.parameters;
  }

  MatrixElement element(Subprocess subprocess) {
    return (subprocess.keepsTopWidth() ? wideTop : plain).elements.get(subprocess.process());
  }

  /**
   * What a user should know of a subprocess's parameters.
   *
   * @throws org.fierz.InvalidInputException if the card lacks one
   */
  List<String> check(Subprocess subprocess) {
    if (subprocess.keepsTopWidth() && Double.isNaN(parameters().width(Particle.TOP))) {
      plain.choices.check(Set.of(ModelInput.widthOf(Particle.TOP).orElseThrow()));
    }
    Variant variant = subprocess.keepsTopWidth() ? wideTop : plain;
    return variant.notes.computeIfAbsent(subprocess.process(), variant::check);
  }

  private static final class Variant {
    final ModelChoices choices;
    final Parameters parameters;
    final MatrixElementCache elements;
    final Map<PartonProcess, List<String>> notes = new ConcurrentHashMap<>();

    Variant(
        ModelChoices choices,
        Parameters parameters,
        BiFunction<PartonProcess, Parameters, MatrixElement.Builder> builders) {
      this.choices = choices;
      this.parameters = parameters;
      elements = new MatrixElementCache(process -> builders.apply(process, parameters));
    }

    List<String> check(PartonProcess process) {
      Set<ModelInput> needed = ModelInput.neededBy(List.of(process), parameters);
      needed.remove(ModelInput.ALPHA_S);
      List<String> found = new ArrayList<>(choices.check(needed));
      found.addAll(Widths.remarks(List.of(process), parameters));
      return found;
    }
  }
}
