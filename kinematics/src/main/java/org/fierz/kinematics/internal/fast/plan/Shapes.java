package org.fierz.kinematics.internal.fast.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fierz.kinematics.internal.model.Field;
import org.fierz.kinematics.process.Particle;

/** Makes each shape once, so that all flows and orderings share their currents. */
final class Shapes {
  private final int firstPermuted;
  private final List<Shape> leaves = new ArrayList<>();
  private final Map<List<Object>, Shape> joined = new HashMap<>();

  Shapes(Legs legs) {
    firstPermuted = legs.firstPermuted();
    for (int leg = 0; leg < firstPermuted; leg++) {
      leaves.add(new Shape(leg, legs.field(leg), false, 1 << leg, 0, List.of()));
    }
    leaves.add(new Shape(firstPermuted, Field.of(Particle.GLUON), false, 0, 1, List.of()));
  }

  int count() {
    return leaves.size() + joined.size();
  }

  Shape leaf(int leg) {
    return leaves.get(Math.min(leg, firstPermuted));
  }

  /** The sum of one or more vertex terms on the same legs. Sorts the list and keeps it. */
  Shape sum(boolean u1, List<Join> joins) {
    Collections.sort(joins);
    List<Object> key = List.of(u1, joins);
    Shape shape = joined.get(key);
    if (shape == null) {
      Join join = joins.get(0);
      shape =
          new Shape(
              count(),
              join.vertex().field(join.open()).anti(),
              u1,
              join.left().fixedLegs() | join.right().fixedLegs(),
              join.left().gluons() + join.right().gluons(),
              joins);
      joined.put(key, shape);
    }
    return shape;
  }
}
