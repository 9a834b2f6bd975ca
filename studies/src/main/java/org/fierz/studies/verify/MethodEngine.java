package org.fierz.studies.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.colour.ColourContent;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.Polynomial;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.Method;
import org.fierz.kinematics.internal.probe.Probe;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;

/** One of the two methods, as the checks see it. It keeps its tables, and is for one thread. */
final class MethodEngine implements Engine {
  private static final Parameters PARAMETERS = Parameters.defaults();

  private final Method method;
  private final Map<ColourContent, RowTable> tables = new HashMap<>();
  private final Map<PartonProcess, MatrixElement> elements = new HashMap<>();

  MethodEngine(Method method) {
    this.method = method;
    // Ordered amplitudes come from the scalar kernels, so the squares put the vector ones to the
    // test.
    Probe.useKernelsOfLongJobs();
  }

  @Override
  public Complex[] amplitudes(Point point, int[] helicities) {
    return flatten(probe(point).amplitudes(physical(helicities), point.flat()));
  }

  @Override
  public Complex[] wardAmplitudes(Point point, int[] helicities, int leg) {
    return flatten(probe(point).wardAmplitudes(physical(helicities), point.flat(), leg));
  }

  private Probe probe(Point point) {
    PartonProcess process = point.process();
    return new Probe(method, process, PARAMETERS, table(process.colourContent()));
  }

  @Override
  public double squared(Point point) {
    return elements.computeIfAbsent(point.process(), this::element).evaluate(point.physical());
  }

  @Override
  public Polynomial colourEntry(
      int gluons, int permutation, Definition definition, ColourOrder order) {
    return table(ColourContent.ofGluons(gluons)).entry(0, 0, permutation, definition, order);
  }

  private MatrixElement element(PartonProcess process) {
    RowTable table = table(process.colourContent());
    return MatrixElement.builder(process).method(method).table(table).build();
  }

  private RowTable table(ColourContent content) {
    return tables.computeIfAbsent(content, RowTable::of);
  }

  private static Helicities physical(int[] outgoing) {
    int[] helicities = outgoing.clone();
    for (int leg = 0; leg < Point.INCOMING; leg++) {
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
