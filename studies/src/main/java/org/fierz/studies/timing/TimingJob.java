package org.fierz.studies.timing;

import java.util.List;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.Method;
import org.fierz.kinematics.internal.probe.Probe;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * A sum to time.
 *
 * @param helicities the one term wanted, or null for the sum over all helicities
 */
public record TimingJob(
    PartonProcess process,
    Parameters parameters,
    RowTable table,
    Definition definition,
    List<ColourOrder> orders,
    @Nullable Helicities helicities) {
  /** An estimate of the reference method's time for a point; infinite if it would refuse. */
  public double referenceSeconds() {
    return probe(Method.REFERENCE).referenceSeconds(helicities);
  }

  Probe probe(Method method) {
    return new Probe(method, process, parameters, table);
  }
}
