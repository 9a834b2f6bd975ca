package org.fierz.studies.verify;

/**
 * The result of a check.
 *
 * @param cases the comparisons made; one of amplitudes covers every colour ordering
 * @param deviation the largest found; for an exact check, the number of polynomials that differ
 * @param worstProcess the process that has it
 */
public record Outcome(
    Check check, int fewestLegs, int mostLegs, long cases, double deviation, String worstProcess) {
  /** Whether the deviation is a number within the check's tolerance. */
  public boolean passed() {
    return deviation <= check.tolerance();
  }
}
