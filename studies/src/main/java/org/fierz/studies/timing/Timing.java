package org.fierz.studies.timing;

import java.util.List;
import org.fierz.kinematics.Method;
import org.fierz.kinematics.process.PartonProcess;

/**
 * The time of one job on one core.
 *
 * @param order a colour order, or {@code all} for all that were asked for in one pass
 * @param stages the microseconds a point in each stage
 */
public record Timing(
    PartonProcess process, Method method, String order, List<Double> stages, double setUpMillis) {
  public double micros() {
    return stages.stream().mapToDouble(Double::doubleValue).sum();
  }
}
