package org.fierz.formats.lhe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.fierz.formats.lhe.ByteWindow.END;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fierz.InvalidInputException;

/**
 * Copies an event file and adds one named weight, in the forms that the file uses for its own. It
 * can also rescale an event's weights. All other bytes are kept, but for a version below 3.0, in
 * which readers pass over named weights.
 *
 * @since 0.2
 */
public final class LheWriter {
  private static final int MAX_NAME_LENGTH = 200;
  private static final Pattern DECLARATION = Pattern.compile("<weight(?:info)?[\\s>/]");
  private static final Pattern VERSION = Pattern.compile("version\\s*+=\\s*+([\"'][^\"']*+[\"'])");

  /** Whizard's tags of the form {@code <weight name="sqme_prc">} hold matrix elements instead. */
  private static final Pattern OTHER_WEIGHTS =
      Pattern.compile(
          "(?i)<(?:wgt|weights|weight(?!\\s++name\\s*+=\\s*+.sqme))(?:\\s[^<>]*+)?>([^<]*+)");

  private final LheHeader header;
  private final String id;
  private final String lineEnd;
  private final boolean byWeightInfo;
  private final long declared;

  /** Prepares a copy of the file with this header; refuses a name that the file uses already. */
  public LheWriter(LheHeader header, String name) {
    if (name.isBlank()
        || name.length() > MAX_NAME_LENGTH
        || name.chars().anyMatch(Character::isISOControl)) {
      throw new InvalidInputException(
          "a weight's name needs from 1 to " + MAX_NAME_LENGTH + " printable characters");
    }
    this.header = header;
    id = escape(name);
    lineEnd = lineEnd(header.bytes());
    byWeightInfo = header.hasWeightInfo();
    String declarations = header.weightDeclarations();
    String init = byWeightInfo ? header.initText() : "";
    declared = DECLARATION.matcher(byWeightInfo ? init : declarations).results().count();
    String quoted =
        "\\s*+=\\s*+[\"']" + Pattern.quote(new String(id.getBytes(UTF_8), ISO_8859_1)) + "[\"']";
    if (Pattern.compile("\\sid" + quoted).matcher(declarations).find()
        || Pattern.compile("\\sname" + quoted).matcher(init).find()) {
      throw new InvalidInputException(
          "the file already has a weight named " + name + "; give the new one another name");
    }
  }

  /** Writes the header, with the new weight declared after all others. */
  public void writeHeader(OutputStream out, String description) throws IOException {
    declaration(description, Map.of()).writeTo(out);
  }

  /**
   * The same for a copy whose main weights change.
   *
   * @param blocks the new content of some blocks, which are added if the header lacks them
   */
  public void writeHeader(
      OutputStream out, String description, LheInit init, Map<LheHeader.Block, String> blocks)
      throws IOException {
    Edits edits = declaration(description, blocks);
    init.writeIn(edits);
    edits.writeTo(out);
  }

  private Edits declaration(String description, Map<LheHeader.Block, String> blocks) {
    Edits edits = new Edits(header.bytes(), lineEnd);
    raiseVersion(edits);
    StringBuilder added = new StringBuilder();
    for (LheHeader.Block block : LheHeader.Block.values()) {
      String content = blocks.get(block);
      if (content != null && !header.replace(edits, block, escape(content))) {
        added.append("<%s>\n%s</%s>\n".formatted(block.tag, escape(content), block.tag));
      }
    }
    if (byWeightInfo) {
      edits.insertLines(header.bytes().length, "<weightinfo name=\"" + id + "\"/>\n");
    }
    String lines =
        "<weightgroup name='fierz_%s' combine='none'>\n<weight id='%s'> %s </weight>\n</weightgroup>\n"
            .formatted(id, id, escape(description));
    if (header.weightsEnd() != END) {
      // Inside <init>, a second declaration would count as a second weight.
      if (!byWeightInfo || header.weightsEnd() < header.initStart()) {
        edits.insertLines(header.weightsEnd(), lines);
      }
    } else if (!byWeightInfo) {
      added.append("<initrwgt>\n").append(lines).append("</initrwgt>\n");
    }
    if (!added.isEmpty()) {
      edits.insertLines(
          header.contentEnd(),
          header.hasHeaderTag() ? added.toString() : "<header>\n" + added + "</header>\n");
    }
    return edits;
  }

  private void raiseVersion(Edits edits) {
    int root = header.root();
    String text = edits.text();
    int end = root == END ? END : text.indexOf('>', root);
    if (end == END || end > header.initStart()) {
      return;
    }
    Matcher version = VERSION.matcher(text).region(root, end);
    if (!version.find()) {
      edits.replace(end, end, " version=\"3.0\"");
    } else if (version.group(1).matches(".[12]\\b.*")) {
      edits.replace(version.start(), version.end(), "version=\"3.0\"");
    }
  }

  /** Writes a segment as it is. */
  public void copy(OutputStream out, Segment segment) throws IOException {
    out.write(segment.bytes());
  }

  /** Writes an event with the new weight after its others. */
  public void writeEvent(OutputStream out, Segment event, double weight) throws IOException {
    withWeight(event, weight).writeTo(out);
  }

  /**
   * The same, with the event's main weight and all its other ones multiplied by a factor, and with
   * the alpha_s that a function gives for its own.
   */
  public void writeEvent(
      OutputStream out, Segment event, double weight, double factor, DoubleUnaryOperator newAlphaS)
      throws IOException {
    Edits edits = withWeight(event, weight);
    EventFields fields = new EventFields(event, "");
    fields.nextLine("its first line");
    fields.skip("the number of particles");
    fields.skip("the process number");
    double main = fields.number("the weight");
    edits.replace(fields.fieldStart(), fields.fieldEnd(), Edits.number(factor * main));
    fields.skip("the scale");
    fields.skip("alpha_QED");
    double alphaS = fields.number("alpha_s");
    if (newAlphaS.applyAsDouble(alphaS) != alphaS) {
      edits.replace(
          fields.fieldStart(), fields.fieldEnd(), Edits.number(newAlphaS.applyAsDouble(alphaS)));
    }
    edits.scale(OTHER_WEIGHTS, factor);
    edits.writeTo(out);
  }

  /** A list by position, in {@code <weights>}, is extended if it holds every declared weight. */
  private Edits withWeight(Segment event, double weight) {
    Edits edits = new Edits(event.bytes(), lineEnd);
    Segment.ClosingTags tags = event.closingTags();
    String value = Edits.number(weight);
    String entry = "<wgt id='" + id + "'> " + value + " </wgt>\n";
    boolean byPosition =
        tags.weights() != END && declared > 0 && wordsBefore(event, tags.weights()) >= declared;
    if (byPosition) {
      edits.insertWord(tags.weights(), value);
    }
    if (tags.rwgt() != END) {
      edits.insertLines(tags.rwgt(), entry);
    } else if (!byPosition) {
      edits.insertLines(tags.event(), "<rwgt>\n" + entry + "</rwgt>\n");
    }
    return edits;
  }

  private static int wordsBefore(Segment event, int closingTag) {
    byte[] bytes = event.bytes();
    int words = 0;
    for (int i = closingTag - 1; bytes[i] != '>'; i--) {
      words += bytes[i] > ' ' && (bytes[i - 1] <= ' ' || bytes[i - 1] == '>') ? 1 : 0;
    }
    return words;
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
