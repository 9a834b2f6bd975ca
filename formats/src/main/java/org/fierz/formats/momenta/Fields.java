package org.fierz.formats.momenta;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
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

  private final List<String> words = new ArrayList<>();
  private final double[] values;

  /** Takes text without its comment. */
  Fields(String line) {
    String text = withDecimalPoints(line);
    int start = 0;
    for (int i = 0; i <= text.length() && words.size() < MAX_FIELDS; i++) {
      if (i == text.length() || isSeparator(text.charAt(i))) {
        if (i > start) {
          words.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    values = new double[words.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = FortranNumbers.parseOrNaN(withoutMathematicaMarks(words.get(i)));
    }
  }

  /** Mathematica writes 1.5e2 as 1.5*^2, and may add its precision, as in 1.5`20.*^2. */
  private static String withoutMathematicaMarks(String word) {
    return word.indexOf('*') < 0 && word.indexOf('`') < 0
        ? word
        : word.replaceFirst("`{1,2}[0-9.]*+", "").replaceFirst("\\*(10)?\\^", "e");
  }

  private static boolean isSeparator(char c) {
    return c <= ' ' || SEPARATORS.indexOf(c) >= 0;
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

  /** A spreadsheet that puts semicolons between its cells writes decimal commas. */
  private static String withDecimalPoints(String text) {
    boolean semicolons = text.indexOf(';') != text.lastIndexOf(';');
    return semicolons && text.indexOf('.') < 0 ? text.replace(',', '.') : text;
  }

  int size() {
    return values.length;
  }

  String word(int index) {
    return words.get(index);
  }

  /** The number in a field, or NaN. */
  double value(int index) {
    return values[index];
  }

  /** Whether the line is meant as numbers, perhaps with a mistake, and not as a title or header. */
  boolean isData() {
    int numbers = numbers();
    return size() > 0 && (isNumber(0) || (numbers >= 3 && 2 * numbers >= size()));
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
    return Character.isLetter(words.get(index).charAt(0)) && !isNumber(index);
  }

  /** Whether it is 0, 1, 2, 3, ..., as a data frame calls columns that have no names. */
  boolean isColumnNumbers() {
    return size() >= 4
        && IntStream.range(0, size()).allMatch(i -> word(i).equals(Integer.toString(i)));
  }

  /** Its words, with blanks between them. */
  @Override
  public String toString() {
    return String.join(" ", words);
  }

  private boolean isNumber(int index) {
    return !Double.isNaN(values[index]) || NOT_FINITE.matcher(words.get(index)).matches();
  }
}
