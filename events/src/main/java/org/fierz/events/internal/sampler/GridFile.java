package org.fierz.events.internal.sampler;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.fierz.InvalidInputException;
import org.fierz.events.Release;
import org.fierz.events.internal.sampler.Sampler.Adapted;
import org.fierz.formats.text.TextInput;
import org.fierz.io.InputFile;

/**
 * Saved grids. After the line {@code fierz grids}, in the big-endian forms of {@link
 * DataOutputStream}: the format's number; the release and the job's description; the events; the
 * sums; the two bounds; each family's mean ratios; for each channel its scale, mean, planned points
 * and grids; and a CRC-32 of all that. A text is its length and its bytes in UTF-8.
 */
final class GridFile {
  private static final byte[] MAGIC = "fierz grids\n".getBytes(StandardCharsets.US_ASCII);
  private static final int FORMAT = 1;
  private static final int MAX_BYTES = 1 << 30;

  private GridFile() {}

  static void write(Channels channels, Adapted grids, OutputStream file) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(FORMAT);
    writeText(out, Release.version());
    writeText(out, channels.job.description());
    out.writeLong(grids.events());
    writeText(out, grids.sums);
    out.writeDouble(grids.bounds.weight());
    out.writeDouble(grids.bounds.ratio());
    for (Family family : channels.families) {
      for (double ratio : family.meanRatios) {
        out.writeDouble(ratio);
      }
    }
    long[] plan = grids.plan;
    for (int index = 0; index < plan.length; index++) {
      Channel channel = channels.all.get(index);
      out.writeDouble(channel.scale);
      out.writeDouble(channel.mean);
      out.writeLong(plan[index]);
      channel.space.write(out);
    }
    out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
    file.write(MAGIC);
    bytes.writeTo(file);
  }

  static Adapted read(Channels channels, InputFile file, long events) {
    byte[] bytes;
    try {
      if (!Arrays.equals(file.content().readNBytes(MAGIC.length), MAGIC)) {
        throw fault(file, "holds no grids of Fierz");
      }
      bytes = file.content().readNBytes(MAX_BYTES);
    } catch (IOException e) {
      throw file.unreadable(e);
    }
    int end = bytes.length - Integer.BYTES;
    if (end > 0 && ByteBuffer.wrap(bytes).getInt() != FORMAT) {
      throw fault(
          file,
          "has grid format "
              + ByteBuffer.wrap(bytes).getInt()
              + ", and this release reads format "
              + FORMAT);
    }
    if (end < Integer.BYTES || ByteBuffer.wrap(bytes).getInt(end) != checksum(bytes, end)) {
      throw fault(file, "is cut short or damaged");
    }
    try {
      return read(
          channels,
          file,
          events,
          new DataInputStream(new ByteArrayInputStream(bytes, Integer.BYTES, end - Integer.BYTES)));
    } catch (IOException e) {
      throw fault(file, "does not fit this run's channels");
    }
  }

  private static Adapted read(Channels channels, InputFile file, long events, DataInputStream in)
      throws IOException {
    String version = readText(in);
    if (!version.equals(Release.version())) {
      throw fault(
          file, "is from Fierz " + TextInput.quote(version) + ", and this is " + Release.version());
    }
    List<String> saved = readText(in).lines().toList();
    List<String> own = channels.job.description().lines().toList();
    for (int line = 0; line < Math.max(saved.size(), own.size()); line++) {
      String theirs = line < saved.size() ? saved.get(line).strip() : "";
      String ours = line < own.size() ? own.get(line).strip() : "";
      if (!theirs.equals(ours)) {
        throw fault(
            file,
            "is from another run: it has "
                + TextInput.quote(theirs)
                + " where this one has "
                + TextInput.quote(ours));
      }
    }
    long savedEvents = in.readLong();
    if (savedEvents != events) {
      throw fault(file, "was adapted for " + purpose(savedEvents) + ", not for " + purpose(events));
    }
    String sums = readText(in);
    Unweighting.Bounds bounds = new Unweighting.Bounds(in.readDouble(), in.readDouble());
    for (Family family : channels.families) {
      for (int i = 0; i < family.meanRatios.length; i++) {
        family.meanRatios[i] = in.readDouble();
      }
    }
    long[] plan = new long[channels.all.size()];
    for (int index = 0; index < plan.length; index++) {
      Channel channel = channels.all.get(index);
      channel.scale = in.readDouble();
      channel.mean = in.readDouble();
      plan[index] = in.readLong();
      channel.space.read(in);
    }
    if (in.available() > 0) {
      throw new IOException("bytes are left");
    }
    return new Adapted(events, sums, plan, bounds);
  }

  private static String purpose(long events) {
    return events == 0 ? "a cross section alone" : events + " events";
  }

  private static InvalidInputException fault(InputFile file, String what) {
    return new InvalidInputException(file.name() + " " + what + "; adapt the grids again");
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

  private static String readText(DataInputStream in) throws IOException {
    return new String(in.readNBytes(Math.max(0, in.readInt())), StandardCharsets.UTF_8);
  }
}
