package org.fierz.bindings;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.Flow;
import org.fierz.colour.RowTable;
import org.fierz.events.settings.SettingText;
import org.fierz.events.settings.Settings;

/** A row table as whole arrays, flat as [flow][other flow][permutation]. */
public final class ForeignTable {
  private final RowTable table;
  private final Definition definition;
  private final ColourOrder order;
  private final int flows;
  private final int permutations;

  private interface Entries<T> {
    T at(int flow, int other, int permutation);
  }

  private ForeignTable(RowTable table, Settings settings) {
    this.table = table;
    order = settings.highestOrder();
    definition = settings.definition().at(table.content(), order);
    flows = table.flows().size();
    permutations = IntStream.rangeClosed(1, table.permutedGluons()).reduce(1, Math::multiplyExact);
  }

  /** Computes the table of a process, to be cut at the settings' order. */
  public static ForeignTable of(String process, Settings settings) {
    return new ForeignTable(
        RowTable.of(settings.processForColour(process).colourContent()), settings);
  }

  /** Reads a saved table, to be cut at the settings' order. */
  public static ForeignTable read(String file, Settings settings) {
    return new ForeignTable(RowTable.read(SettingText.path(file)), settings);
  }

  /** The flows, in the order of the first two axes. */
  public List<Flow> flows() {
    return table.flows();
  }

  /** The entries of {@link RowTable#entry}. */
  public DistinctEntries entries() {
    return new DistinctEntries(size(), flat((f, g, p) -> table.entry(f, g, p, definition, order)));
  }

  /** The order of each entry, or -1 for one that is zero at full colour. */
  public int[] orders() {
    IntFunction<Integer> orders = flat((f, g, p) -> table.order(f, g, p, definition).orElse(-1));
    return IntStream.range(0, size()).map(orders::apply).toArray();
  }

  private int size() {
    return Math.multiplyExact(flows, Math.multiplyExact(flows, permutations));
  }

  private <T> IntFunction<T> flat(Entries<T> entries) {
    return i -> entries.at(i / permutations / flows, i / permutations % flows, i % permutations);
  }
}
