package org.fierz.formats.lhe;

/**
 * A stretch of an event file after its header: one event, or text between events. The header and
 * the segments, in order, are the file byte for byte.
 */
public final class Segment {
  /** The offsets of an event's last closing tags, or {@link ByteWindow#END} if it lacks one. */
  record ClosingTags(int event, int rwgt, int weights) {}

  /** The group of text that belongs to the file as a whole, before and from its closing tag on. */
  static final long NO_GROUP = -1;

  static final long TRAILER = -2;

  private final byte[] bytes;
  private final long firstLine;
  private final long eventNumber;
  private final long group;
  private final ClosingTags closingTags;

  Segment(byte[] bytes, long firstLine, long eventNumber, long group, ClosingTags closingTags) {
    this.bytes = bytes;
    this.firstLine = firstLine;
    this.eventNumber = eventNumber;
    this.group = group;
    this.closingTags = closingTags;
  }

  public boolean isEvent() {
    return eventNumber > 0;
  }

  /** The event's place in the file, from 1. */
  public long eventNumber() {
    return eventNumber;
  }

  public long firstLine() {
    return firstLine;
  }

  /**
   * The index, from 0, of the unit that must stay together when a file is split: an event, or a
   * whole {@code <eventgroup>}. It is negative for text that belongs to the file as a whole.
   */
  public long group() {
    return Math.max(group, NO_GROUP);
  }

  /** Whether this is text with or after the closing tag of the file. */
  public boolean isTrailer() {
    return group == TRAILER;
  }

  public int size() {
    return bytes.length;
  }

  ClosingTags closingTags() {
    return closingTags;
  }

  byte[] bytes() {
    return bytes;
  }
}
