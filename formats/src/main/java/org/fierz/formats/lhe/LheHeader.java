package org.fierz.formats.lhe;

import static org.fierz.formats.lhe.ByteWindow.END;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fierz.formats.text.TextInput;

/**
 * An event file up to its {@code </init>} tag. Headers are rarely well-formed XML, so only the few
 * tags that matter are looked for, and nothing else need be balanced.
 */
public final class LheHeader {
  static final int MAX_BYTES = 16 << 20;

  /** The parts of a header that hold cards. */
  public enum Block {
    /** The parameter card. */
    SLHA,
    /** MadGraph's commands. */
    MG5PROCCARD,
    /** The process card of MadGraph 4, which later versions write beside their own. */
    MGPROCCARD,
    /** MadGraph's run card. */
    MGRUNCARD,
    /** Lines of {@code name = value} that Fierz writes, such as the colour order. */
    FIERZ;

    final String tag = name().toLowerCase(Locale.ROOT);
  }

  private final String file;
  private final Map<Block, Integer> blockStarts = new EnumMap<>(Block.class);
  private final Map<Block, Integer> blockEnds = new EnumMap<>(Block.class);
  private final byte[] bytes;
  private int root = END;
  private int headerStart = END;
  private int headerEnd = END;
  private int weightsStart = END;
  private int weightsEnd = END;
  private boolean weightInfo;
  private final int initStart;

  /** Takes the header from the window, and leaves the window at the end of {@code <init>}. */
  LheHeader(ByteWindow window, String file) {
    this.file = file;
    if (window.peek(0) == 0xff || window.peek(0) == 0xfe || window.peek(1) == 0) {
      throw window.error(
          0, "this is UTF-16 or binary; an event file must be ASCII or UTF-8, plain or gzipped");
    }
    int offset = 0;
    while (!isInit(window, offset)) {
      if (window.peek(offset) == END || offset > MAX_BYTES) {
        throw window.error(root == END ? 0 : offset, missingInit(offset));
      }
      offset = window.peek(offset) == '<' ? scanTag(window, offset) : offset + 1;
    }
    initStart = offset;
    bytes = window.take(scanInit(window));
  }

  /** Finds the end of the init block, where HepMC and ThePEG declare their weights. */
  private int scanInit(ByteWindow window) {
    CommentTracker comments = new CommentTracker(window);
    for (int i = initStart; i <= MAX_BYTES; i++) {
      int c = window.peek(i);
      if (c == END) {
        throw window.error(i, "the file ends inside the <init> block; it may be cut short");
      }
      comments.follow(c, i);
      if (c == '<' && !comments.inSection() && window.hasTag(i, "</init")) {
        return i;
      }
      if (c == '<' && comments.outside()) {
        if (window.hasTag(i, "<event") || window.hasTag(i, "<eventgroup")) {
          return i;
        }
        noteWeights(window, i);
        weightInfo |= window.hasTag(i, "<weightinfo");
      }
    }
    throw window.error(
        initStart, "no </init> within the header's limit of " + (MAX_BYTES >> 20) + " MB");
  }

  /** The text of a block, if the header has it, with the line numbers of the file. */
  public Optional<TextInput> open(Block block) {
    Integer start = blockStarts.get(block);
    if (start == null) {
      return Optional.empty();
    }
    String text = text(start, blockEnd(block, start)).replaceFirst("^<[^>\\r\\n]*+>", "");
    text =
        text.contains("<![CDATA[")
            ? text.replace("<![CDATA[", "").replace("]]>", "")
            : unescape(text);
    return Optional.of(
        TextInput.part(file, text.getBytes(StandardCharsets.ISO_8859_1), lineAt(start) - 1));
  }

  static String unescape(String text) {
    return text.replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&apos;", "'")
        .replace("&quot;", "\"")
        .replace("&amp;", "&");
  }

  /**
   * The named weights, in the order of their declarations.
   *
   * @since 0.3
   */
  public List<NamedWeight> weights() {
    return NamedWeight.declaredIn(weightDeclarations() + (weightInfo ? initText() : ""));
  }

  private int blockEnd(Block block, int start) {
    int end = blockEnds.getOrDefault(block, END);
    return end > start ? end : initStart;
  }

  /** Reads the weighting strategy and the cross sections. */
  public LheInit init() {
    byte[] block = Arrays.copyOfRange(bytes, initStart, bytes.length);
    Segment segment =
        new Segment(
            block, lineAt(initStart), 0, Segment.NO_GROUP, new Segment.ClosingTags(END, END, END));
    return LheInit.parse(new EventFields(segment, file), initStart);
  }

