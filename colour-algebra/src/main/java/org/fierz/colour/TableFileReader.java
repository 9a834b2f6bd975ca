package org.fierz.colour;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.fierz.InvalidInputException;
import org.fierz.colour.internal.Layout;
import org.fierz.colour.internal.Overlap;
import org.fierz.colour.internal.OverlapRows;
import org.fierz.internal.Permutations;
import org.fierz.io.InputFile;

/**
 * Reads a table file in one pass. It takes only the members that {@link TableFileWriter} writes,
 * and checks every size against the header, the file's length and the heap before it allocates.
 */
final class TableFileReader {
  /** An overlap takes under 200 bytes, so this keeps them all within two fifths of the heap. */
  private static final int HEAP_BYTES_PER_OVERLAP = 500;

  /** Each gluon doubles the terms of an overlap, so real coefficients stay far below this. */
  private static final long MAX_COEFFICIENT = Integer.MAX_VALUE;

  /** No gzipped file unpacks to more than this many times its size. */
  private static final long MAX_COMPRESSION = 1032;

  private final TableScanner in;
  private final long fileBytes;

  private TableFileReader(InputStream stream, long fileBytes) throws IOException {
    in = new TableScanner(MemberOrder.restore(stream));
    this.fileBytes = fileBytes;
  }

  static RowTable read(Path file) {
    InputFile input = InputFile.open(file);
    try (input) {
      long ratio = input.content() instanceof GZIPInputStream ? MAX_COMPRESSION : 1;
      return read(input.content(), input.size() > 0 ? ratio * input.size() : Long.MAX_VALUE);
    } catch (IOException e) {
      throw new InvalidInputException(
          "cannot read the table " + file + ": " + InputFile.describe(e), e);
    } catch (InvalidInputException e) {
      throw new InvalidInputException("cannot use the table " + file + ": " + e.getMessage(), e);
    }
  }

  /** Reads a table from a stream that has at most the given length. */
  static RowTable read(InputStream stream, long bytes) throws IOException {
    return new TableFileReader(stream, bytes).readTable();
  }

  private RowTable readTable() throws IOException {
    readVersion();
    in.expect(TableFormat.GLUONS);
    int gluons = (int) in.number(0, Integer.MAX_VALUE);
    in.expect(TableFormat.QUARK_LINES);
    int lines = (int) in.number(0, Permutations.MAX_SIZE);
    requireLength(Layout.countEntries(gluons, lines));
    Layout layout = new Layout(gluons, lines);
    layout.requireRoom();
    ColourContent content = readContent(layout);
    FlowList flows = new FlowList(content, layout);
    in.expect(TableFormat.FLOWS.substring(TableFormat.KEY.length()));
    for (int flow = 0; flow < flows.size(); flow++) {
      in.expect(TableFormat.before(flow));
      in.expect(TableFormat.flow(flows, flow));
    }
    in.expect("]" + TableFormat.DENOMINATOR);
    in.expect(Long.toString(1L << gluons));
    List<Overlap> overlaps = readOverlaps(content, layout);
    int[] indices = readRows(layout, overlaps.size());
    readChecksum();
    return new RowTable(content, flows, new OverlapRows(layout, overlaps, indices));
  }

  private void readVersion() throws IOException {
    if (in.atEnd()) {
      throw new InvalidInputException("it is empty" + TableScanner.MEND);
    }
    if (!in.accept(TableFormat.START)) {
      throw in.atEnd() || in.atConvertedText()
          ? in.damaged("its first lines differ")
          : new InvalidInputException(
              "it is not a Fierz table file, or its start is altered; save one with"
                  + " 'fierz table PROCESS -o FILE', not as an export");
    }
    long version = in.number(1, Long.MAX_VALUE);
    if (version > TableFormat.VERSION) {
      throw new InvalidInputException(
          "its format version "
              + version
              + " is newer than this program, which reads up to version "
              + TableFormat.VERSION
              + "; update Fierz, or make the table again with this one");
    }
  }

  /** An entry takes at least a digit and a comma. */
  private void requireLength(double entries) {
    if (2 * entries > (double) fileBytes) {
      String claim =
          entries < 1e15 ? String.format(Locale.ROOT, "%.0f", entries) : "more than 1e15";
      throw new InvalidInputException(
          "it is cut short or altered: its header calls for "
              + claim
              + " entries, which cannot fit in its "
              + fileBytes
              + " bytes"
              + TableScanner.MEND);
    }
  }

