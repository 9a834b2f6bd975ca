package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Where each index stands in a part of an expression. Enforces the summation convention. */
final class IndexUses {
  private static final int OPEN = -1;
  private static final int NAMES_SHOWN = 8;

  private record Use(Index index, int first, int second) {}

  private final Source source;
  private final Map<String, Use> uses = new LinkedHashMap<>();
  private int openCount;

  IndexUses(Source source) {
    this.source = source;
  }

  /** Notes an index in the current term. */
  void add(Index index, int offset) {
    Use earlier = uses.get(index.name());
    if (earlier == null) {
      uses.put(index.name(), new Use(index, offset, OPEN));
      openCount++;
      return;
    }
    String subject = "index " + index.name();
    int column = earlier.first + 1;
    if (earlier.index.isGluon() != index.isGluon()) {
      throw source.error(
          offset,
          subject
              + (index.isGluon()
                  ? " is adjoint here but fundamental"
                  : " is fundamental here but adjoint")
              + (" at column " + column)
              + "; rename one of them (the fundamental delta is T(;i,j))");
    }
    if (earlier.second != OPEN) {
      throw source.error(
          offset,
          subject
              + (" stands a third time in one term, after columns " + column)
              + (" and " + (earlier.second + 1))
              + "; give each summed pair its own name");
    }
    if (earlier.index.kind().dual() != index.kind()) {
      throw source.error(
          offset,
          subject
              + (" is " + index.kind().description() + " both here and at column " + column)
              + "; a sum joins a column to a row, as j does in T(a;i,j)*T(b;j,k)");
    }
    uses.put(index.name(), new Use(earlier.index, earlier.first, offset));
    openCount--;
  }

  /** Notes the indices of a further factor. */
  void multiply(IndexUses factor) {
    for (Use use : factor.uses.values()) {
      add(use.index, use.first);
      if (use.second != OPEN) {
        add(use.index.dual(), use.second);
      }
    }
  }

  /** Notes the indices of a further term, which starts at the offset. */
  void addTerm(IndexUses term, int offset) {
    boolean same = openCount == term.openCount;
    for (Use use : term.uses.values()) {
      Use earlier = uses.get(use.index.name());
      if (use.second != OPEN) {
        continue;
      }
      if (earlier == null || earlier.second != OPEN) {
        same = false;
      } else if (earlier.index.kind() != use.index.kind()) {
        throw source.error(
            use.first,
            ("index " + use.index.name() + " is " + use.index.kind().description())
                + (" here but " + earlier.index.kind().description())
                + (" at column " + (earlier.first + 1))
                + "; every term of a sum needs the same open indices");
      }
    }
    if (!same) {
      throw source.error(
          offset,
          ("this term has " + describe(term.open()))
              + (" but the first has " + describe(open()))
              + "; every term of a sum needs the same open indices");
    }
    term.uses.forEach(uses::putIfAbsent);
  }

  /** The uses of the conjugate, whose summed indices are its own. */
  IndexUses conjugate() {
    IndexUses conjugate = new IndexUses(source);
    for (Use use : uses.values()) {
      if (use.second == OPEN) {
        conjugate.add(use.index.dual(), use.first);
      }
    }
    return conjugate;
  }

  boolean isSummed(String name) {
    Use use = uses.get(name);
    return use != null && use.second != OPEN;
  }

  /** The open indices, sorted. */
  List<Index> open() {
    List<Index> open = new ArrayList<>(openCount);
    for (Use use : uses.values()) {
      if (use.second == OPEN) {
        open.add(use.index);
      }
    }
    Collections.sort(open);
    return List.copyOf(open);
  }

  /** For instance "the open indices a, b". */
  static String describe(List<Index> open) {
    if (open.isEmpty()) {
      return "no open index";
    }
    return (open.size() == 1 ? "the open index " : "the open indices ")
        + open.stream().limit(NAMES_SHOWN).map(Index::name).collect(Collectors.joining(", "))
        + (open.size() > NAMES_SHOWN ? ", ..." : "");
  }
}
