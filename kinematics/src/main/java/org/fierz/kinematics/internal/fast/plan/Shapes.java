package org.fierz.kinematics.internal.fast.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes each shape once, so that all flows and orderings share their currents. */
final class Shapes {
  private final Legs legs;
  private final List<Shape> leaves = new ArrayList<>();
  private final Map<List<Object>, Shape> joined = new HashMap<>();

  Shapes(Legs legs) {
    this.legs = legs;
    for (int leg = 0; leg < legs.firstPermuted(); leg++) {
      Kind vector = legs.isBoson(leg) ? Kind.BOSON : Kind.GLUON;
      Kind spinor = leg % 2 == 0 ? Kind.QUARK : Kind.ANTIQUARK;
      leaves.add(make(legs.isFermion(leg) ? spinor : vector, 1 << leg, 0, List.of()));
    }
    leaves.add(make(Kind.GLUON, 0, 1, List.of()));
  }

  int count() {
    return leaves.size() + joined.size();
  }

  Shape leaf(int leg) {
    return leaves.get(Math.min(leg, legs.firstPermuted()));
  }

  /** The sum of one or more vertex terms on the same legs. Sorts the list and keeps it. */
  Shape sum(Kind kind, List<Join> joins) {
    Collections.sort(joins);
    List<Object> key = List.of(kind, joins);
    Shape shape = joined.get(key);
    if (shape == null) {
      Shape left = joins.get(0).left();
      Shape right = joins.get(0).right();
      shape =
          make(kind, left.fixedLegs() | right.fixedLegs(), left.gluons() + right.gluons(), joins);
      joined.put(key, shape);
    }
    return shape;
  }

  private Shape make(Kind kind, int fixedLegs, int gluons, List<Join> joins) {
    boolean dirac = kind.isSpinor() && legs.isDiracFlavour(Math.abs(legs.netQuark(fixedLegs)));
    return new Shape(count(), kind, fixedLegs, gluons, dirac, joins);
  }
}
