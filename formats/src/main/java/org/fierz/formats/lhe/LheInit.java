package org.fierz.formats.lhe;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What the {@code <init>} block says of the weights and cross sections. Immutable.
 *
 * @since 0.2
 */
public final class LheInit {
  private static final int FIELDS_BEFORE_STRATEGY = 8;

  /** Other places where generators put the total cross section. */
  private static final Pattern TOTALS =
      Pattern.compile(
          "(?:Integrated weight \\(pb\\)\\s*+:|\\stotxsec\\s*+=\\s*+[\"'])([^\"'\\r\\n<]*+)");

  /**
   * One process.
   *
   * @param crossSection XSECUP, in pb
   * @param error XERRUP
   * @param maxWeight XMAXUP
   * @param number LPRUP, which its events name
   */
  public record ProcessLine(double crossSection, double error, double maxWeight, int number) {}

  private record Span(int from, int to) {}

  private final int strategy;
  private final List<ProcessLine> processes;
  private final double originalTotal;

  /** That of the strategy, and then that of each process's three reals. */
  private final List<Span> spans;

  private LheInit(
      int strategy, List<ProcessLine> processes, double originalTotal, List<Span> spans) {
    this.strategy = strategy;
    this.processes = List.copyOf(processes);
    this.originalTotal = originalTotal;
    this.spans = spans;
  }

  /** Reads the block, whose fields start at an offset of the header. */
  static LheInit parse(EventFields fields, int offset) {
    fields.nextLine("the line with the beams");
    for (int i = 0; i < FIELDS_BEFORE_STRATEGY; i++) {
      fields.skip("the weighting strategy");
    }
    int strategy = fields.integer("the weighting strategy");
    List<Span> spans = new ArrayList<>();
    spans.add(new Span(offset + fields.fieldStart(), offset + fields.fieldEnd()));
    int count = fields.integer("the number of processes");
    List<ProcessLine> processes = new ArrayList<>();
    while (processes.size() < count) {
      fields.nextLine("all the processes that its first line announces");
      double crossSection = fields.number("the cross section");
      int start = fields.fieldStart();
      double error = fields.number("its error");
      double maxWeight = fields.number("the greatest weight");
      spans.add(new Span(offset + start, offset + fields.fieldEnd()));
      processes.add(new ProcessLine(crossSection, error, maxWeight, fields.integer("its number")));
    }
    return new LheInit(strategy, processes, total(processes), spans);
  }

  /** IDWTUP: at 3 or -3 all weights have one size, and at 4 or -4 their mean is the total in pb. */
  public int strategy() {
    return strategy;
  }

  public List<ProcessLine> processes() {
    return processes;
  }

  /** The sum of the cross sections. */
  public double total() {
    return total(processes);
  }

  private static double total(List<ProcessLine> processes) {
    return processes.stream().mapToDouble(ProcessLine::crossSection).sum();
  }

  /** A copy with other numbers for the same processes. */
  public LheInit with(int newStrategy, List<ProcessLine> changed) {
    if (changed.size() != processes.size()) {
      throw new IllegalArgumentException("the number of processes cannot change");
    }
    return new LheInit(newStrategy, changed, originalTotal, spans);
  }

  void writeIn(Edits header) {
    header.replace(spans.get(0).from(), spans.get(0).to(), Integer.toString(strategy));
    for (int i = 0; i < processes.size(); i++) {
      ProcessLine process = processes.get(i);
      header.replace(
          spans.get(i + 1).from(),
          spans.get(i + 1).to(),
          String.join(
              " ",
              Edits.number(process.crossSection()),
              Edits.number(process.error()),
              Edits.number(process.maxWeight())));
    }
    double greatest = processes.stream().mapToDouble(ProcessLine::maxWeight).max().orElse(0);
    header.set(attribute("maxweight"), Edits.number(greatest));
    header.set(attribute("varweights"), "yes");
    if (Math.abs(strategy) == 4) {
      header.set(attribute("meanweight"), Edits.number(total()));
    } else if (originalTotal != 0) {
      header.scale(attribute("meanweight"), total() / originalTotal);
    }
    if (originalTotal != 0) {
      header.scale(TOTALS, total() / originalTotal);
    }
  }

  /** The value of an attribute of {@code <xsecinfo>}, which sums the weights up. */
  private static Pattern attribute(String name) {
    return Pattern.compile("<xsecinfo[^<>]{0,1000}?\\s" + name + "\\s*+=\\s*+[\"']([^\"'<>]*+)");
  }
}
