package org.fierz.events.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.fierz.InvalidInputException;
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
public final class ModelAndElements {
  private final ModelChoices choices;
  private final Parameters parameters;
  private final BiFunction<PartonProcess, Parameters, MatrixElement.Builder> builders;
  private final Map<Set<Particle>, MatrixElementCache> elements = new ConcurrentHashMap<>();
  private final Map<Subprocess, List<String>> notes = new ConcurrentHashMap<>();

  /**
   * Sets up.
   *
   * @param builders gives a new builder for a process and these parameters, with its orders set
   */
  public ModelAndElements(
      ModelChoices choices, BiFunction<PartonProcess, Parameters, MatrixElement.Builder> builders) {
    this.choices = choices;
    this.builders = builders;
    parameters = choices.parameters();
  }

  Parameters parameters() {
    return parameters;
  }

  MatrixElement element(Subprocess subprocess) {
    return elements
        .computeIfAbsent(
            subprocess.massless(),
            massless ->
                new MatrixElementCache(
                    process -> builders.apply(process, without(massless, process))))
        .get(subprocess.process());
  }

  /** A Yukawa coupling goes with the mass, unless the process lives on it, as b b~ > h does. */
  private Parameters without(Set<Particle> massless, PartonProcess process) {
    Parameters plain = parameters;
    Parameters coupled = parameters;
    for (Particle fermion : massless) {
      plain = plain.withMass(fermion, 0);
      coupled = coupled.withMass(fermion, 0).withYukawa(fermion, parameters.yukawa(fermion));
    }
    try {
      process.in(plain);
      return plain;
    } catch (InvalidInputException noDiagram) {
      return coupled;
    }
  }

  /**
   * What a user should know of a subprocess's parameters.
   *
   * @throws InvalidInputException if the card lacks one
   */
  List<String> check(Subprocess subprocess) {
    return notes.computeIfAbsent(subprocess, this::findNotes);
  }

  private List<String> findNotes(Subprocess subprocess) {
    List<PartonProcess> process = List.of(subprocess.process());
    Parameters own = without(subprocess.massless(), subprocess.process());
    Set<ModelInput> needed = ModelInput.neededBy(process, own);
    needed.remove(ModelInput.ALPHA_S);
    List<String> found = new ArrayList<>(choices.check(needed));
    found.addAll(Widths.remarks(process, own));
    return found;
  }
}
