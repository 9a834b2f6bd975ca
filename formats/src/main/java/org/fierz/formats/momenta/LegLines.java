package org.fierz.formats.momenta;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fierz.InvalidInputException;
import org.fierz.formats.momenta.LegTags.Role;
import org.fierz.formats.momenta.LegTags.Tag;
import org.fierz.formats.text.TextInput;
import org.jspecify.annotations.Nullable;

/** The rows of a momenta file that hold momenta, whatever their layout. */
final class LegLines {
  /**
   * One row.
   *
   * @param momenta of one leg or of a whole point
   * @param tags for each of those legs
   * @param afterGap whether a blank line or text stands before it
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Line(long number, double[] momenta, List<List<Tag>> tags, boolean afterGap) {}

  private final TextInput input;
  private final NestedLists rows;
  private final int legs;
  private @Nullable ColumnNames header;

  /** The readings of a header in a comment; one holds only if the first row fits it. */
  private List<ColumnNames> suggested = List.of();

  private boolean started;

  /** The width of the rows, if the first one has its marks behind the momentum; otherwise zero. */
  private int marksLast;

  LegLines(TextInput input, int legs) {
    this.input = input;
    this.legs = legs;
    rows = new NestedLists(input);
  }

  /** The next row with momenta, or null at the end of the file. */
  @Nullable Line next() {
    boolean gap = !started;
    InvalidInputException stray = null;
    for (Fields fields = rows.next(); fields != null; fields = rows.next()) {
      if (Units.areOther(fields, rows.comment())) {
        throw input.error((fields.isData() ? "the line " : "the header ") + Units.REFUSAL);
      } else if (!fields.isData() || fields.isColumnNumbers()) {
        gap |= fields.size() > 0 || rows.comment().isEmpty();
        stray = readHeader(fields) ? null : stray;
      } else if (!started && fields.size() < 4) {
        // MadGraph's check prints the energy before its table; a header excuses such lines.
        stray = stray != null ? stray : wrongCount(fields);
      } else if (stray != null) {
        throw stray;
      } else {
        marksLast = !started && hasMarksLast(fields) ? fields.size() : marksLast;
        started = true;
        return line(fields, gap);
      }
    }
    if (stray != null) {
      throw stray;
    }
    return null;
  }

  private boolean readHeader(Fields fields) {
    try {
      if (fields.size() == 0 && header == null && !started) {
        List<ColumnNames> readings = ColumnNames.inComment(rows.comment());
        suggested = readings.isEmpty() ? suggested : readings;
      }
      Optional<ColumnNames> named = ColumnNames.of(fields);
      header = named.orElse(header);
      return named.isPresent();
    } catch (InvalidInputException e) {
      throw input.error(String.valueOf(e.getMessage()));
    }
  }

