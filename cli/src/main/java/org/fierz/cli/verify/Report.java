package org.fierz.cli.verify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fierz.cli.output.Column;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Rows;
import org.fierz.cli.output.TableWriter;
import org.fierz.cli.output.Terminal;
import org.fierz.kinematics.Method;
import org.fierz.studies.verify.Outcome;

/** The table of outcomes, printed a row at a time as the checks end. */
final class Report {
  private static final List<Column> COLUMNS =
      List.of(
          Column.ofText("check", 16),
          Column.ofText("legs", 4),
          Column.ofIntegers("cases", 999),
          new Column("deviation", 0, false),
          new Column("tolerance", 0, false),
          Column.ofText("result", 0),
          Column.ofText("description", 0));

  private final Terminal terminal;
  private final Format format;
  private final TableWriter table;
  private final List<Outcome> failures = new ArrayList<>();
  private int checks;

  Report(Terminal terminal, Format format, Method method, long seed) {
    this.terminal = terminal;
    this.format = format;
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("method", method.toString());
    members.put("seed", seed);
    String preamble = "The " + method + " method against analytic results, seed " + seed + "\n\n";
    table = new TableWriter(terminal.out(), format, COLUMNS, preamble, members);
  }

  void add(Outcome outcome) {
    checks++;
    if (!outcome.passed()) {
      failures.add(outcome);
    }
    String fewest = outcome.fewestLegs() < outcome.mostLegs() ? outcome.fewestLegs() + "-" : "";
    Rows row = table.newRows();
    row.text(outcome.check().toString()).text(fewest + outcome.mostLegs()).integer(outcome.cases());
    double tolerance = outcome.check().tolerance();
    if (format == Format.TEXT) {
      row.text(deviation(outcome));
      row.text(tolerance == 0 ? "exact" : String.format(Locale.ROOT, "%.0e", tolerance));
    } else if (Double.isFinite(outcome.deviation())) {
      row.number(outcome.deviation()).number(tolerance);
    } else {
      row.text(Double.toString(outcome.deviation())).number(tolerance);
    }
    table.write(row.text(outcome.passed() ? "pass" : "FAIL").text(outcome.check().description()));
  }

  /** Ends the table, says where each failure was worst, and returns the exit status. */
  int finish() {
    table.finish();
    if (format == Format.TEXT) {
      int passed = checks - failures.size();
      terminal.out().print("\n" + passed + " passed, " + failures.size() + " failed\n");
    }
    for (Outcome failure : failures) {
      terminal.note(
          failure.check()
              + " failed, with a deviation of "
              + deviation(failure)
              + " in "
              + failure.worstProcess());
    }
    return failures.isEmpty() ? 0 : 1;
  }

  private static String deviation(Outcome outcome) {
    String pattern = outcome.check().tolerance() == 0 ? "%.0f" : "%.1e";
    return String.format(Locale.ROOT, pattern, outcome.deviation());
  }
}
