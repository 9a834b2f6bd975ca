package org.fierz.colour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fierz.colour.internal.Layout;
import org.fierz.internal.Permutations;

/** The flows of a colour content, in the order of its table, each with its shape in the layout. */
final class FlowList {
  private final List<Flow> flows;
  private final int[] shapes;

  FlowList(ColourContent content, Layout layout) {
    List<Flow> found = new ArrayList<>();
    int[] foundShapes = new int[layout.shapes() * Math.max(layout.lines(), 1)];
    for (int connection = 0; connection < layout.connections(); connection++) {
      int[] antiquarks = Permutations.unrank(layout.lines(), connection);
      List<Integer> u1Gluons = content.u1Gluons(antiquarks);
      for (int sharing = 0; sharing < layout.sharings(); sharing++) {
        for (int u : u1Gluons) {
          foundShapes[found.size()] = layout.shape(connection, sharing);
          found.add(new Flow(toList(antiquarks), toList(layout.gluonCounts(sharing)), u));
        }
      }
    }
    flows = List.copyOf(found);
    shapes = Arrays.copyOf(foundShapes, found.size());
  }

  List<Flow> flows() {
    return flows;
  }

  int size() {
    return shapes.length;
  }

  int shape(int flow) {
    return shapes[flow];
  }

  int u1Gluons(int flow) {
    return flows.get(flow).u1Gluons();
  }

  private static List<Integer> toList(int[] values) {
    List<Integer> list = new ArrayList<>();
    for (int value : values) {
      list.add(value);
    }
    return list;
  }
}