  private long lineAt(int offset) {
    return 1L + ByteWindow.lineEnds(bytes, 0, offset, bytes.length);
  }

  /** Gives a block another content. Returns false if the header does not have the whole block. */
  boolean replace(Edits edits, Block block, String lines) {
    Integer start = blockStarts.get(block);
    int end = blockEnds.getOrDefault(block, END);
    if (start == null || end < start) {
      return false;
    }
    edits.replaceLines(
        start, end, "<" + text(start + 1, start + 1 + block.tag.length()) + ">\n" + lines);
    return true;
  }

  /** The offset of the root tag, or {@link ByteWindow#END}. */
  int root() {
    return root;
  }

  int initStart() {
    return initStart;
  }

  String initText() {
    return text(initStart, bytes.length);
  }

  /** Whether the init block declares weights by {@code <weightinfo>}. */
  boolean hasWeightInfo() {
    return weightInfo;
  }

  byte[] bytes() {
    return bytes;
  }

  boolean hasHeaderTag() {
    return headerStart != END;
  }

  /** Where the header's content ends: at its closing tag, or else at {@code <init>}. */
  int contentEnd() {
    return headerEnd == END ? initStart : headerEnd;
  }

  /** The offset of the closing tag of the weight declarations, or {@link ByteWindow#END}. */
  int weightsEnd() {
    return weightsEnd;
  }

  /** The content of {@code <initrwgt>}; empty if there is none. */
  String weightDeclarations() {
    int stop = weightsEnd > weightsStart ? weightsEnd : bytes.length;
    return weightsStart == END ? "" : text(weightsStart, stop);
  }

  private String text(int from, int to) {
    return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
  }

  private String missingInit(int offset) {
    if (root == END) {
      return "this is not a Les Houches event file: it has no <LesHouchesEvents> tag";
    }
    return offset > MAX_BYTES
        ? "no <init> block within " + (MAX_BYTES >> 20) + " MB, the limit for a header"
        : "the file ends without an <init> block; it may be cut short";
  }

  /** The real tag is followed by a beam's PDG code; a mention of it in free text is not. */
  private static boolean isInit(ByteWindow window, int offset) {
    if (!window.hasTag(offset, "<init")) {
      return false;
    }
    int next = window.after(offset, '>', offset + 200);
    while (next != END && next < offset + 1000 && window.peek(next) <= ' ') {
      next++;
    }
    return next != END && "+-#0123456789<".indexOf(window.peek(next)) >= 0;
  }

  /** Notes the tag at an offset, and returns the offset to go on from. */
  private int scanTag(ByteWindow window, int offset) {
    if (window.matches(offset, "<!--")) {
      return skipSection(window, offset, "<!--", "-->");
    } else if (window.matches(offset, "<![cdata[")) {
      return skipSection(window, offset, "<![cdata[", "]]>");
    } else if (window.hasTag(offset, "<leshouchesevents")) {
      root = offset;
    } else if (window.hasTag(offset, "<header")) {
      headerStart = offset;
    } else if (window.hasTag(offset, "</header")) {
      headerEnd = offset;
    }
    for (Block block : Block.values()) {
      if (!blockEnds.containsKey(block) && window.hasTag(offset, "<" + block.tag)) {
        blockStarts.put(block, offset);
      } else if (blockStarts.containsKey(block) && window.hasTag(offset, "</" + block.tag)) {
        blockEnds.putIfAbsent(block, offset);
      }
    }
    noteWeights(window, offset);
    return offset + 1;
  }

  private void noteWeights(ByteWindow window, int offset) {
    if (window.hasTag(offset, "<initrwgt") && weightsStart == END) {
      weightsStart = offset;
    } else if (window.hasTag(offset, "</initrwgt")) {
      weightsEnd = offset;
    }
  }

  /** Skips a comment or CDATA section. One that is never closed hides nothing. */
  private static int skipSection(ByteWindow window, int offset, String opening, String closing) {
    int inside = offset + opening.length();
    for (int i = inside; i < MAX_BYTES && window.peek(i) != END; i++) {
      if (window.matches(i, closing)) {
        return i + closing.length();
      }
      if (window.matches(i, opening) || window.hasTag(i, "</header")) {
        break;
      }
    }
    return inside;
  }
}
