package org.fierz.kinematics.internal.fast.fourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An irreducible representation of a symmetric group, linked to those with one box more and one
 * fewer. Its standard tableaux are numbered by their last box first, in the order of {@link
 * #smaller}.
 */
final class YoungDiagram {
  private final int[] rows;
  private final List<YoungDiagram> smaller = new ArrayList<>();
  private final List<YoungDiagram> larger = new ArrayList<>();
  private int dimension;

  private YoungDiagram(int[] rows) {
    this.rows = rows;
  }

  /** The diagrams of 0, 1, ..., {@code boxes} boxes. */
  static List<List<YoungDiagram>> lattice(int boxes) {
    YoungDiagram empty = new YoungDiagram(new int[boxes]);
    empty.dimension = 1;
    List<List<YoungDiagram>> levels = new ArrayList<>(List.of(List.of(empty)));
    for (int size = 1; size <= boxes; size++) {
      Map<String, YoungDiagram> known = new HashMap<>();
      List<YoungDiagram> level = new ArrayList<>();
      for (YoungDiagram small : levels.get(size - 1)) {
        for (int row = 0; row < boxes; row++) {
          if (row == 0 || small.rows[row] < small.rows[row - 1]) {
            int[] rows = small.rows.clone();
            rows[row]++;
            YoungDiagram large = known.get(Arrays.toString(rows));
            if (large == null) {
              large = new YoungDiagram(rows);
              known.put(Arrays.toString(rows), large);
              level.add(large);
            }
            large.smaller.add(small);
            large.dimension += small.dimension;
            small.larger.add(large);
          }
        }
      }
      levels.add(level);
    }
    return levels;
  }

  int boxes() {
    int boxes = 0;
    for (int row : rows) {
      boxes += row;
    }
    return boxes;
  }

  int dimension() {
    return dimension;
  }

  List<YoungDiagram> smaller() {
    return smaller;
  }

  List<YoungDiagram> larger() {
    return larger;
  }

  /** The number of the first tableau that extends one of {@code small}. */
  int offset(YoungDiagram small) {
    int offset = 0;
    for (YoungDiagram before : smaller.subList(0, smaller.indexOf(small))) {
      offset += before.dimension;
    }
    return offset;
  }

  /** Column less row of the box that {@code small} lacks. */
  int content(YoungDiagram small) {
    int row = Arrays.mismatch(rows, small.rows);
    return small.rows[row] - row;
  }
}
