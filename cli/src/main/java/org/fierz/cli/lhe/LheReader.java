package org.fierz.cli.lhe;

import static org.fierz.cli.lhe.ByteWindow.END;

import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts an event file into its header and {@link Piece}s, in constant memory. It finds where events
 * start and end but leaves their numbers to {@link LheEvent}, which can run on other threads.
 */
public final class LheReader {
  static final int MAX_EVENT_BYTES = 4 << 20;
  private static final int TEXT_BYTES = 1 << 15;
  private static final long NO_GROUP = -1;

  private final ByteWindow window;
  private final LheHeader header;
  private long events;
  private long groups;
  private boolean inGroup;
  private boolean inComment;
  private boolean initClosed;
  private boolean closed;

  /** Reads the header. The name is what messages call the stream. */
  public LheReader(InputStream in, String name) {
    window = new ByteWindow(in, name);
    header = new LheHeader(window);
  }

  public LheHeader header() {
    return header;
  }

  /** The number of events read so far. */
  public long events() {
    return events;
  }

  /** Whether the file's closing tag has been read. */
  public boolean sawClosingTag() {
    return closed;
  }

  /** The next piece, or null at the end of the file. */
  public @Nullable Piece next() {
    if (window.peek(0) == END) {
      checkComplete();
      return null;
    }
    int tag = skipBlanks(0);
    if (!inComment && !closed) {
      if (window.hasTag(tag, "<event")) {
        int length = withLineEnd(eventEnd(tag));
        initClosed = true;
        return take(length, ++events, inGroup ? groups - 1 : groups++);
      }
      if (isGroupTag(tag)) {
        inGroup = window.peek(tag + 1) != '/';
        groups += inGroup ? 1 : 0;
        return take(withLineEnd(tagEnd(tag)), 0, groups - 1);
      }
    }
    return take(textEnd(), 0, inGroup ? groups - 1 : NO_GROUP);
  }

  private Piece take(int length, long eventNumber, long group) {
    long line = window.lineAt(0);
    return new Piece(window.take(length), line, eventNumber, group);
  }

  private void checkComplete() {
    if (inComment || inGroup || !initClosed) {
      String part = inComment ? "a comment" : inGroup ? "an <eventgroup>" : "the <init> block";
      throw window.error(0, "the file ends inside " + part + "; it may be cut short");
    }
  }

  private int eventEnd(int tag) {
    boolean remark = false;
    boolean comment = false;
    for (int i = tag + 1; i <= MAX_EVENT_BYTES; i++) {
      int c = window.peek(i);
      if (c == '<' && !comment) {
        if (window.matches(i, "</event")
            && window.peek(skipBlanks(i + "</event".length())) == '>') {
          return tagEnd(i);
        }
        if (!remark && (window.hasTag(i, "<event") || window.hasTag(i, "</leshouchesevents"))) {
          throw window.error(i, thisEvent() + " has no </event>; the file may have been cut here");
        }
        comment = !remark && window.matches(i, "<!--");
      } else if (c == '>' && comment) {
        comment = !window.matches(i - 2, "--");
      } else if (c == '#' || c == '\n' || c == '\r') {
        remark = c == '#';
      } else if (c == END) {
        throw window.error(
            i - 1, "the file ends inside " + thisEvent() + "; remove that event or copy it again");
      }
    }
    throw window.error(
        0, thisEvent() + " is longer than the limit of " + (MAX_EVENT_BYTES >> 20) + " MB");
  }

  private String thisEvent() {
    return "event " + (events + 1) + " (from line " + window.lineAt(0) + ")";
  }

  /** The length of the text before the next event or group tag. Long text comes in parts. */
  private int textEnd() {
    int i = 0;
    for (; i < TEXT_BYTES && window.peek(i) != END; i++) {
      if (inComment) {
        inComment = !window.matches(i, "-->");
      } else if (window.peek(i) == '<') {
        if (!closed && (window.hasTag(i, "<event") || isGroupTag(i))) {
          return beforeBlanks(i);
        }
        noteTag(i);
      }
    }
    return i;
  }

  private void noteTag(int offset) {
    if (closed) {
      if (window.hasTag(offset, "<leshouchesevents") || startsEvent(offset)) {
        throw window.error(
            offset, "more events follow </LesHouchesEvents>; give joined files one at a time");
      }
    } else if (window.matches(offset, "<!--")) {
      inComment = true;
    } else if (window.hasTag(offset, "</init")) {
      initClosed = true;
    } else if (window.hasTag(offset, "</leshouchesevents")) {
      closed = true;
    } else if (window.hasTag(offset, "</event")) {
      throw window.error(offset, "</event> without an <event> before it");
    } else if (window.peek(offset + "<event".length()) == END) {
      tagEnd(offset);
    }
  }

  private boolean startsEvent(int offset) {
    return window.hasTag(offset, "<event")
        && window.matches(offset + "<event".length(), ">")
        && withLineEnd(offset + "<event>".length()) > offset + "<event>".length();
  }

  private boolean isGroupTag(int offset) {
    return window.hasTag(offset, "<eventgroup") || window.hasTag(offset, "</eventgroup");
  }

  private int tagEnd(int offset) {
    int end = window.after(offset, '>', offset + TEXT_BYTES);
    if (end == END) {
      throw window.error(offset, "a tag is not finished; the file may be cut short");
    }
    return end;
  }

  private int skipBlanks(int offset) {
    int i = offset;
    while (i < offset + TEXT_BYTES && isBlank(window.peek(i))) {
      i++;
    }
    return i;
  }

  private int beforeBlanks(int offset) {
    int i = offset;
    while (i > 1 && isBlank(window.peek(i - 1))) {
      i--;
    }
    return i;
  }

  /** Extends a piece over the rest of its line, if nothing else stands there. */
  private int withLineEnd(int offset) {
    int i = skipBlanks(offset);
    if (window.matches(i, "\r\n")) {
      return i + 2;
    }
    return window.peek(i) == '\n' || window.peek(i) == '\r' ? i + 1 : offset;
  }

  private static boolean isBlank(int c) {
    return c == ' ' || c == '\t';
  }
}
