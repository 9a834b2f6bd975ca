package org.fierz.kinematics;

import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourMatrix;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.internal.correlation.BasisVectors;
import org.fierz.kinematics.internal.sum.SumRequest;
import org.fierz.kinematics.process.ColourLegs;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * The amplitudes of many points and all helicities, as vectors A in the basis of {@link
 * ColourMatrix#fundamental}. They hold all couplings and the factors (-1/Nc)^u. With that matrix K,
 * the squared matrix element is {@link #averaging} times the sum of A* K A over the helicities,
 * unless the process bounds its squared coupling orders. The phase that is common to a vector is a
 * matter of convention.
 *
 * <p>Building one does all the set-up, so keep it. It is immutable, and threads can share it.
 *
 * @since 0.3
 */
public final class AmplitudeVectors {
  private final List<String> basis;
  private final List<Helicities> helicities;
  private final double averaging;
  private final BatchRun run;

  private AmplitudeVectors(SumRequest request, Method method) {
    PartonProcess process = request.process();
    basis =
        ColourMatrix.fundamental(process.colourContent()).basis(new ColourLegs(process)::indexName);
    Helicities fixed = request.helicities();
    helicities = fixed != null ? List.of(fixed) : Helicities.all(process).toList();
    averaging = process.averaging(request.parameters().nc());
    BasisVectors vectors =
        new BasisVectors(
            request, CorrelatedMatrixElement.amplitudes(request, List.of(), method), helicities);
    run =
        new BatchRun(
            process, request.parameters(), vectors, width(), vectors.strongPowers(), false);
  }

  /** For all helicities, with the default parameters of the process's model. */
  public static AmplitudeVectors of(PartonProcess process) {
    return of(process, Parameters.of(process.model()), null, Method.FAST);
  }

  /**
   * Does the set-up.
   *
   * @param helicities the only ones that are wanted, or null for all
   * @throws InvalidInputException if the basis has more than 5040 elements
   */
  public static AmplitudeVectors of(
      PartonProcess process,
      Parameters parameters,
      @Nullable Helicities helicities,
      Method method) {
    return new AmplitudeVectors(
        MatrixElement.builder(process)
            .parameters(parameters)
            .helicities(helicities)
            .method(method)
            .request(coloured -> RowTable.of(coloured.colourContent())),
        method);
  }

  /** The elements, with the index names of {@link ColourLegs}. */
  public List<String> basis() {
    return basis;
  }

  /** The helicities of a point's vectors. They rise, and the last leg's change most quickly. */
  public List<Helicities> helicities() {
    return helicities;
  }

  /** The average over the initial state, with the factor for identical final particles. */
  public double averaging() {
    return averaging;
  }

  /** The numbers for a point. */
  public int width() {
    return 2 * basis.size() * helicities.size();
  }

  /**
   * Evaluates a batch on the calling thread, and leaves [point][helicities][element][real,
   * imaginary] in it. No point makes it throw.
   *
   * @throws InvalidInputException if one of the batch's arrays is too short, or it has helicities
   */
  public void evaluate(Batch batch) {
    if (batch.helicities != null) {
      throw new InvalidInputException("each point gets all the helicities that were set up");
    }
    run.evaluate(batch);
  }
}
