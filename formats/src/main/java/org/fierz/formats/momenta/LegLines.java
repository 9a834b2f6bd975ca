package org.fierz.formats.momenta;

import java.util.Optional;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.TextInput;
import org.jspecify.annotations.Nullable;

/** The lines of a momenta file that hold momenta, whatever their layout. */
final class LegLines {
  /**
   * One line.
   *
   * @param momenta of one leg or of a whole point
   * @param afterGap whether a blank line or text stands before it
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Line(long number, double[] momenta, boolean afterGap) {}

  private final TextInput input;
  private final int legs;
  private @Nullable Header header;
  private boolean started;

  LegLines(TextInput input, int legs) {
    this.input = input;
    this.legs = legs;
  }

  /** The next line with momenta, or null at the end of the file. */
  @Nullable Line next() {
    boolean gap = !started;
    InvalidInputException stray = null;
    for (String text = input.readLine(); text != null; text = input.readLine()) {
      Fields fields = new Fields(text);
      if (!fields.isData()) {
        gap |= fields.size() > 0 || text.isBlank();
        Optional<Header> named = header(fields);
        header = named.orElse(header);
        stray = named.isPresent() ? null : stray;
      } else if (!started && fields.size() < 4) {
        // MadGraph's check prints the energy before its table; a header excuses such lines.
        stray = stray != null ? stray : wrongCount(fields);
      } else if (stray != null) {
        throw stray;
      } else {
        started = true;
        return new Line(input.lineNumber(), momenta(fields), gap);
      }
    }
    if (stray != null) {
      throw stray;
    }
    return null;
  }

  private Optional<Header> header(Fields fields) {
    try {
      return fields.size() < 4 ? Optional.empty() : Header.of(fields);
    } catch (InvalidInputException e) {
      throw input.error(String.valueOf(e.getMessage()));
    }
  }

  private double[] momenta(Fields fields) {
    if (header != null && (header.width() == fields.size() || !header.isPlain())) {
      return named(fields, header);
    }
    for (int i = 0; i < fields.size(); i++) {
      number(fields, i);
    }
    int size = fields.size();
    if (size == 4 * legs || size == 4 * legs + 1) {
      return range(fields, size - 4 * legs, 4 * legs);
    }
    if (size == 4 || (size == 5 && endsWithMass(fields))) {
      return range(fields, 0, 4);
    }
    if ((size == 5 || size == 6) && fields.value(0) == Math.rint(fields.value(0))) {
      return range(fields, 1, 4);
    }
    throw wrongCount(fields);
  }

  private double[] named(Fields fields, Header names) {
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
    return momenta;
  }

  /** Tells E px py pz m from a leg's number followed by E px py pz. */
  private static boolean endsWithMass(Fields fields) {
    double energy = fields.value(0);
    double mismatch = energy * energy;
    for (int i = 1; i < 5; i++) {
      mismatch -= fields.value(i) * fields.value(i);
    }
    return energy != Math.rint(energy) || Math.abs(mismatch) < 1e-4 * energy * energy;
  }

  private static double[] range(Fields fields, int start, int count) {
    double[] momenta = new double[count];
    for (int i = 0; i < count; i++) {
      momenta[i] = fields.value(start + i);
    }
    return momenta;
  }

  private double number(Fields fields, int index) {
    if (Double.isNaN(fields.value(index))) {
      throw input.error(
          TextInput.quote(fields.word(index))
              + " is not a finite number; write one like 172.5 or 1.2e-3, and start comments with #");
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
