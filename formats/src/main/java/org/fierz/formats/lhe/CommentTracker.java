package org.fierz.formats.lhe;

/**
 * Follows a file byte by byte, and knows when it is in text whose tags do not count: an XML
 * comment, a CDATA section, or a remark from {@code #} to the end of its line.
 */
final class CommentTracker {
  private enum Place {
    OUTSIDE,
    REMARK,
    COMMENT,
    CDATA
  }

  private final ByteWindow window;
  private Place place = Place.OUTSIDE;

  CommentTracker(ByteWindow window) {
    this.window = window;
  }

  /** Moves on to the next byte, {@code c}, which stands at an offset of the window. */
  void follow(int c, int offset) {
    if (place != Place.OUTSIDE) {
      place = ends(c, offset) ? Place.OUTSIDE : place;
    } else if (c == '#' && (offset == 0 || window.peek(offset - 1) <= ' ')) {
      place = Place.REMARK;
    } else if (c == '<' && window.matches(offset, "<!--")) {
      place = Place.COMMENT;
    } else if (c == '<' && window.matches(offset, "<![cdata[")) {
      place = Place.CDATA;
    }
  }

  private boolean ends(int c, int offset) {
    return place == Place.REMARK
        ? c == '\n' || c == '\r'
        : window.matches(offset, place == Place.COMMENT ? "-->" : "]]>");
  }

  boolean outside() {
    return place == Place.OUTSIDE;
  }

  /** Whether this is a comment or a CDATA section, which may go on for many lines. */
  boolean inSection() {
    return place == Place.COMMENT || place == Place.CDATA;
  }
}