  private Line line(Fields fields, boolean gap) {
    for (int i = 0; i < suggested.size() && header == null; i++) {
      header = fits(fields, suggested.get(i)) ? suggested.get(i) : null;
    }
    suggested = List.of();
    // A row may lack its header's other columns, but then what is left must be a momentum.
    boolean lacksComponent = fields.size() == 4 && !isPhysical(fields, 0);
    if (header != null
        && (header.width() == fields.size() || !header.isPlain() || lacksComponent)) {
      return named(fields, header, gap);
    }
    if (fields.size() == marksLast) {
      return withMarksLast(fields, gap);
    }
    int start = momentumStart(fields);
    List<Tag> tags = start == 0 ? List.of() : new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      if (i >= start || !fields.isName(i)) {
        number(fields, i);
      }
      if (i < start) {
        tags.add(new Tag(fields.word(i), Role.MARK));
      }
    }
    int count = fields.size() - start;
    if (count != 4 && count != 5 && count != 4 * legs) {
      throw wrongCount(fields);
    }
    double[] momenta = new double[count == 5 ? 4 : count];
    for (int i = 0; i < momenta.length; i++) {
      momenta[i] = fields.value(start + i);
    }
    return new Line(input.lineNumber(), momenta, count > 5 ? List.of() : List.of(tags), gap);
  }

  /** Whether a momentum, perhaps with its energy last, comes first, and then a mass or marks. */
  private static boolean hasMarksLast(Fields fields) {
    if (fields.size() < 5 || fields.size() > 7) {
      return false;
    }
    for (int at = 1; at + 4 <= fields.size(); at++) {
      if (isPhysical(fields, at) && fields.value(0) == Math.rint(fields.value(0))) {
        return false;
      }
    }
    return isPhysical(fields, 0)
        || isPhysical(fields.value(3), fields.value(0), fields.value(1), fields.value(2));
  }

  private Line withMarksLast(Fields fields, boolean gap) {
    double[] momentum = new double[4];
    Arrays.setAll(momentum, i -> number(fields, i));
    List<Tag> tags = new ArrayList<>();
    for (int i = 4; i < fields.size(); i++) {
      if (!fields.isName(i)) {
        number(fields, i);
      }
      tags.add(new Tag(fields.word(i), Role.UNKNOWN));
    }
    return new Line(input.lineNumber(), momentum, List.of(tags), gap);
  }

  private boolean fits(Fields fields, ColumnNames names) {
    int unnamed = fields.size() - names.width();
    if (unnamed != 0 && (unnamed != 1 || names.isPlain())) {
      return false;
    }
    boolean beamAsWritten = fields.value(1) == 0 && fields.value(2) == 0 && isPhysical(fields, 0);
    if (beamAsWritten && unnamed + names.column(0) != 0 && fields.size() == 4) {
      return false;
    }
    double[] first = new double[4];
    for (int i = 0; i < 4; i++) {
      first[i] = fields.value(unnamed + names.column(i));
    }
    return isPhysical(first[0], first[1], first[2], first[3]);
  }

  /** Where the momenta start, after the names and whole numbers that mark them. */
  private int momentumStart(Fields fields) {
    int names = 0;
    while (names < fields.size() - 4 && fields.isName(names)) {
      names++;
    }
    int count = fields.size() - names;
    if (count == 4 * legs + 1) {
      return names + 1;
    }
    int start = names;
    while (count <= 8 && fields.size() - start > 4 && isTag(fields, start)) {
      start++;
    }
    return start;
  }

  /** Tells E px py pz m from a number followed by E px py pz. */
  private static boolean isTag(Fields fields, int at) {
    double value = fields.value(at);
    if (fields.isName(at) || value != Math.rint(value)) {
      return fields.isName(at);
    }
    double mismatch = value * value;
    for (int i = 1; i < 5; i++) {
      mismatch -= fields.value(at + i) * fields.value(at + i);
    }
    if (fields.size() - at > 5) {
      return true;
    }
    boolean massLast = Math.abs(mismatch) < 1e-4 * value * value;
    return !massLast && (at == 0 || isPhysical(fields, at + 1));
  }

  private static boolean isPhysical(Fields fields, int at) {
    return isPhysical(
        fields.value(at), fields.value(at + 1), fields.value(at + 2), fields.value(at + 3));
  }

  private static boolean isPhysical(double e, double x, double y, double z) {
    return e > 0 && e * e > 0.999 * (x * x + y * y + z * z);
  }

  private Line named(Fields fields, ColumnNames names, boolean gap) {
    // A data frame's row numbers have no name.
    int unnamed = fields.size() - names.width();
    if (unnamed != 0 && unnamed != 1) {
      throw input.error(
          fields.size() + " fields, but the header names " + names.width() + "; make them agree");
    }
    if (names.legs() != 1 && names.legs() != legs) {
      throw input.error(
          "wrong number of legs: the header names " + names.legs() + ", the process has " + legs);
    }
    double[] momenta = new double[4 * names.legs()];
    for (int i = 0; i < momenta.length; i++) {
      momenta[i] = number(fields, unnamed + names.column(i));
    }
    List<List<Tag>> tags = new ArrayList<>();
    for (int leg = 0; leg < names.legs(); leg++) {
      tags.add(names.tags(fields, unnamed, leg));
    }
    return new Line(input.lineNumber(), momenta, tags, gap);
  }

  private double number(Fields fields, int index) {
    if (Double.isNaN(fields.value(index))) {
      throw input.error(
          TextInput.quote(fields.word(index))
              + " is not a finite number; write one like 172.5 or 1.2e-3, and start comments with"
              + " #");
    }
    return fields.value(index);
  }

  private InvalidInputException wrongCount(Fields fields) {
    int size = fields.size();
    return input.error(
        (size >= 12 && size % 4 <= 1 ? "wrong number of legs: " : "")
            + (size == Fields.MAX_FIELDS ? "too many" : Integer.toString(size))
            + (size == 1 ? " field" : " fields")
            + "; a line holds one leg, as E px py pz with decimal points, or all "
            + 4 * legs
            + " components of the "
            + legs
            + " legs");
  }
}
