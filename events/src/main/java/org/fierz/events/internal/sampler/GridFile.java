package org.fierz.events.internal.sampler;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.fierz.InvalidInputException;
import org.fierz.events.Release;
import org.fierz.events.internal.channel.Channel;
import org.fierz.events.internal.channel.Channels;
import org.fierz.events.internal.channel.Family;
import org.fierz.events.internal.phasespace.Grid;
import org.fierz.events.internal.setup.Job;
import org.fierz.formats.text.TextInput;
import org.fierz.io.InputFile;

/**
 * Saved grids. After the line {@code fierz grids}, in the big-endian forms of {@link
 * DataOutputStream}: the format's number; the release and the job's description; the events; from
 * format 2 on, the start of an event file, past its first line; what was found; and a CRC-32 of all
 * that. A text is its length and its bytes in UTF-8. What was found fits only the release that
 * wrote it, so others adapt again from the rest.
 */
public final class GridFile {
  private static final byte[] MAGIC = "fierz grids\n".getBytes(StandardCharsets.US_ASCII);
  private static final int FORMAT = 2;
  private static final int MAX_BYTES = 1 << 30;
  private static final Pattern SEED = Pattern.compile("(?m)^seed = (-?\\d{1,19})$");

  /** The lines of a description that grids do not depend on. */
  private static final Pattern FREE =
      Pattern.compile("seed = .*|.* = (iseed|nevents|gridpack|systematics_\\w+)");

  private final String name;
  private final int format;
  private final String release;
  private final String description;
  private final long seed;
  private final long events;
  private final String header;
  private final DataInputStream in;

  private GridFile(String name, DataInputStream in) throws IOException {
    this.name = name;
    this.in = in;
    format = in.readInt();
    release = readText();
    description = readText();
    events = in.readLong();
    header = format == 1 ? "" : EventHeader.OPENING + readText();
    Matcher line = SEED.matcher(description);
    if (!line.find() || events < 0) {
      throw new IOException("no seed");
    }
    seed = new BigInteger(line.group(1)).longValue();
  }

  /** Reads a file whole, and checks it. */
  public static GridFile read(Path path) {
    try (InputFile file = InputFile.open(path)) {
      return read(file);
    }
  }

  private static GridFile read(InputFile file) {
    byte[] bytes;
    try {
      if (!Arrays.equals(file.content().readNBytes(MAGIC.length), MAGIC)) {
        throw fault(file.name(), "holds no grids of Fierz");
      }
      bytes = file.content().readNBytes(MAX_BYTES);
    } catch (IOException e) {
      throw file.unreadable(e);
    }
    int end = bytes.length - Integer.BYTES;
    int format = end > 0 ? ByteBuffer.wrap(bytes).getInt() : FORMAT;
    if (format < 1 || format > FORMAT) {
      throw fault(
          file.name(),
          "has grid format " + format + ", and this release reads formats up to " + FORMAT);
    }
    try {
      if (end < Integer.BYTES || ByteBuffer.wrap(bytes).getInt(end) != checksum(bytes, end)) {
        throw new EOFException();
      }
      return new GridFile(
          file.name(), new DataInputStream(new ByteArrayInputStream(bytes, 0, end)));
    } catch (IOException e) {
      throw fault(file.name(), "is cut short or damaged");
    }
  }

  /** The seed that they were adapted with. */
  public long seed() {
    return seed;
  }

  /** The start of an event file of their run; empty in format 1. */
  public String header() {
    return header;
  }

  /** The number of events that they were adapted for. */
  long events() {
    return events;
  }

  String release() {
    return release;
  }

  boolean isCurrent() {
    return format == FORMAT && release.equals(Release.version());
  }

  /** Refuses a job that differs in more than its seed and its number of events. */
  void requireRun(Job job) {
    List<String> saved = boundLines(description);
    List<String> own = boundLines(job.description());
    for (int line = 0; line < Math.max(saved.size(), own.size()); line++) {
      String theirs = line < saved.size() ? saved.get(line) : "";
      String ours = line < own.size() ? own.get(line) : "";
      if (!theirs.equals(ours)) {
        throw fault(
            name,
            "is from another run: it has "
                + TextInput.quote(theirs)
                + " where this one has "
                + TextInput.quote(ours));
      }
    }
  }

  private static List<String> boundLines(String description) {
    return description.lines().map(String::strip).filter(FREE.asMatchPredicate().negate()).toList();
  }

  static void write(Channels channels, Adapted grids, String header, OutputStream file)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(FORMAT);
    writeText(out, Release.version());
    writeText(out, channels.job.description());
    out.writeLong(grids.events);
    // With its opening tag, the file would be taken for events and never replaced.
    writeText(out, header.substring(EventHeader.OPENING.length()));
    writeText(out, grids.sums);
    Bounds bounds = grids.bounds;
    write(out, bounds.weight(), bounds.guess(), bounds.ratio(), bounds.excess(), grids.biased);
    for (Family family : channels.families) {
      write(out, family.ratioScale);
      write(out, family.meanRatios);
    }
    for (Channel channel : channels.all) {
      write(out, channel.scale, channel.mean, channel.slack);
      write(out, channel.surrogate.powers);
      out.writeLong(grids.plan[channel.index]);
      out.writeBoolean(channel.standsAlone);
    }
    for (Grid grid : grids(channels)) {
      for (float value : grid.values()) {
        out.writeFloat(value);
      }
    }
    out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
    file.write(MAGIC);
    bytes.writeTo(file);
  }

  private static void write(DataOutputStream out, double... values) throws IOException {
    for (double value : values) {
      out.writeDouble(value);
    }
  }

  private static List<Grid> grids(Channels channels) {
    return channels.all.stream()
        .flatMap(channel -> channel.mapping.grids().stream())
        .distinct()
        .toList();
  }

  /** Puts what was found into new channels. It can be called once. */
  Adapted restore(Channels channels) {
    try {
      String sums = readText();
      Bounds bounds =
          new Bounds(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
      double biased = in.readDouble();
      for (Family family : channels.families) {
        family.ratioScale = in.readDouble();
        fill(family.meanRatios);
      }
      long[] plan = new long[channels.all.size()];
      for (Channel channel : channels.all) {
        channel.scale = in.readDouble();
        channel.mean = in.readDouble();
        channel.slack = in.readDouble();
        fill(channel.surrogate.powers);
        plan[channel.index] = in.readLong();
        if (in.readBoolean()) {
          channel.standAlone();
        }
      }
      channels.raiseFloors();
      for (Grid grid : grids(channels)) {
        float[] values = grid.values();
        ByteBuffer.wrap(in.readNBytes(Float.BYTES * values.length)).asFloatBuffer().get(values);
        grid.update();
      }
      if (in.available() > 0) {
        throw new IOException("bytes are left");
      }
      return new Adapted(events, sums, plan, bounds, biased);
    } catch (IOException | BufferUnderflowException e) {
      throw fault(name, "does not fit this run's channels");
    }
  }

  private void fill(double[] values) throws IOException {
    for (int i = 0; i < values.length; i++) {
      values[i] = in.readDouble();
    }
  }

  private static InvalidInputException fault(String name, String what) {
    return new InvalidInputException(name + " " + what + "; adapt the grids again");
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes, 0, length);
    return (int) checksum.getValue();
  }

  private static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private String readText() throws IOException {
    return new String(in.readNBytes(Math.max(0, in.readInt())), StandardCharsets.UTF_8);
  }
}
