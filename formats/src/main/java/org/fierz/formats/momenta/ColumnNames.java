package org.fierz.formats.momenta;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.formats.momenta.LegTags.Tag;

/** A header row, which says where E, px, py and pz stand in the lines below it. */
final class ColumnNames {
  private static final Set<String> PARTICLES =
      Set.of("pdg", "pdgid", "pdgcode", "pid", "idup", "flavour", "flavor");
  private static final Set<String> TAGS =
      Set.of("n", "i", "no", "nr", "leg", "index", "idx", "id", "particle", "name", "code", "type");
  private static final Set<String> OTHERS =
      Set.of("m", "mass", "w", "weight", "event", "evt", "point", "status", "helicity", "hel");

  /** A column, with the leg number in its name or -1. */
  private record Named(int column, int leg, String name) {}

  private int width;
  private boolean allKnown = true;
  private boolean otherUnit;
  private final List<List<Named>> components =
      List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  private final List<Named> tags = new ArrayList<>();

  private ColumnNames(Fields line) {
    for (int i = 0; i < line.size(); i++) {
      String word = line.word(i).toLowerCase(Locale.ROOT);
      otherUnit |= word.contains("mev") || word.contains("tev");
      String name = word.replaceAll("[gmt]ev|/c|[^a-z]", "");
      if (!name.isEmpty() || !word.contains("ev")) {
        String digits = word.replaceAll("/c\\^?2|[^0-9]", "");
        int leg = digits.isEmpty() || digits.length() > 4 ? -1 : Integer.parseInt(digits);
        add(new Named(width++, leg, name));
      }
    }
    components.forEach(columns -> columns.sort(Comparator.comparingInt(Named::leg)));
    tags.sort(Comparator.comparingInt(Named::leg));
  }

  private void add(Named column) {
    switch (column.name()) {
      case "e", "pe", "en", "energy" -> components.get(0).add(column);
      case "px", "ppx", "x" -> components.get(1).add(column);
      case "py", "ppy", "y" -> components.get(2).add(column);
      case "pz", "ppz", "z" -> components.get(3).add(column);
      default -> {
        if (PARTICLES.contains(column.name()) || TAGS.contains(column.name())) {
          tags.add(column);
        } else {
          allKnown &= OTHERS.contains(column.name());
        }
      }
    }
  }

  /** The header that a line of text is, if it names each component equally often. */
  static Optional<ColumnNames> of(Fields line) {
    return line.size() < 4 ? Optional.empty() : new ColumnNames(line).checked();
  }

  /** The header in a comment, if all of it, or all after its last colon, names columns. */
  static Optional<ColumnNames> inComment(String comment) {
    String text = comment.substring(comment.lastIndexOf(':') + 1).replaceFirst("^[#!%/ ]+", "");
    ColumnNames names = new ColumnNames(new Fields(text.replaceFirst("(?i) in (.ev)\\W*$", " $1")));
    return names.allKnown ? names.checked() : Optional.empty();
  }

  private Optional<ColumnNames> checked() {
    if (legs() == 0 || components.stream().anyMatch(columns -> columns.size() != legs())) {
      return Optional.empty();
    }
    if (otherUnit) {
      throw new InvalidInputException(
          "the header names a unit other than GeV, such as MeV; convert to GeV");
    }
    for (int i = 0; i < 4 * legs() && legs() > 1; i++) {
      int number = components.get(i % 4).get(i / 4).leg();
      boolean repeated = i >= 4 && number >= 0 && number == components.get(0).get(i / 4 - 1).leg();
      if (repeated || number != components.get(0).get(i / 4).leg()) {
        throw new InvalidInputException(
            "the header must name E, px, py and pz once for each leg number");
      }
    }
    return Optional.of(this);
  }

  /** Whether the components come as E, px, py, pz, as they do without a header. */
  boolean isPlain() {
    for (int i = 1; i < 4 * legs(); i++) {
      if (column(i) < column(i - 1)) {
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
    return components.get(0).size();
  }

  /** The field of a component, counted through the legs of a line. */
  int column(int component) {
    return components.get(component % 4).get(component / 4).column();
  }

  /** What a row says of one of its legs. The first {@code unnamed} fields have no names. */
  List<Tag> tags(Fields row, int unnamed, int leg) {
    List<Tag> found = new ArrayList<>();
    int number = components.get(0).get(leg).leg();
    for (Named tag : tags) {
      if (legs() == 1 || (number >= 0 && tag.leg() == number)) {
        found.add(new Tag(row.word(unnamed + tag.column()), PARTICLES.contains(tag.name())));
      }
    }
    if (unnamed > 0 && legs() == 1 && row.isName(0)) {
      found.add(new Tag(row.word(0), true));
    }
    return found;
  }
}
