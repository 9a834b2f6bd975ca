package org.fierz.formats.momenta;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fierz.InvalidInputException;
import org.fierz.formats.momenta.LegTags.Role;
import org.fierz.formats.momenta.LegTags.Tag;

/** A header row, which says where E, px, py and pz stand in the lines below it. */
final class ColumnNames {
  private static final Set<String> PARTICLES =
      Set.of("pdg", "pdgid", "pdgcode", "pid", "idup", "flavour", "flavor");
  private static final Set<String> TAGS =
      Set.of(
          "n",
          "i",
          "no",
          "nr",
          "leg",
          "index",
          "idx",
          "id",
          "particle",
          "name",
          "code",
          "type",
          "parton",
          "species");
  private static final Set<String> OTHERS =
      Set.of("m", "mass", "w", "weight", "event", "evt", "point", "status", "helicity", "hel");

  private static final Map<String, Integer> COMPONENTS =
      Map.ofEntries(
          Map.entry("e", 0),
          Map.entry("pe", 0),
          Map.entry("en", 0),
          Map.entry("energy", 0),
          Map.entry("px", 1),
          Map.entry("ppx", 1),
          Map.entry("x", 1),
          Map.entry("py", 2),
          Map.entry("ppy", 2),
          Map.entry("y", 2),
          Map.entry("pz", 3),
          Map.entry("ppz", 3),
          Map.entry("z", 3));

  /** A leg's number and then a component's, as in p3_0 and p30. */
  private static final Pattern INDEXED = Pattern.compile("[pkq]_?([0-9]{1,2})[_.]?([0-3])");

  /** A component before or behind a leg's label, as in px_top and g1.E. */
  private static final Pattern LABELLED =
      Pattern.compile("(e|energy|p[xyz])[_.](.+)|(.+)[_.](e|energy|p[xyz])");

  // A leg's number in brackets: px(3), C's p[3][0], and Fortran's p(0,3).
  private static final Pattern BRACKETED =
      Pattern.compile("(?i)(?<![\\w.])(e|energy|p[xyz]|pdg|pid|id|m)[\\[(]([0-9]{1,2})[\\])]");
  private static final Pattern LEG_FIRST =
      Pattern.compile("(?i)(?<![\\w.])([pkq])\\[([0-9]{1,2})]\\[([0-3])]");
  private static final Pattern LEG_LAST =
      Pattern.compile("(?i)(?<![\\w.])([pkq])\\(([0-3]), ?([0-9]{1,2})\\)");

  /** A column, with the leg number in its name or -1. */
  private record Named(int column, int leg, String name) {}

  private int width;
  private boolean otherUnit;
  private final List<List<Named>> components =
      List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  private final List<Named> tags = new ArrayList<>();

  /** The legs' labels, in the order in which they first appear; none if the legs have numbers. */
  private final List<String> labels = new ArrayList<>();

  private ColumnNames(Fields line, boolean withLabels) {
    for (int i = 0; i < line.size(); i++) {
      String word = line.word(i).toLowerCase(Locale.ROOT);
      otherUnit |= word.contains("mev") || word.contains("tev");
      String name = word.replaceAll("[gmt]ev|/c|[^a-z]", "");
      Matcher indexed = INDEXED.matcher(word);
      Matcher labelled = LABELLED.matcher(word);
      if (indexed.matches()) {
        components
            .get(Integer.parseInt(indexed.group(2)))
            .add(new Named(width++, Integer.parseInt(indexed.group(1)), name));
      } else if (withLabels && labelled.matches()) {
        boolean labelLast = labelled.group(1) != null;
        int leg = legOf(labelled.group(labelLast ? 2 : 3));
        add(new Named(width++, leg, labelled.group(labelLast ? 1 : 4)));
      } else if (!name.isEmpty() || !word.contains("ev")) {
        String digits = word.replaceAll("/c\\^?2|[^0-9]", "");
        int leg = digits.isEmpty() || digits.length() > 4 ? -1 : Integer.parseInt(digits);
        add(new Named(width++, leg, name));
      }
    }
    components.forEach(columns -> columns.sort(Comparator.comparingInt(Named::leg)));
    tags.sort(Comparator.comparingInt(Named::leg));
  }

  private int legOf(String label) {
    if (!labels.contains(label)) {
      labels.add(label);
    }
    return labels.indexOf(label);
  }

  private void add(Named column) {
    Integer component = COMPONENTS.get(column.name());
    if (component != null) {
      components.get(component).add(column);
    } else if (!OTHERS.contains(column.name())) {
      tags.add(column);
    }
  }

  private static Role role(Named column) {
    if (PARTICLES.contains(column.name())) {
      return Role.PARTICLE;
    }
    return TAGS.contains(column.name()) ? Role.MARK : Role.UNKNOWN;
  }

  /** Writes the leg numbers of column names without brackets, which would cut the names apart. */
  static String withoutBrackets(String text) {
    String plain = BRACKETED.matcher(text).replaceAll("$1$2");
    return LEG_LAST.matcher(LEG_FIRST.matcher(plain).replaceAll("$1$2_$3")).replaceAll("$1$3_$2");
  }

  /** The header that a line of text is, if it names each component equally often. */
  static Optional<ColumnNames> of(Fields line) {
    return read(line).map(ColumnNames::inGev);
  }

  private ColumnNames inGev() {
    if (otherUnit) {
      throw new InvalidInputException("the header " + Units.REFUSAL);
    }
    return this;
  }

  /** Labels are the second reading, so that E_T beside E, px, py and pz is no leg. */
  private static Optional<ColumnNames> read(Fields line) {
    if (line.size() < 4) {
      return Optional.empty();
    }
    return new ColumnNames(line, false).checked().or(() -> new ColumnNames(line, true).checked());
  }

  /**
   * The headers that a comment may be: all of it after its last colon, or what is left of that
   * without the remarks before and behind the names.
   */
  static List<ColumnNames> inComment(String comment) {
    String text = comment.substring(comment.lastIndexOf(':') + 1).replaceFirst("^[#!%/ ]+", "");
    Fields words = new Fields(withoutBrackets(text.replaceFirst("(?i) in (.ev)\\W*$", " $1")));
    List<ColumnNames> readings = new ArrayList<>();
    // A unit among other remarks may be that of something else.
    read(words).ifPresent(header -> readings.add(header.isKnown() ? header.inGev() : header));
    List<String> names = new ArrayList<>();
    int end = 0;
    for (int i = 0; i < words.size(); i++) {
      boolean known = new ColumnNames(new Fields(words.word(i)), true).isKnown();
      if (known || end > 0) {
        names.add(words.word(i));
      }
      end = known ? names.size() : end;
    }
    read(new Fields(String.join(" ", names.subList(0, end)))).ifPresent(readings::add);
    return readings;
  }

  private boolean isKnown() {
    return width > 0 && tags.stream().noneMatch(tag -> role(tag) == Role.UNKNOWN);
  }

  private Optional<ColumnNames> checked() {
    if (legs() == 0 || components.stream().anyMatch(columns -> columns.size() != legs())) {
      return Optional.empty();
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
      if (legs() == 1 || (labels.isEmpty() && number >= 0 && tag.leg() == number)) {
        found.add(new Tag(row.word(unnamed + tag.column()), role(tag)));
      }
    }
    if (unnamed > 0 && legs() == 1) {
      found.add(new Tag(row.word(0), row.isName(0) ? Role.PARTICLE : Role.UNKNOWN));
    }
    if (labels.size() > 1 && number >= 0 && number < labels.size()) {
      found.add(new Tag(labels.get(number), Role.PARTICLE));
    }
    return found;
  }
}
