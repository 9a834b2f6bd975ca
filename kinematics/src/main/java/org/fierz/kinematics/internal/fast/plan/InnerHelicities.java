package org.fierz.kinematics.internal.fast.plan;

/**
 * The helicities that a plan runs through itself. A current is then computed once for each choice
 * on its own legs, whatever the others are. The remaining helicities differ between lanes.
 */
public final class InnerHelicities {
  private final int[] states;
  private final int[] digits;
  private final int count;
  private final int[][] choices;
  private final int[][] indices;

  /**
   * Takes the number of helicities that the plan runs through for each leg, where 1 leaves it out,
   * and the legs in the order of their digits in the number of a choice, from the lowest.
   */
  public InnerHelicities(int[] states, int[] digits) {
    this.digits = digits.clone();
    this.states = states.clone();
    count = count((1 << states.length) - 1);
    choices = new int[1 << states.length][];
    indices = new int[1 << states.length][];
  }

  public int states(int leg) {
    return states[leg];
  }

  /** The number of choices on all legs. */
  public int count() {
    return count;
  }

  int count(int set) {
    int product = 1;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      product *= states[Integer.numberOfTrailingZeros(rest)];
    }
    return product;
  }

  /** The choices on a set of legs, as numbers whose other digits are zero. */
  int[] choices(int set) {
    tabulate(set);
    return choices[set];
  }

  /** For each choice on all legs, where its part on a set of legs is in {@link #choices}. */
  int[] indices(int set) {
    tabulate(set);
    return indices[set];
  }

  private void tabulate(int set) {
    if (choices[set] != null) {
      return;
    }
    choices[set] = new int[count(set)];
    indices[set] = new int[count];
    for (int choice = count - 1; choice >= 0; choice--) {
      int index = 0;
      int stride = 1;
      int rest = choice;
      for (int leg : digits) {
        if ((set >> leg & 1) != 0) {
          index += rest % states[leg] * stride;
          stride *= states[leg];
        }
        rest /= states[leg];
      }
      indices[set][choice] = index;
      choices[set][index] = choice;
    }
  }
}
