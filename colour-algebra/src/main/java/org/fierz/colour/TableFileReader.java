package org.fierz.colour;

import static org.fierz.colour.TableMembers.altered;
import static org.fierz.colour.TableMembers.integer;
import static org.fierz.colour.TableMembers.list;
import static org.fierz.colour.TableMembers.member;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.fierz.InvalidInputException;
import org.fierz.colour.internal.Layout;
import org.fierz.colour.internal.Overlap;
import org.fierz.colour.internal.OverlapRows;
import org.fierz.io.InputFile;

/**
 * Reads a table file, and checks what follows from its header against it. The checksum is that of
 * the text which {@link TableFileWriter} makes of the table, so the file's own layout is free.
 */
final class TableFileReader {
  /** Each gluon doubles the terms of an overlap, so real coefficients stay far below this. */
  private static final long MAX_COEFFICIENT = Integer.MAX_VALUE;

  /** No gzipped file unpacks to more than this many times its size. */
  private static final long MAX_COMPRESSION = 1032;

  private TableFileReader() {}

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
    TableMembers file = new TableMembers(stream, bytes);
    integer(file.get("version"), 1, TableFormat.VERSION);
    Layout layout = file.layout();
    ColourContent content = content(file, layout);
    FlowList flows = new FlowList(content, layout);
    List<?> described =
        IntStream.range(0, flows.size()).mapToObj(flow -> members(flows, flow)).toList();
    if (!file.get("flows").equals(described)
        || !file.get("denominator").equals(1L << layout.gluons())) {
      throw altered("its flows or its denominator do not fit its partons");
    }
    List<Overlap> overlaps =
        list(file.get("overlaps")).stream().map(overlap -> overlap(overlap, content)).toList();
    OverlapRows rows = new OverlapRows(layout, overlaps, file.rows(layout, overlaps.size()));
    String checksum =
        new TableFileWriter(OutputStream.nullOutputStream()).write(content, flows, rows);
    if (!file.get("crc32").equals(checksum)) {
      throw altered("its checksum does not match its contents");
    }
    return new RowTable(content, flows, rows);
  }

  private static ColourContent content(TableMembers file, Layout layout) {
    List<List<Integer>> pairings = byLine(file.get("pairings"), layout);
    List<List<Integer>> singlets =
        file.has("singlets") ? byLine(file.get("singlets"), layout) : null;
    if (pairings.stream().anyMatch(pairing -> pairing.size() != layout.lines())) {
      throw altered("the pairings do not fit the number of quark lines");
    }
    try {
      return singlets == null
          ? ColourContent.of(layout.gluons(), pairings)
          : ColourContent.of(layout.gluons(), pairings, singlets);
    } catch (InvalidInputException e) {
      throw altered(String.valueOf(e.getMessage()));
    }
  }

  /** Lists of numbers below that of the quark lines. */
  private static List<List<Integer>> byLine(Object lists, Layout layout) {
    return list(lists).stream()
        .map(each -> list(each).stream().map(k -> (int) integer(k, 0, layout.lines() - 1)).toList())
        .toList();
  }

  private static Map<String, Object> members(FlowList flows, int index) {
    Flow flow = flows.flows().get(index);
    return Map.of(
        "connection",
        longs(flow.connection()),
        "gluon_counts",
        longs(flow.gluonCounts()),
        "u1_gluons",
        (long) flow.u1Gluons(),
        "shape",
        (long) flows.shape(index));
  }

  private static Overlap overlap(Object object, ColourContent content) {
    int partons = content.gluons() + content.quarkLines();
    int degree = (int) integer(member(object, "degree"), -partons, partons);
    long[] coefficients =
        list(member(object, "coefficients")).stream()
            .mapToLong(c -> integer(c, -MAX_COEFFICIENT, MAX_COEFFICIENT))
            .toArray();
    Expansion mod = new Expansion(content, Definition.MOD);
    Object stated = member(object, "mod");
    int order =
        (int)
            (mod.byGenus()
                ? integer(stated, 0, partons / 2)
                : integer(stated, Expansion.NONE, partons));
    Overlap overlap = new Overlap(degree, coefficients, mod.byGenus() ? order : 0);
    if (order != mod.order(overlap, 0)
        || coefficients.length > partons + 1
        || (!overlap.isZero() && coefficients[0] == 0)
        || !member(object, "fund").equals(longs(TableFormat.fundOrders(content, overlap)))) {
      throw altered("an order does not fit its polynomial");
    }
    return overlap;
  }

  private static List<Long> longs(List<Integer> numbers) {
    return numbers.stream().map(Integer::longValue).toList();
  }
}
