package org.fierz.kinematics;

import java.util.ArrayList;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.internal.fast.FastSum;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;

/**
 * The square of one colour-ordered amplitude, with its U(1) gluons, summed over helicities. It has
 * poles only between neighbours and needs no colour table, so it suits a sampler.
 *
 * <p>It has the factors of a {@link MatrixElement} and the weight that the ordering has at LC in
 * the definition MOD, so the sum over all orderings is that value. It is never negative: if the
 * process bounds its squared orders, each coupling order of the amplitude is squared alone.
 * Immutable, and threads can share it.
 *
 * @since 0.2
 */
public final class SquaredOrdering {
  private final BatchRun run;

  private SquaredOrdering(BatchRun run) {
    this.run = run;
  }

  /**
   * Does the set-up.
   *
   * @param strings as in {@link ColourOrderedAmplitudes.Term}; a trace may start anywhere
   * @throws InvalidInputException if the strings are not an ordering of the process
   */
  public static SquaredOrdering of(
      PartonProcess process, Parameters parameters, List<List<Integer>> strings) {
    PartonProcess inModel = process.in(parameters);
    if (!isOrdering(inModel, strings)) {
      throw new InvalidInputException(
          strings
              + " is no colour ordering of "
              + process
              + ": each coloured leg, counted from 0, must stand once, in strings from a quark"
              + " through gluons to an antiquark, or without quarks in one trace");
    }
    FastSum sum = FastSum.ofOrdering(inModel, parameters, strings);
    return new SquaredOrdering(new BatchRun(inModel, parameters, sum, 1));
  }

  private static boolean isOrdering(PartonProcess process, List<List<Integer>> strings) {
    List<Integer> quarks = new ArrayList<>();
    List<Integer> antiquarks = new ArrayList<>();
    List<Integer> gluons = new ArrayList<>();
    int ends = process.quarkLegs().isEmpty() ? 0 : 1;
    for (List<Integer> string : strings) {
      if (string.size() < 2) {
        return false;
      }
      quarks.addAll(string.subList(0, ends));
      gluons.addAll(string.subList(ends, string.size() - ends));
      antiquarks.addAll(string.subList(string.size() - ends, string.size()));
    }
    return (ends == 1 || strings.size() <= 1)
        && areSame(quarks, process.quarkLegs())
        && areSame(antiquarks, process.antiquarkLegs())
        && areSame(gluons, process.gluonLegs());
  }

  private static boolean areSame(List<Integer> given, List<Integer> wanted) {
    return given.size() == wanted.size() && given.containsAll(wanted);
  }

  /**
   * Evaluates a batch on the calling thread, and leaves one value for each point in it.
   *
   * @throws InvalidInputException if one of the batch's arrays is too short
   */
  public void evaluate(Batch batch) {
    run.evaluate(batch);
  }
}