  private ColourContent readContent(Layout layout) throws IOException {
    in.expect(TableFormat.PAIRINGS);
    List<List<Integer>> pairings = new ArrayList<>();
    while (in.nextItem(pairings.size())) {
      List<Integer> pairing = new ArrayList<>();
      for (long antiquark : in.numbers(layout.lines(), 0, layout.lines() - 1)) {
        pairing.add((int) antiquark);
      }
      if (pairing.size() != layout.lines() || pairings.size() == layout.connections()) {
        throw in.damaged("the pairings do not fit the number of quark lines");
      }
      pairings.add(pairing);
    }
    List<List<Integer>> singlets = new ArrayList<>();
    in.expect(TableFormat.KEY);
    if (in.accept(TableFormat.SINGLETS.substring(TableFormat.KEY.length()))) {
      while (singlets.size() <= pairings.size() && in.nextItem(singlets.size())) {
        List<Integer> counts = new ArrayList<>();
        for (long count : in.numbers(layout.lines(), 0, layout.lines() - 1)) {
          counts.add((int) count);
        }
        singlets.add(counts);
      }
      in.expect(TableFormat.KEY);
    }
    try {
      return singlets.isEmpty()
          ? ColourContent.of(layout.gluons(), pairings)
          : ColourContent.of(layout.gluons(), pairings, singlets);
    } catch (InvalidInputException e) {
      throw in.damaged(String.valueOf(e.getMessage()));
    }
  }

  private List<Overlap> readOverlaps(ColourContent content, Layout layout) throws IOException {
    in.expect(TableFormat.OVERLAPS);
    long room = Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_OVERLAP;
    List<Overlap> overlaps = new ArrayList<>();
    while (in.nextItem(overlaps.size())) {
      if (overlaps.size() == layout.entries()) {
        throw in.damaged("there are more overlaps than entries");
      }
      if (overlaps.size() == room) {
        throw new InvalidInputException(
            "its overlaps, more than " + room + ", do not fit; give Java a larger heap (-Xmx)");
      }
      overlaps.add(readOverlap(content));
    }
    return overlaps;
  }

  private Overlap readOverlap(ColourContent content) throws IOException {
    int partons = content.gluons() + content.quarkLines();
    in.expect(TableFormat.DEGREE);
    int degree = (int) in.number(-partons, partons);
    in.expect(TableFormat.COEFFICIENTS);
    long[] coefficients = in.numbers(partons + 1, -MAX_COEFFICIENT, MAX_COEFFICIENT);
    in.expect(TableFormat.MOD);
    Expansion mod = new Expansion(content, Definition.MOD);
    int order =
        (int) (mod.byGenus() ? in.number(0, partons / 2) : in.number(Expansion.NONE, partons));
    Overlap overlap = new Overlap(degree, coefficients, mod.byGenus() ? order : 0);
    if (order != mod.order(overlap, 0) || (!overlap.isZero() && coefficients[0] == 0)) {
      throw in.damaged("an order does not fit its polynomial");
    }
    in.expect(TableFormat.fundOrders(content, overlap));
    return overlap;
  }

  private int[] readRows(Layout layout, int overlaps) throws IOException {
    in.expect(TableFormat.ROWS);
    int[] indices = new int[layout.entries()];
    int length = layout.shapes() * layout.permutations();
    for (int shape = 0; shape < layout.shapes(); shape++) {
      in.expect(TableFormat.before(shape));
      for (int column = 0; column < length; column++) {
        in.expect(column == 0 ? "[" : ",");
        indices[shape * length + column] = (int) in.number(0, overlaps - 1);
      }
      in.expect("]");
    }
    in.expect("]");
    return indices;
  }

  private void readChecksum() throws IOException {
    String computed = TableFormat.checksum(in.checksum());
    in.expect(TableFormat.CHECKSUM);
    if (!in.accept(computed)) {
      throw in.atEnd()
          ? in.damaged("the checksum is missing")
          : new InvalidInputException(
              "it is altered: its checksum does not match its contents" + TableScanner.MEND);
    }
    in.expect(TableFormat.END);
    if (!in.atEnd()) {
      throw in.damaged("there is text after the end of the table");
    }
  }
}
