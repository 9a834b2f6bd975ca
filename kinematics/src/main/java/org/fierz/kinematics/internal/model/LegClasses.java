package org.fierz.kinematics.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.fierz.kinematics.process.Particle;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the legs of a process into classes that its diagrams cannot tell apart. A set of legs then
 * has a <em>key</em>: its counts in the classes, as the digits of one number. Keys add as disjoint
 * sets unite, and twelve gluons have thirteen keys.
 */
final class LegClasses {
  /**
   * A step with its place in the process.
   *
   * @param legs the legs that come from it; for the core, all
   * @param parent the stage that it hangs on, or -1
   * @param source the leg of that stage that decays
   */
  record Stage(Selection selection, int legs, int parent, @Nullable Leg source) {}

  /**
   * Where the line that carries the momentum of a set lies.
   *
   * @param stage that of the vertex that makes the line from the set
   * @param only the field of an external leg or a decaying particle
   * @param completes whether the line leads on into another stage
   * @param direction in an s-channel, 1 if the set is on the final side, else -1; otherwise 0
   */
  record Place(int stage, @Nullable Field only, boolean completes, int direction) {}

  private final List<Stage> stages = new ArrayList<>();
  private final List<Field> fields = new ArrayList<>();
  private final int incoming;
  private final int[] classOf;
  private final int[] members;
  private final int[] units;
  private final String identity;

  LegClasses(Step core) {
    incoming = (1 << core.incoming().size()) - 1;
    for (Leg leg : core.incoming()) {
      fields.add(Field.of(leg.particle().antiparticle()));
    }
    add(core, -1, null);
    boolean beamsDiffer = !core.selection().namedInS().isEmpty();
    TreeMap<Integer, Integer> sorted = new TreeMap<>();
    for (int leg = 0; leg < fields.size(); leg++) {
      int side = 2 * stageOf(1 << leg) + (beamsDiffer ? incoming >> leg & 1 : 0);
      int name = side * Field.COUNT + fields.get(leg).index();
      sorted.put(name, sorted.getOrDefault(name, 0) | 1 << leg);
    }
    classOf = new int[fields.size()];
    members = new int[sorted.size()];
    units = new int[sorted.size() + 1];
    units[0] = 1;
    StringBuilder text = new StringBuilder();
    int kind = 0;
    for (int name : sorted.keySet()) {
      members[kind] = sorted.getOrDefault(name, 0);
      units[kind + 1] = units[kind] * (size(kind) + 1);
      for (int rest = members[kind]; rest != 0; rest &= rest - 1) {
        classOf[Integer.numberOfTrailingZeros(rest)] = kind;
      }
      text.append(name).append('x').append(size(kind++)).append(' ');
    }
    for (Stage stage : stages) {
      text.append(stage.parent()).append(stage.source());
      text.append(stage.selection().arrow()).append(stage.selection().suffix()).append(';');
    }
    identity = text.toString();
  }

  private void add(Step step, int parent, @Nullable Leg source) {
    int index = stages.size();
    int first = parent < 0 ? 0 : fields.size();
    stages.add(new Stage(step.selection(), 0, parent, source));
    for (Leg leg : step.outgoing()) {
      if (leg.decay() == null) {
        fields.add(Field.of(leg.particle()));
      } else {
        add(leg.decay(), index, leg);
      }
    }
    int legs = (1 << fields.size()) - (1 << first);
    stages.set(index, new Stage(step.selection(), legs, parent, source));
  }

  /** Equal for processes whose keys have the same currents, as crossings do. */
  String identity() {
    return identity;
  }

  /** The core, and then each decay after the one that it hangs on. */
  List<Stage> stages() {
    return stages;
  }

  int legs() {
    return classOf.length;
  }

  int allLegs() {
    return (1 << legs()) - 1;
  }

  /** The field of a leg, taken as outgoing. */
  Field field(int leg) {
    return fields.get(leg);
  }

  int classOf(int leg) {
    return classOf[leg];
  }

  int classes() {
    return members.length;
  }

  Field fieldOfClass(int kind) {
    return field(Integer.numberOfTrailingZeros(members[kind]));
  }

  private int size(int kind) {
    return Integer.bitCount(members[kind]);
  }

  /** The key of one leg of a class. */
  int unit(int kind) {
    return units[kind];
  }

  /** The key of all legs. */
  int whole() {
    return units[members.length] - 1;
  }

  int key(int set) {
    int key = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      key += units[classOf[Integer.numberOfTrailingZeros(rest)]];
    }
    return key;
  }

  private int count(int key, int kind) {
    return key % units[kind + 1] / units[kind];
  }

  /** The smaller key of each way to split a set in two. */
  int[] halves(int key) {
    int ways = 1;
    for (int kind = 0; kind < members.length; kind++) {
      ways *= count(key, kind) + 1;
    }
    int[] parts = new int[ways];
    int filled = 1;
    for (int kind = 0; kind < members.length; kind++) {
      int block = filled;
      for (int end = block * (count(key, kind) + 1); filled < end; filled++) {
        parts[filled] = parts[filled - block] + units[kind];
      }
    }
    return Arrays.copyOfRange(parts, 1, (ways + 1) / 2);
  }

  /** One of the sets that have this key. */
  int sample(int key) {
    int set = 0;
    for (int kind = 0; kind < members.length; kind++) {
      for (int left = count(key, kind); left > 0; left--) {
        set |= Integer.lowestOneBit(members[kind] & ~set);
      }
    }
    return set;
  }

  /** The innermost stage that has all of a set. */
  private int stageOf(int set) {
    int stage = stages.size() - 1;
    while ((set & ~stages.get(stage).legs()) != 0) {
      stage--;
    }
    return stage;
  }

  /** The place of a set's line, or null if the set cuts across a decay. */
  @Nullable Place place(int set) {
    int rest = allLegs() ^ set;
    for (int index = 1; index < stages.size(); index++) {
      Stage stage = stages.get(index);
      int legs = stage.legs();
      Leg source = stage.source();
      if (source != null && (set == legs || rest == legs)) {
        Particle parent = source.particle();
        return set == legs
            ? new Place(index, Field.of(parent), true, 1)
            : new Place(stage.parent(), Field.of(parent).anti(), true, -1);
      }
      if ((set & legs) != 0 && (rest & legs) != 0 && (set & ~legs) != 0 && (rest & ~legs) != 0) {
        return null;
      }
    }
    int inSet = stageOf(set);
    int inRest = stageOf(rest);
    Field only = Integer.bitCount(rest) == 1 ? field(Integer.numberOfTrailingZeros(rest)) : null;
    int direction = (set & incoming) == 0 ? 1 : (rest & incoming) == 0 ? -1 : 0;
    return new Place(Math.max(inSet, inRest), only == null ? null : only.anti(), false, direction);
  }
}
