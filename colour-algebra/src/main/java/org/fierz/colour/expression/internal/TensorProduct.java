package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.fierz.colour.expression.internal.Node.Vertex;

/** The tensor part of a term. The names of its summed indices start with # until it is printed. */
public final class TensorProduct {
  private final List<Vertex> factors;

  TensorProduct(List<Vertex> factors) {
    this.factors = factors;
  }

  /** The strings, traces and leftover epsilons of a wiring. A trace starts at its first leg. */
  static TensorProduct of(List<Index> legs, Wiring wiring) {
    boolean[] used = new boolean[legs.size()];
    List<Vertex> factors = new ArrayList<>();
    Map<Index, Index> absorbed = new HashMap<>();
    for (Index.Kind kind : List.of(Index.Kind.ROW, Index.Kind.GLUON)) {
      for (int start = 0; start < used.length; start++) {
        if (used[start] || legs.get(start).kind() != kind) {
          continue;
        }
        List<Index> line = new ArrayList<>();
        for (int leg = start; !used[leg]; leg = wiring.next(leg)) {
          used[leg] = true;
          line.add(legs.get(leg));
        }
        Index first = line.get(0);
        Index last = line.get(line.size() - 1);
        if (kind == Index.Kind.GLUON) {
          factors.add(new Vertex(TensorKind.TRACE, line));
        } else if (line.size() > 2 || !(Epsilons.isHidden(first) || Epsilons.isHidden(last))) {
          factors.add(Vertex.string(line.subList(1, line.size() - 1), first, last));
        } else {
          absorbed.put(first, last);
          absorbed.put(last, first);
        }
      }
    }
    List<Index> ends = new ArrayList<>();
    for (Index leg : legs) {
      if (Epsilons.isHidden(leg)) {
        ends.add(absorbed.getOrDefault(leg, leg.dual()));
        if (ends.size() == 3) {
          boolean isBar = leg.kind() == Index.Kind.ROW;
          factors.add(new Vertex(isBar ? TensorKind.EPSBAR : TensorKind.EPS, List.copyOf(ends)));
          ends.clear();
        }
      }
    }
    return new TensorProduct(factors);
  }

  List<Vertex> factors() {
    return factors;
  }

  List<Vertex> factors(TensorKind kind) {
    return factors.stream().filter(factor -> factor.type() == kind).toList();
  }

  /** The same product with a delta for each trace of two generators, which is TR times that. */
  TensorProduct withDeltas() {
    List<Vertex> replaced = new ArrayList<>(factors);
    replaced.replaceAll(
        factor ->
            factor.type() == TensorKind.TRACE && factor.legs().size() == 2
                ? new Vertex(TensorKind.DELTA, factor.legs())
                : factor);
    return new TensorProduct(replaced);
  }

  /** The factors in their printed order, with summed gluons x1, x2, ... and quarks k1, k2, .... */
  TensorProduct printable() {
    List<Vertex> sorted = new ArrayList<>(factors);
    sorted.sort(Comparator.comparing(Vertex::type));
    Set<String> taken = new HashSet<>();
    sorted.forEach(factor -> factor.legs().forEach(leg -> taken.add(leg.name())));
    Map<String, String> names = new HashMap<>();
    for (Vertex factor : sorted) {
      for (Index leg : factor.legs()) {
        if (leg.name().startsWith("#")) {
          names.computeIfAbsent(leg.name(), unused -> fresh(leg.isGluon() ? "x" : "k", taken));
        }
      }
    }
    return new TensorProduct(sorted).rename(name -> names.getOrDefault(name, name));
  }

  TensorProduct rename(UnaryOperator<String> renaming) {
    List<Vertex> renamed = new ArrayList<>();
    for (Vertex factor : factors) {
      List<Index> legs = new ArrayList<>(factor.legs());
      legs.replaceAll(leg -> new Index(renaming.apply(leg.name()), leg.kind()));
      renamed.add(new Vertex(factor.type(), legs));
    }
    return new TensorProduct(renamed);
  }

  private static String fresh(String letter, Set<String> taken) {
    int number = 1;
    while (!taken.add(letter + number)) {
      number++;
    }
    return letter + number;
  }
}
