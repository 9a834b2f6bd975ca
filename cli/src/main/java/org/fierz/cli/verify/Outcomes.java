package org.fierz.cli.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fierz.cli.output.Caption;
import org.fierz.cli.output.Column;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Report;
import org.fierz.cli.output.Rows;
import org.fierz.cli.output.Terminal;
import org.fierz.kinematics.Method;
import org.fierz.studies.verify.Outcome;

/** The table of outcomes, printed a row at a time as the checks end. */
final class Outcomes {
  private static final List<Column> COLUMNS =
      List.of(
          Column.ofText("check", 16),
          Column.ofText("legs", 4),
          Column.ofIntegers("cases", 999),
          Column.ofNumbers("deviation", 0, Outcomes::brief),
          Column.ofNumbers(
              "tolerance",
              0,
              bound -> bound == 0 ? "exact" : String.format(Locale.ROOT, "%.0e", bound)),
          Column.ofText("result", 0),
          Column.ofText("description", 0));

  private final Terminal terminal;
  private final Format format;
  private final Report table;
  private final List<Outcome> failures = new ArrayList<>();
  private int checks;

  Outcomes(Terminal terminal, Format format, Method method, long seed) {
    this.terminal = terminal;
    this.format = format;
    Caption caption =
        new Caption()
            .sentence("The " + method + " method against analytic results, seed " + seed)
            .member("method", method)
            .member("seed", seed);
    table = new Report(terminal, format, caption, COLUMNS);
  }

  void add(Outcome outcome) {
    checks++;
    if (!outcome.passed()) {
      failures.add(outcome);
    }
    String fewest = outcome.fewestLegs() < outcome.mostLegs() ? outcome.fewestLegs() + "-" : "";
    Rows row = table.newRows();
    row.text(outcome.check().toString()).text(fewest + outcome.mostLegs()).integer(outcome.cases());
    row.number(outcome.deviation()).number(outcome.check().tolerance());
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
              + brief(failure.deviation())
              + " in "
              + failure.worstProcess());
    }
    return failures.isEmpty() ? 0 : 1;
  }

  /** An exact check counts its mismatches. */
  private static String brief(double deviation) {
    return String.format(
        Locale.ROOT,
        deviation == Math.rint(deviation) && deviation < 1e6 ? "%.0f" : "%.1e",
        deviation);
  }
}
