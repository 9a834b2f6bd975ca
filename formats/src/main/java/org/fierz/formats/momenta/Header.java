package org.fierz.formats.momenta;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fierz.InvalidInputException;

/** A row of column names, which says where E, px, py and pz stand in the lines below it. */
final class Header {
  private final int width;

  /** The column of each component, leg after leg. */
  private final int[] columns;

  private Header(int width, int[] columns) {
    this.width = width;
    this.columns = columns;
  }

  /** The header that a line of text is, if it names each component equally often. */
  static Optional<Header> of(Fields line) {
    List<List<Integer>> found =
        List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    int width = 0;
    boolean otherUnit = false;
    for (int i = 0; i < line.size(); i++) {
      String word = line.word(i).toLowerCase(Locale.ROOT);
      otherUnit |= word.contains("mev") || word.contains("tev");
      String name = word.replaceAll("[gmt]ev|/c|[^a-z]", "");
      if (!name.isEmpty() || !word.contains("ev")) {
        int component = component(name);
        if (component >= 0) {
          found.get(component).add(width);
        }
        width++;
      }
    }
    int legs = found.get(0).size();
    if (legs == 0 || found.stream().anyMatch(columns -> columns.size() != legs)) {
      return Optional.empty();
    }
    if (otherUnit) {
      throw new InvalidInputException("the header names a unit other than GeV; convert to GeV");
    }
    int[] columns = new int[4 * legs];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = found.get(i % 4).get(i / 4);
    }
    return Optional.of(new Header(width, columns));
  }

  private static int component(String name) {
    return switch (name) {
      case "e", "pe", "en", "energy" -> 0;
      case "px", "ppx", "x" -> 1;
      case "py", "ppy", "y" -> 2;
      case "pz", "ppz", "z" -> 3;
      default -> -1;
    };
  }

  /** Whether the components come as E, px, py, pz, as they do without a header. */
  boolean isPlain() {
    for (int i = 1; i < columns.length; i++) {
      if (columns[i] < columns[i - 1]) {
        return false;
      }
    }
    return true;
  }

  int width() {
    return width;
  }

  /** The number of legs on a line. */
  int legs() {
    return columns.length / 4;
  }

  /** The field of a component, counted through the legs of a line. */
  int column(int component) {
    return columns[component];
  }
}
