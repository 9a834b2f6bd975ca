package org.fierz.colour;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.fierz.colour.internal.Layout;
import org.fierz.colour.internal.Overlap;
import org.fierz.colour.internal.OverlapRows;

/** Writes a table file. */
final class TableFileWriter {
  private final CRC32 crc = new CRC32();
  private final Writer out;

  TableFileWriter(OutputStream stream) {
    out =
        new BufferedWriter(
            new OutputStreamWriter(
                new CheckedOutputStream(stream, crc), StandardCharsets.US_ASCII));
  }

  /** Returns the checksum. */
  String write(ColourContent content, FlowList flows, OverlapRows rows) throws IOException {
    out.write(TableFormat.START + TableFormat.VERSION);
    out.write(TableFormat.GLUONS + content.gluons());
    out.write(TableFormat.QUARK_LINES + content.quarkLines());
    out.write(TableFormat.PAIRINGS);
    for (int i = 0; i < content.pairings().size(); i++) {
      out.write(TableFormat.before(i) + TableFormat.list(content.pairings().get(i)));
    }
    if (content.exchangesSinglets()) {
      out.write("]" + TableFormat.SINGLETS);
      for (int i = 0; i < content.singlets().size(); i++) {
        out.write(TableFormat.before(i) + TableFormat.list(content.singlets().get(i)));
      }
    }
    out.write("]" + TableFormat.FLOWS);
    for (int i = 0; i < flows.size(); i++) {
      out.write(TableFormat.before(i) + TableFormat.flow(flows, i));
    }
    out.write("]" + TableFormat.DENOMINATOR + (1L << content.gluons()));
    out.write(TableFormat.OVERLAPS);
    for (int i = 0; i < rows.distinct().size(); i++) {
      out.write(TableFormat.before(i));
      writeOverlap(content, rows.distinct().get(i));
    }
    out.write("]" + TableFormat.ROWS);
    writeRows(rows);
    out.flush();
    String checksum = TableFormat.checksum(crc.getValue());
    out.write(TableFormat.CHECKSUM + checksum + TableFormat.END);
    out.flush();
    return checksum;
  }

  private void writeOverlap(ColourContent content, Overlap overlap) throws IOException {
    List<Long> coefficients =
        IntStream.range(0, overlap.length()).mapToObj(overlap::coefficient).toList();
    out.write(TableFormat.DEGREE + overlap.degree());
    out.write(TableFormat.COEFFICIENTS + TableFormat.list(coefficients));
    out.write(TableFormat.MOD + new Expansion(content, Definition.MOD).order(overlap, 0));
    out.write(", \"fund\": " + TableFormat.list(TableFormat.fundOrders(content, overlap)) + "}");
  }

  private void writeRows(OverlapRows rows) throws IOException {
    Layout layout = rows.layout();
    int length = layout.shapes() * layout.permutations();
    for (int shape = 0; shape < layout.shapes(); shape++) {
      out.write(TableFormat.before(shape));
      for (int column = 0; column < length; column++) {
        out.write(column == 0 ? '[' : ',');
        out.write(Integer.toString(rows.index(shape * length + column)));
      }
      out.write(']');
    }
    out.write(']');
  }
}
