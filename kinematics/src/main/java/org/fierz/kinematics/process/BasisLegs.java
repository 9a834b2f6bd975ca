package org.fierz.kinematics.process;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourLeg;
import org.jspecify.annotations.Nullable;

/** Ties the indices of a basis to legs: an index that ends in a number belongs to that leg. */
final class BasisLegs {
  private final Map<String, ColourLeg.Kind> indices;
  private final @Nullable ColourLegs process;
  private final Map<Integer, String> byNumber = new TreeMap<>();

  /**
   * With a process, checks that each coloured leg has one index, of its own kind. Without one, the
   * numbers count only if every index has its own.
   */
  BasisLegs(Map<String, ColourLeg.Kind> indices, @Nullable ColourLegs process) {
    this.indices = indices;
    this.process = process;
    for (String index : indices.keySet()) {
      String digits = index.replaceFirst("^.*\\D", "");
      boolean isOwn =
          digits.matches("\\d{1,9}")
              && byNumber.putIfAbsent(Integer.parseInt(digits), index) == null;
      if (process != null) {
        requireFit(index, isOwn ? Integer.parseInt(digits) : null, process);
      }
    }
    if (process == null && byNumber.size() < indices.size()) {
      byNumber.clear();
    }
    for (int leg : process == null ? List.<Integer>of() : process.all().keySet()) {
      if (!byNumber.containsKey(leg + 1)) {
        throw new InvalidInputException(
            "the basis has no index for leg "
                + (leg + 1)
                + "; name one so that it ends in "
                + (leg + 1));
      }
    }
  }

  private void requireFit(String index, @Nullable Integer number, ColourLegs legs) {
    if (number == null) {
      throw new InvalidInputException(
          "with a process, each open index of the basis must end in the number of its own leg, as"
              + (" a1 and i3 do, and " + index + " does not"));
    }
    ColourLeg.Kind kind = legs.colourLeg(number - 1).kind();
    if (indices.get(index) != kind) {
      throw new InvalidInputException(
          ("index " + index + " of the basis belongs to leg " + number)
              + (" (" + legs.process().particle(number - 1) + "), so it must be ")
              + switch (kind) {
                case GLUON -> "an adjoint index";
                case QUARK ->
                    "a row, as i is in T(a;i,j): so are outgoing quarks and incoming antiquarks";
                case ANTIQUARK ->
                    "a column, as j is in T(a;i,j): so are incoming quarks and outgoing antiquarks";
              });
    }
  }

  /** The index that is named by its leg's number or by itself. */
  String index(String written) {
    String word = written.strip();
    if (word.matches("\\d{1,9}")) {
      int number = Integer.parseInt(word);
      if (process != null) {
        process.colourLeg(number - 1);
      }
      word = byNumber.getOrDefault(number, word);
    }
    if (!indices.containsKey(word)) {
      throw new InvalidInputException(
          ParticleWords.quote(written)
              + " is neither a leg's number nor an index; the basis has "
              + (indices.isEmpty() ? "no indices" : String.join(", ", indices.keySet())));
    }
    return word;
  }

  /** The number of an index's leg, or its name if legs have no numbers. */
  Object label(String index) {
    Map<String, Object> labels = new LinkedHashMap<>();
    byNumber.forEach((number, name) -> labels.put(name, number));
    return labels.getOrDefault(index, index);
  }

  /** Every two indices, in the order of the legs. */
  List<List<String>> pairs() {
    List<String> all = List.copyOf(byNumber.isEmpty() ? indices.keySet() : byNumber.values());
    List<List<String>> pairs = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      for (int j = i + 1; j < all.size(); j++) {
        pairs.add(List.of(all.get(i), all.get(j)));
      }
    }
    return pairs;
  }

  /** The index of an emitted gluon, named as the next leg. */
  String newGluon() {
    int number = process == null ? indices.size() + 1 : process.process().legs() + 1;
    while (byNumber.containsKey(number) || indices.containsKey("a" + number)) {
      number++;
    }
    return "a" + number;
  }
}
