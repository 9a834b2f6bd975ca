package org.fierz.formats.momenta;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fierz.formats.text.FortranNumbers;

/** The words of one line of a momenta file, and the numbers that they spell. */
final class Fields {
  /** More than any layout needs; the rest of a longer line is not read. */
  static final int MAX_FIELDS = 1000;

  private static final String SEPARATORS = ",;|[](){}\"'";
  private static final Pattern NOT_FINITE =
      Pattern.compile("(?i)[+-]?(nan|inf|infinity|[0-9.]++[ed][+]?[0-9]++)");

  /** What a spreadsheet writes for a failed formula; as a comment it would drop a line unseen. */
  private static final Pattern CELL_ERROR =
      Pattern.compile("#(DIV/0!|N/A|NAME\\?|NULL!|NUM!|REF!|VALUE!)");

  private static final int SEPARATOR = 1;

  /** Something that may start a comment, a list or a leg's label. */
  private static final int SYNTAX = 2;

  private static final int SEMICOLON = 4;

  /** What a number has only in Mathematica's form, or beyond ASCII. */
  private static final int UNUSUAL = 8;

  private static final byte[] KINDS = new byte[256];

  static {
    Arrays.fill(KINDS, 0, ' ' + 1, (byte) SEPARATOR);
    SEPARATORS.chars().forEach(c -> KINDS[c] |= SEPARATOR);
    "#!%/[({pkqlPKQL=:\\".chars().forEach(c -> KINDS[c] |= SYNTAX);
    "*`?".chars().forEach(c -> KINDS[c] |= UNUSUAL);
    KINDS[';'] |= SEMICOLON;
  }

  private String text;
  private int kinds;
  private int size;

  /** The start and the end of each word. */
  private int[] bounds = new int[12];

  private double[] values = new double[6];

  /** Takes text without its comment, or a line that may prove to be {@link #isOneRow}. */
  Fields(String line) {
    text = line;
    split();
    // A spreadsheet that puts semicolons between its cells writes decimal commas.
    if ((kinds & SEMICOLON) != 0
        && line.indexOf(';') != line.lastIndexOf(';')
        && line.indexOf('.') < 0) {
      text = line.replace(',', '.');
      split();
    }
  }

  private void split() {
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    if (bytes.length != text.length()) {
      text = text.replaceAll("[^\\x{0}-\\x{ffff}]", "?");
    }
    FortranNumbers numbers = new FortranNumbers();
    size = 0;
    for (int at = 0; at < bytes.length; ) {
      int kind = KINDS[bytes[at] & 0xff];
      if ((kind & SEPARATOR) != 0) {
        kinds |= kind;
        at++;
        continue;
      }
      int start = at;
      double value = numbers.read(bytes, start);
      for (at = numbers.end();
          at < bytes.length && (KINDS[bytes[at] & 0xff] & SEPARATOR) == 0;
          at++) {
        kind |= KINDS[bytes[at] & 0xff];
        value = Double.NaN;
      }
      kinds |= kind;
      add(
          start,
          at,
          (kind & UNUSUAL) == 0
              ? value
              : FortranNumbers.parseOrNaN(withoutMathematicaMarks(text.substring(start, at))));
    }
  }

  private void add(int start, int end, double value) {
    if (size == values.length && size < MAX_FIELDS) {
      values = Arrays.copyOf(values, 4 * size);
      bounds = Arrays.copyOf(bounds, 8 * size);
    }
    if (size < MAX_FIELDS) {
      bounds[2 * size] = start;
      bounds[2 * size + 1] = end;
      values[size++] = value;
    }
  }

  /** Whether the line has nothing but its fields: no comment, list, label or continuation. */
  boolean isOneRow() {
    return (kinds & SYNTAX) == 0;
  }

  /** Mathematica writes 1.5e2 as 1.5*^2, and may add its precision, as in 1.5`20.*^2. */
  private static String withoutMathematicaMarks(String word) {
    return word.indexOf('*') < 0 && word.indexOf('`') < 0
        ? word
        : word.replaceFirst("`{1,2}[0-9.]*+", "").replaceFirst("\\*(10)?\\^", "e");
  }

  /** Where the line's comment starts, or its length. */
  static int commentStart(String line) {
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '#' && CELL_ERROR.matcher(line).region(i, line.length()).lookingAt()) {
        break;
      }
      if (c == '#' || c == '!' || c == '%' || (c == '/' && line.startsWith("//", i))) {
        return i;
      }
    }
    return line.length();
  }

  int size() {
    return size;
  }

  String word(int index) {
    return text.substring(bounds[2 * index], bounds[2 * index + 1]);
  }

  /** The number in a field, or NaN. */
  double value(int index) {
    return values[index];
  }

  /** Whether the line is meant as numbers, perhaps with a mistake, and not as a title or header. */
  boolean isData() {
    return size() > 0 && (isNumber(0) || (numbers() >= 3 && 2 * numbers() >= size()));
  }

  /** How many fields are meant as numbers. */
  int numbers() {
    int numbers = 0;
    for (int i = 0; i < size(); i++) {
      numbers += isNumber(i) ? 1 : 0;
    }
    return numbers;
  }

  boolean isAllNumbers() {
    return numbers() == size();
  }

  /** Whether a field is a word that may mark a leg. */
  boolean isName(int index) {
    return Character.isLetter(text.charAt(bounds[2 * index])) && !isNumber(index);
  }

  /** Whether it is 0, 1, 2, 3, ..., as a data frame calls columns that have no names. */
  boolean isColumnNumbers() {
    return size() >= 4
        && values[1] == 1
        && IntStream.range(0, size()).allMatch(i -> word(i).equals(Integer.toString(i)));
  }

  /** Its words, with blanks between them. */
  @Override
  public String toString() {
    return IntStream.range(0, size).mapToObj(this::word).collect(Collectors.joining(" "));
  }

  private boolean isNumber(int index) {
    return !Double.isNaN(values[index]) || NOT_FINITE.matcher(word(index)).matches();
  }
}
