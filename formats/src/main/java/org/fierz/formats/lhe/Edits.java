package org.fierz.formats.lhe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.fierz.formats.lhe.ByteWindow.END;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fierz.formats.text.FortranNumbers;
import org.fierz.formats.text.Scientific;

/** Changes to a stretch of a file, which keep all its other bytes. They must not overlap. */
final class Edits {
  private static final Pattern WORD = Pattern.compile("[^\\s,]++");

  private record Edit(int from, int to, String text) {}

  private final byte[] bytes;
  private final String lineEnd;
  private final List<Edit> edits = new ArrayList<>();

  Edits(byte[] bytes, String lineEnd) {
    this.bytes = bytes;
    this.lineEnd = lineEnd;
  }

  static String number(double value) {
    return (Math.copySign(1, value) > 0 ? "+" : "") + Scientific.format(value);
  }

  /** The bytes as they were, a character for each. */
  String text() {
    return new String(bytes, ISO_8859_1);
  }

  void replace(int from, int to, String text) {
    edits.add(new Edit(from, to, text));
  }

  /** Replaces a stretch by text whose lines are to end as those of the file do. */
  void replaceLines(int from, int to, String lines) {
    replace(from, to, lines.replace("\n", lineEnd));
  }

  /** Replaces the first group of each match. */
  void set(Pattern pattern, String text) {
    pattern.matcher(text()).results().forEach(match -> replace(match.start(1), match.end(1), text));
  }

  /** Multiplies the numbers in the first group of each match. */
  void scale(Pattern pattern, double factor) {
    String text = text();
    for (Matcher list = pattern.matcher(text); list.find(); ) {
      for (Matcher word = WORD.matcher(text).region(list.start(1), list.end(1)); word.find(); ) {
        double value = FortranNumbers.parseOrNaN(word.group());
        if (!Double.isNaN(value)) {
          replace(word.start(), word.end(), number(factor * value));
        }
      }
    }
  }

  /** Inserts whole lines before a tag: above its line if it stands first there. */
  void insertLines(int tag, String lines) {
    int start = lineStart(tag);
    int at = start == END ? tag : start;
    replaceLines(at, at, start == END ? "\n" + lines : lines);
  }

  /** Inserts a word before a tag: on a line of its own if the tag has one. */
  void insertWord(int tag, String word) {
    if (lineStart(tag) == END) {
      replace(tag, tag, " " + word + " ");
    } else {
      insertLines(tag, word + "\n");
    }
  }

  /** The start of the line, if only blanks stand between there and the offset. */
  private int lineStart(int offset) {
    int i = offset;
    while (i > 0 && (bytes[i - 1] == ' ' || bytes[i - 1] == '\t')) {
      i--;
    }
    return i == 0 || bytes[i - 1] == '\n' || bytes[i - 1] == '\r' ? i : END;
  }

  void writeTo(OutputStream out) throws IOException {
    edits.sort(Comparator.comparingInt(Edit::from));
    int done = 0;
    for (Edit edit : edits) {
      if (edit.from() >= done) {
        out.write(bytes, done, edit.from() - done);
        out.write(edit.text().getBytes(UTF_8));
        done = edit.to();
      }
    }
    out.write(bytes, done, bytes.length - done);
  }
}
