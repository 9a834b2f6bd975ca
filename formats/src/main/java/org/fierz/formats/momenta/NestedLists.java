package org.fierz.formats.momenta;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fierz.formats.text.TextInput;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a momenta file into rows. A row is a line, but the lists that Python, JSON and Mathematica
 * print have a row for each innermost list, wherever their lines happen to end.
 */
final class NestedLists {
  private static final String OPENING = "[({";
  private static final String CLOSING = "])}";

  /** Brackets that hold no list, as in np.float64(1.5). */
  private static final Pattern WRAPPED_NUMBER =
      Pattern.compile("\\b(?:np|numpy)\\.float(?:32|64)\\(([^()]{1,60}+)\\)");

  private static final Pattern LEG_NAME =
      Pattern.compile(
          "(?i)(?<![\\w.])([pkq]|leg"
              + " ?)[_\\[(]{0,2}([0-9]{1,2})[\\])]{0,2}(?=\\s*+(?:[=:]|->)|\\s++[-+.0-9\\[({])");

  private static final Pattern ASSIGNMENT =
      Pattern.compile("(^\\s*+[\\w~+-]++|\\))\\s*+(?:=|:\\s)|(?:[=:]|->)(?=\\s*+[\\[({])");

  /** The members of a JSON object or a dictionary up to the one that holds nested lists. */
  private static final Pattern MEMBERS =
      Pattern.compile("^\\s*+\\{[^\\[]{0,1000}[\"']\\s*+:\\s*+(?=\\[\\s*+\\[)");

  private static final Pattern TYPE = Pattern.compile("\\b(?:np\\.)?array(?=\\()|dtype=[\\w.]++");

  private final TextInput input;
  private final Queue<Fields> ready = new ArrayDeque<>();

  /** Whether the last line ended inside a list of numbers. */
  private boolean open;

  /** The numbers of that list that do not yet make a leg. */
  private final List<String> carried = new ArrayList<>();

  private String comment = "";

  NestedLists(TextInput input) {
    this.input = input;
  }

  /** The next row, which may be empty, or null at the end of the file. */
  @Nullable Fields next() {
    while (ready.isEmpty()) {
      String line = input.readUpTo(CLOSING);
      if (line == null) {
        endList();
        return ready.poll();
      }
      Fields fields = new Fields(line);
      if (!open && fields.isOneRow()) {
        comment = "";
        return fields;
      }
      // Mathematica breaks long lines with a backslash, even inside a number.
      StringBuilder whole = new StringBuilder(line);
      while (line != null && line.endsWith("\\") && whole.length() < Fields.MAX_FIELDS * 1000) {
        line = input.readUpTo(CLOSING);
        whole.replace(whole.length() - 1, whole.length(), line == null ? "" : line);
      }
      cut(whole.toString());
    }
    return ready.remove();
  }

  /** The comment on the line last read, with its sign; empty if it had none. */
  String comment() {
    return comment;
  }

  private void cut(String line) {
    int end = Fields.commentStart(line);
    comment = line.substring(end);
    String text = line.substring(0, end);
    boolean brackets = text.chars().anyMatch(c -> OPENING.indexOf(c) >= 0);
    if (brackets) {
      text = ColumnNames.withoutBrackets(MEMBERS.matcher(text).replaceFirst(""));
      text = TYPE.matcher(WRAPPED_NUMBER.matcher(text).replaceAll("$1")).replaceAll("");
    }
    text = withLegNumbers(text);
    if (open) {
      text = continueList(text);
      if (text.isBlank()) {
        return;
      }
    }
    if (brackets) {
      cutAtLists(text);
    } else {
      ready.add(new Fields(text));
    }
  }

  private static String asOneWord(MatchResult legName) {
    return legName.group(1).strip() + legName.group(2);
  }

  /** Turns p(3), leg 3 and the like into one word, and drops the signs of assignment. */
  private static String withLegNumbers(String text) {
    if (text.chars().noneMatch(c -> "pkqlPKQL=:".indexOf(c) >= 0)) {
      return text;
    }
    String plain =
        ASSIGNMENT
            .matcher(LEG_NAME.matcher(text).replaceAll(NestedLists::asOneWord))
            .replaceAll("$1 ");
    // A title such as Q2 = 100 stays one.
    return new Fields(plain).numbers() >= 4 || plain.matches(".*[\\[({][-+.,0-9eE\\s]*")
        ? plain
        : text;
  }

  /** Takes the numbers up to the next bracket, and returns the rest of the line. */
  private String continueList(String text) {
    int end = 0;
    while (end < text.length() && (OPENING + CLOSING).indexOf(text.charAt(end)) < 0) {
      end++;
    }
    Fields numbers = new Fields(text.substring(0, end));
    boolean labelledRow = carried.isEmpty() && numbers.size() > 4 && text.indexOf(',') < 0;
    if (!numbers.isAllNumbers() || labelledRow) {
      endList();
      return text;
    }
    for (int i = 0; i < numbers.size(); i++) {
      carried.add(numbers.word(i));
      if (carried.size() == 4) {
        flush();
      }
    }
    if (end < text.length()) {
      endList();
    }
    return text.substring(end);
  }

  private void endList() {
    flush();
    open = false;
  }

  private void flush() {
    if (!carried.isEmpty()) {
      ready.add(new Fields(String.join(" ", carried)));
      carried.clear();
    }
  }

  /** A line that has several lists, or leaves one open, is cut after each list. */
  private void cutAtLists(String text) {
    List<Fields> rows = new ArrayList<>();
    int start = 0;
    int inside = -1;
    for (int i = 0; i < text.length(); i++) {
      if (OPENING.indexOf(text.charAt(i)) >= 0) {
        inside = i + 1;
      } else if (CLOSING.indexOf(text.charAt(i)) >= 0) {
        if (inside >= 0 && new Fields(text.substring(inside, i)).isData()) {
          rows.add(new Fields(text.substring(start, i)));
          start = i + 1;
        }
        inside = -1;
      }
    }
    boolean leavesOpen = inside >= 0 && new Fields(text.substring(inside)).isAllNumbers();
    Fields rest = new Fields(text.substring(start, leavesOpen ? inside : text.length()));
    boolean alike = rows.stream().allMatch(row -> row.numbers() == rows.get(0).numbers());
    if (!leavesOpen && (rows.size() < 2 || !alike || rest.numbers() > 0)) {
      ready.add(new Fields(text));
      return;
    }
    ready.addAll(rows);
    if (leavesOpen) {
      open = true;
      String left = continueList(text.substring(inside));
      if (!left.isBlank()) {
        ready.add(new Fields(left));
      }
    }
  }
}
