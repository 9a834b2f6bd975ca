package org.fierz.formats.lhe;

import static org.fierz.formats.lhe.ByteWindow.END;

import org.fierz.io.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * Cuts an event file into its header and {@link Segment}s, in constant memory. It finds where
 * events start and end but leaves their numbers to {@link LheEvent}, which can run on other
 * threads.
 */
public final class LheReader {
  static final int MAX_EVENT_BYTES = 4 << 20;
  private static final int TEXT_BYTES = 1 << 15;

  private final InputFile file;
  private final ByteWindow window;
  private final LheHeader header;
  private final CommentTracker betweenEvents;
  private long events;
  private long groups;
  private boolean inGroup;
  private boolean closed;

  /** Reads the header. */
  public LheReader(InputFile file) {
    this.file = file;
    window = new ByteWindow(file.content(), file.name());
    header = new LheHeader(window, file.name());
    betweenEvents = new CommentTracker(window);
  }

  public InputFile file() {
    return file;
  }

  public LheHeader header() {
    return header;
  }

  /** The number of events read so far. */
  public long events() {
    return events;
  }

  /** The next segment, or null at the end of the file. */
  public @Nullable Segment next() {
    if (window.peek(0) == END) {
      checkComplete();
      return null;
    }
    int tag = skipBlanks(0);
    if (betweenEvents.outside() && !closed) {
      if (window.hasTag(tag, "<event")) {
        return takeEvent(tag);
      }
      if (isGroupTag(tag)) {
        inGroup = window.peek(tag + 1) != '/';
        groups += inGroup ? 1 : 0;
        return takeText(withLineEnd(tagEnd(tag)), groups - 1);
      }
    }
    int length = textEnd();
    return takeText(length, closed ? Segment.TRAILER : inGroup ? groups - 1 : Segment.NO_GROUP);
  }

  private Segment takeText(int length, long group) {
    long line = window.lineAt(0);
    return new Segment(window.take(length), line, 0, group, new Segment.ClosingTags(END, END, END));
  }

  private Segment takeEvent(int tag) {
    Segment.ClosingTags tags = closingTags(tag);
    long line = window.lineAt(0);
    byte[] bytes = window.take(withLineEnd(tagEnd(tags.event())));
    return new Segment(bytes, line, ++events, inGroup ? groups - 1 : groups++, tags);
  }

  private void checkComplete() {
    if (inGroup || (betweenEvents.inSection() && !closed)) {
      String part = inGroup ? "an <eventgroup>" : "a comment or CDATA section";
      throw window.error(0, "the file ends inside " + part + "; it may be cut short");
    }
    if (!closed) {
      throw window.error(
          0,
          "the file ends after "
              + events
              + " events without </LesHouchesEvents>, so it is cut short; copy it again, or add that line to use what is there");
    }
  }

  private Segment.ClosingTags closingTags(int eventTag) {
    CommentTracker comments = new CommentTracker(window);
    int rwgt = END;
    int weights = END;
    for (int i = eventTag + 1;
        i <= MAX_EVENT_BYTES;
        i = comments.outside() ? window.skipText(i + 1) : i + 1) {
      int c = window.peek(i);
      if (c == END) {
        throw window.error(
            i - 1, "the file ends inside " + thisEvent() + "; remove that event or copy it again");
      }
      if (c == '<' && comments.outside() && isIdle(i)) {
        continue;
      }
      comments.follow(c, i);
      // The closing tag may share a line with the generator's last remark.
      if (c == '<' && !comments.inSection() && closes(i, "</event")) {
        return new Segment.ClosingTags(i, rwgt, weights);
      }
      if (c == '<' && comments.outside()) {
        if (window.hasTag(i, "<event") || window.hasTag(i, "</leshouchesevents")) {
          throw window.error(i, thisEvent() + " has no </event>; the file may have been cut here");
        }
        rwgt = closes(i, "</rwgt") ? i : rwgt;
        weights = closes(i, "</weights") ? i : weights;
      }
    }
    throw window.error(
        0, thisEvent() + " is longer than the limit of " + (MAX_EVENT_BYTES >> 20) + " MB");
  }

  /** Whether a tag's first letters, in any case, show that it is none of those above. */
  private boolean isIdle(int offset) {
    int first = window.peek(offset + 1) | ' ';
    if (first != '/') {
      return first != '!' && first != 'e';
    }
    int second = window.peek(offset + 2) | ' ';
    return second == 'w'
        ? (window.peek(offset + 3) | ' ') != 'e'
        : second != 'e' && second != 'r' && second != 'l';
  }

  private boolean closes(int offset, String opening) {
    return window.matches(offset, opening)
        && window.peek(skipBlanks(offset + opening.length())) == '>';
  }

  private String thisEvent() {
    return "event " + (events + 1) + " (from line " + window.lineAt(0) + ")";
  }

  /** The length of the text before the next event or group tag. Long text comes in parts. */
  private int textEnd() {
    int i = 0;
    for (; i < TEXT_BYTES && window.peek(i) != END; i++) {
      int c = window.peek(i);
      betweenEvents.follow(c, i);
      if (c == '<' && closed) {
        refuseMoreEvents(i);
      } else if (c == '<' && betweenEvents.outside()) {
        if (window.hasTag(i, "<event") || isGroupTag(i)) {
          return beforeBlanks(i);
        }
        noteTag(i);
      }
    }
    return i;
  }

  private void refuseMoreEvents(int offset) {
    if (window.hasTag(offset, "<leshouchesevents") || startsEvent(offset)) {
      throw window.error(
          offset, "more events follow </LesHouchesEvents>; give joined files one at a time");
    }
  }

  private void noteTag(int offset) {
    if (window.hasTag(offset, "</leshouchesevents")) {
      closed = true;
    } else if (window.hasTag(offset, "</event")) {
      throw window.error(offset, "</event> without an <event> before it");
    } else if (window.peek(offset + "<event".length()) == END) {
      // The file may have been cut inside an event's opening tag.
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

  /** Extends a segment over the rest of its line, if nothing else stands there. */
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
