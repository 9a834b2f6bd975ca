package org.fierz.formats.lhe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.fierz.formats.lhe.ByteWindow.END;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.regex.Pattern;
import org.fierz.InvalidInputException;

/** Copies an event file and adds one named weight. It only ever inserts bytes. */
public final class LheWriter {
  private static final int MAX_NAME_LENGTH = 200;

  private final LheHeader header;
  private final String id;
  private final String lineEnd;
  private final boolean declaresWeights;

  /** Prepares a copy of the file with this header; refuses a name that the file uses already. */
  public LheWriter(LheHeader header, String name) {
    if (name.isBlank()
        || name.length() > MAX_NAME_LENGTH
        || name.chars().anyMatch(Character::isISOControl)) {
      throw new InvalidInputException(
          "--name needs from 1 to " + MAX_NAME_LENGTH + " printable characters");
    }
    this.header = header;
    id = escape(name);
    lineEnd = lineEnd(header.bytes());
    String declarations = header.weightDeclarations();
    declaresWeights = declarations.contains("<weight");
    String quoted = Pattern.quote(new String(id.getBytes(UTF_8), ISO_8859_1));
    if (Pattern.compile("\\sid\\s*+=\\s*+[\"']" + quoted + "[\"']").matcher(declarations).find()) {
      throw new InvalidInputException(
          "the file already has a weight named " + name + "; choose another with --name");
    }
  }

  /** Writes the header, with the new weight declared after all others. */
  public void writeHeader(OutputStream out, String description) throws IOException {
    String lines =
        "<weightgroup name='fierz_%s' combine='none'>\n<weight id='%s'> %s </weight>\n</weightgroup>\n"
            .formatted(id, id, escape(description));
    if (header.weightsEnd() != END) {
      insertLines(out, header.bytes(), header.weightsEnd(), lines);
      return;
    }
    lines = "<initrwgt>\n" + lines + "</initrwgt>\n";
    if (!header.hasHeaderTag()) {
      lines = "<header>\n" + lines + "</header>\n";
    }
    insertLines(out, header.bytes(), header.contentEnd(), lines);
  }

  /** Writes a piece as it is. */
  public void copy(OutputStream out, Piece piece) throws IOException {
    out.write(piece.bytes());
  }

  /**
   * Writes an event with the new weight after its others. An event that lists the header's weights
   * by position, in {@code <weights>}, gets one more number there.
   */
  public void writeEvent(OutputStream out, Piece event, double weight) throws IOException {
    byte[] bytes = event.bytes();
    Piece.ClosingTags tags = event.closingTags();
    String value = String.format(Locale.ROOT, "%+.16e", weight);
    String entry = "<wgt id='" + id + "'> " + value + " </wgt>\n";
    if (tags.rwgt() != END) {
      insertLines(out, bytes, tags.rwgt(), entry);
    } else if (tags.weights() == END || !declaresWeights) {
      insertLines(out, bytes, tags.event(), "<rwgt>\n" + entry + "</rwgt>\n");
    } else if (lineStart(bytes, tags.weights()) == END) {
      insert(out, bytes, tags.weights(), " " + value + " ");
    } else {
      insertLines(out, bytes, tags.weights(), value + "\n");
    }
  }

  /** Inserts whole lines before a tag: above its line if it stands first there. */
  private void insertLines(OutputStream out, byte[] bytes, int tag, String lines)
      throws IOException {
    int start = lineStart(bytes, tag);
    String text = (start == END ? "\n" + lines : lines).replace("\n", lineEnd);
    insert(out, bytes, start == END ? tag : start, text);
  }

  private static void insert(OutputStream out, byte[] bytes, int offset, String text)
      throws IOException {
    out.write(bytes, 0, offset);
    out.write(text.getBytes(UTF_8));
    out.write(bytes, offset, bytes.length - offset);
  }

  /** The start of the line, if only blanks stand between there and the offset. */
  private static int lineStart(byte[] bytes, int offset) {
    int i = offset;
    while (i > 0 && (bytes[i - 1] == ' ' || bytes[i - 1] == '\t')) {
      i--;
    }
    return i == 0 || bytes[i - 1] == '\n' || bytes[i - 1] == '\r' ? i : END;
  }

  /** The last line end of the header: cards pasted in higher up may have other ones. */
  private static String lineEnd(byte[] bytes) {
    for (int i = bytes.length - 1; i > 0; i--) {
      if (bytes[i] == '\n') {
        return bytes[i - 1] == '\r' ? "\r\n" : "\n";
      }
      if (bytes[i] == '\r') {
        return "\r";
      }
    }
    return "\n";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("'", "&apos;")
        .replace("\"", "&quot;");
  }
}
