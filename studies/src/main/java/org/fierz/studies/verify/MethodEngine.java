package org.fierz.studies.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.colour.ColourContent;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.Polynomial;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.CorrelatedMatrixElement;
import org.fierz.kinematics.Correlator;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.Method;
import org.fierz.kinematics.internal.probe.Probe;
import org.fierz.kinematics.internal.sum.StageClock;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;

/** One of the two methods, as the checks see it. It keeps its tables, and is for one thread. */
final class MethodEngine implements Engine {
  private final Method method;
  private final Map<ColourContent, RowTable> tables = new HashMap<>();
  private final Map<List<?>, ToDoubleFunction<TrialPoint>> squares = new HashMap<>();
  private final Map<List<?>, Probe.Ordered> ordered = new HashMap<>();

  MethodEngine(Method method) {
    this.method = method;
  }

  @Override
  public Complex[] amplitudes(TrialPoint point, int[] helicities) {
    return wardAmplitudes(point, helicities, -1);
  }

  @Override
  public Complex[] wardAmplitudes(TrialPoint point, int[] helicities, int leg) {
    Probe.Ordered amplitudes =
        ordered.computeIfAbsent(key(point), unused -> probe(point).ordered());
    return flatten(amplitudes.at(physical(helicities), point.flat(), leg));
  }

  private static List<?> key(TrialPoint point) {
    return List.of(point.process(), point.parameters());
  }

  private Probe probe(TrialPoint point) {
    PartonProcess process = point.process();
    return new Probe(method, process, point.parameters(), table(process.colourContent()));
  }

  @Override
  public double squared(TrialPoint point) {
    return squares.computeIfAbsent(key(point), unused -> square(point)).applyAsDouble(point);
  }

  @Override
  public double[] correlated(TrialPoint point, List<Correlator> correlators) {
    return CorrelatedMatrixElement.builder(point.process(), correlators)
        .parameters(point.parameters())
        .method(method)
        .build()
        .evaluate(point.physical());
  }

  @Override
  public Polynomial colourEntry(
      int gluons, int permutation, Definition definition, ColourOrder order) {
    return table(ColourContent.ofGluons(gluons)).entry(0, 0, permutation, definition, order);
  }

  /**
   * A job as short as this runs on the scalar kernels. So the fast method's value is the mean of
   * that and of one from the kernels of a long job, and a fault in either shows.
   */
  private ToDoubleFunction<TrialPoint> square(TrialPoint like) {
    PartonProcess process = like.process();
    Parameters parameters = like.parameters();
    MatrixElement element =
        MatrixElement.builder(process)
            .parameters(parameters)
            .method(method)
            .table(table(process.colourContent()))
            .build();
    if (method != Method.FAST) {
      return point -> element.evaluate(point.physical());
    }
    Probe.Timed longJob = probe(like).timed(element.definition(), element.orders(), null, 1, 1);
    double factor =
        Math.pow(4 * Math.PI * parameters.alphaS(), process.strongOrder())
            / process.initialHelicities()
            / process.initialColours(parameters.nc())
            / process.symmetryFactor();
    return point ->
        (element.evaluate(point.physical())
                + factor * longJob.evaluate(point.flat(), 1, StageClock.OFF)[0])
            / 2;
  }

  private RowTable table(ColourContent content) {
    return tables.computeIfAbsent(content, RowTable::of);
  }

  private static Helicities physical(int[] outgoing) {
    int[] helicities = outgoing.clone();
    for (int leg = 0; leg < TrialPoint.INCOMING; leg++) {
      helicities[leg] = -outgoing[leg];
    }
    return Helicities.of(helicities);
  }

  private static Complex[] flatten(double[][] byFlow) {
    List<Complex> amplitudes = new ArrayList<>();
    for (double[] flow : byFlow) {
      for (int i = 0; i < flow.length; i += 2) {
        amplitudes.add(Complex.ofCartesian(flow[i], flow[i + 1]));
      }
    }
    return amplitudes.toArray(Complex[]::new);
  }
}
