package org.fierz.events.result;

import java.util.List;
import org.fierz.colour.ColourOrder;

/**
 * Cross sections, or the widths of a decay. All orders come from the same points, so a ratio of two
 * is known far better than their errors suggest.
 *
 * @param unit pb, or GeV for widths
 * @param orders ascending; every list of estimates has one for each
 * @param bands those of the totals; none unless variations were asked for
 * @param classes a row for each process line and number of quark lines; their errors are
 *     independent
 * @param subprocesses a row for each, with both orders of its beams; those that share a matrix
 *     element share their points too
 * @since 0.2
 */
public record CrossSections(
    String unit,
    List<ColourOrder> orders,
    List<Estimate> totals,
    List<Band> bands,
    List<Row> classes,
    List<Row> subprocesses) {
  /**
   * A part of the total.
   *
   * @param process the process line as it was written, or the subprocess
   */
  public record Row(String process, int quarkLines, List<Estimate> estimates, List<Band> bands) {
    /** Keeps copies of the lists. */
    public Row {
      estimates = List.copyOf(estimates);
      bands = List.copyOf(bands);
    }
  }

  /** Keeps copies of the lists. */
  public CrossSections {
    orders = List.copyOf(orders);
    totals = List.copyOf(totals);
    bands = List.copyOf(bands);
    classes = List.copyOf(classes);
    subprocesses = List.copyOf(subprocesses);
  }

  /** The total at the last order. */
  public Estimate total() {
    return totals.get(totals.size() - 1);
  }
}
