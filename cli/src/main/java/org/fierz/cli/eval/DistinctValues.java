package org.fierz.cli.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.kinematics.process.SubprocessGroup;

/**
 * The subprocesses of a run, and those among them that must be evaluated. Members of a group that
 * have their legs in the same order have the same value at a point, so the first stands for all.
 */
final class DistinctValues {
  private final List<PartonProcess> all;
  private final List<PartonProcess> evaluated = new ArrayList<>();
  private final List<Integer> firsts = new ArrayList<>();
  private final int[] values;

  DistinctValues(List<PartonProcess> all, Parameters parameters) {
    this.all = all;
    Map<PartonProcess, List<?>> keys = new HashMap<>();
    if (all.size() > 1) {
      for (SubprocessGroup group : SubprocessGroup.of(all, parameters)) {
        for (SubprocessGroup.Member member : group.members()) {
          keys.put(member.process(), List.of(group, member.legs()));
        }
      }
    }
    Map<List<?>, Integer> numbers = new HashMap<>();
    values = new int[all.size()];
    for (int i = 0; i < values.length; i++) {
      Integer known = numbers.putIfAbsent(keys.getOrDefault(all.get(i), List.of()), count());
      values[i] = known == null ? count() : known;
      if (known == null) {
        evaluated.add(all.get(i));
        firsts.add(i);
      }
    }
    firsts.add(all.size());
  }

  List<PartonProcess> all() {
    return all;
  }

  /** The first subprocess with each value. */
  List<PartonProcess> evaluated() {
    return evaluated;
  }

  int count() {
    return evaluated.size();
  }

  /** The number of a subprocess's value. */
  int valueOf(int subprocess) {
    return values[subprocess];
  }

  /** How many subprocesses, from the first on, need only the values before this one. */
  int knownBefore(int value) {
    return firsts.get(value);
  }
}
