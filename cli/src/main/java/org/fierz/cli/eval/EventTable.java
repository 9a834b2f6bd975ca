package org.fierz.cli.eval;

import static org.fierz.io.Digits.brief;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.fierz.cli.events.EventParameters;
import org.fierz.cli.events.EventResult;
import org.fierz.cli.events.EventSink;
import org.fierz.cli.output.Caption;
import org.fierz.cli.output.Column;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Rows;
import org.fierz.cli.output.TableWriter;
import org.fierz.cli.output.Terminal;
import org.fierz.colour.ColourOrder;
import org.fierz.formats.lhe.Piece;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;

/** Prints a row for each event: its values at its own alpha_s, and that alpha_s. */
final class EventTable implements EventSink {
  private static final int PROCESS_WIDTH = 24;

  private final Terminal terminal;
  private final EventParameters parameters;
  private final TableWriter table;
  private final Rows rows;
  private long withoutAlphaS;

  /** Adds the lines on factors and parameters to the caption. */
  EventTable(
      Terminal terminal,
      Format format,
      Caption caption,
      List<ColourOrder> orders,
      EventParameters parameters) {
    this.terminal = terminal;
    this.parameters = parameters;
    List<Column> columns = new ArrayList<>();
    columns.add(Column.ofIntegers("event", 999_999));
    columns.add(Column.ofText("process", PROCESS_WIDTH));
    orders.forEach(order -> columns.add(Column.ofNumbers(order.toString())));
    columns.add(Column.ofNumbers("alpha_s"));
    describeParameters(caption);
    table = new TableWriter(terminal.out(), format, columns, caption.text(), caption.members());
    rows = table.newRows();
  }

  private void describeParameters(Caption caption) {
    Parameters values = parameters.get();
    String alphaS = "each event's own";
    if (parameters.fixesAlphaS()) {
      alphaS = brief(values.alphaS()) + " for all events, from --alpha-s";
    } else if (parameters.hasAlphaS()) {
      alphaS += "; where that is not positive, " + fallback();
    }
    Map<String, Double> masses = new LinkedHashMap<>();
    StringJoiner list = new StringJoiner(", ", "", " GeV").setEmptyValue("none");
    for (Particle particle : Particle.values()) {
      boolean listed = particle.isQuark() || particle == Particle.Z;
      if (listed && values.mass(particle) > 0 && parameters.hasMass(particle)) {
        masses.put(particle.symbol(), values.mass(particle));
        list.add(particle + " = " + brief(values.mass(particle)));
      }
    }
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("nc", values.nc());
    members.put("masses", masses);
    caption
        .factorsOfAnyProcess()
        .entry("alpha_s", alphaS)
        .line("Masses", list + ", from " + parameters.massSource() + "; widths are zero")
        .member("parameters", members);
  }

  private String fallback() {
    return brief(parameters.get().alphaS()) + " from " + parameters.source();
  }

  @Override
  public Optional<String> accept(EventResult result) {
    double alphaS = parameters.alphaS(result.ownAlphaS());
    double scale =
        StrictMath.pow(alphaS / parameters.get().alphaS(), result.process().strongOrder());
    for (double value : result.values()) {
      if (scale == 0 || !Double.isFinite(scale * value)) {
        return Optional.of("its alpha_s, " + alphaS + ", is out of range");
      }
    }
    withoutAlphaS += result.ownAlphaS() > 0 ? 0 : 1;
    rows.integer(result.piece().eventNumber()).text(result.process().toString());
    for (double value : result.values()) {
      rows.number(scale * value);
    }
    rows.number(alphaS);
    return Optional.empty();
  }

  @Override
  public void pass(Piece piece) {
    // A skipped event has no row: its number is missing from the table.
  }

  @Override
  public void flush() {
    table.write(rows);
  }

  void finish() {
    table.finish();
    if (withoutAlphaS > 0 && !parameters.fixesAlphaS()) {
      terminal.note(
          "events without a positive alpha_s: " + withoutAlphaS + "; they use " + fallback());
    }
  }
}
