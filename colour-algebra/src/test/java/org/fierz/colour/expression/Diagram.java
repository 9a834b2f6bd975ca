package org.fierz.colour.expression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A random product, each factor of which is a tensor or a sum of two with the same indices. */
record Diagram(List<List<Atom>> factors, List<String> open) {

  private static final Pattern TENSOR = Pattern.compile("(\\w+)\\(([\\w,]*);?([\\w,]*)\\)");

  /** (re + im I) times a tensor; the ends are empty but for a string. */
  record Atom(int re, int im, String head, List<String> gluons, List<String> ends) {
    String text() {
      String scalar = re == 1 && im == 0 ? "" : "(" + re + "+" + im + "*I)*";
      String indices = String.join(",", gluons);
      return scalar
          + head
          + "("
          + indices
          + (ends.isEmpty() ? "" : ";" + String.join(",", ends))
          + ")";
    }
  }

  /** The factors of a plain product of tensors. */
  static List<List<Atom>> atoms(String structure) {
    List<List<Atom>> atoms = new ArrayList<>();
    for (Matcher m = TENSOR.matcher(structure); m.find(); ) {
      atoms.add(List.of(new Atom(1, 0, m.group(1), names(m.group(2)), names(m.group(3)))));
    }
    return atoms;
  }

  private static List<String> names(String list) {
    return list.isEmpty() ? List.of() : List.of(list.split(","));
  }

  static Diagram random(Random random) {
    int[] ranks = random.ints(2 + random.nextInt(3), 1, 5).toArray();
    List<String> open = new ArrayList<>();
    int gluonSlots = 0;
    int strings = 0;
    boolean[] isString = new boolean[ranks.length];
    for (int k = 0; k < ranks.length; k++) {
      isString[k] = ranks[k] == 1 || random.nextInt(4) == 0;
      ranks[k] = isString[k] ? random.nextInt(3) : ranks[k];
      strings += isString[k] ? 1 : 0;
      gluonSlots += ranks[k];
    }
    List<String> gluons = new ArrayList<>();
    int pairs = Math.max(0, gluonSlots / 2 - random.nextInt(3));
    for (int k = 0; k < gluonSlots; k++) {
      gluons.add(k < 2 * pairs ? "x" + k / 2 : addTo(open, "a" + k));
    }
    List<String> rows = new ArrayList<>();
    List<String> columns = new ArrayList<>();
    for (int k = 0; k < strings; k++) {
      boolean summed = k > 1 || random.nextBoolean();
      rows.add(summed ? "xq" + k : addTo(open, "i" + k));
      columns.add(summed ? "xq" + k : addTo(open, "j" + k));
    }
    Collections.shuffle(gluons, random);
    Collections.shuffle(columns, random);
    List<List<Atom>> factors = new ArrayList<>();
    for (int k = 0; k < ranks.length; k++) {
      List<String> own = List.copyOf(gluons.subList(0, ranks[k]));
      gluons.subList(0, ranks[k]).clear();
      List<String> ends = isString[k] ? List.of(rows.remove(0), columns.remove(0)) : List.of();
      Atom first = atom(1, 0, own, ends, random);
      Atom second = atom(random.nextInt(5) - 2, random.nextInt(3) - 1, own, ends, random);
      factors.add(random.nextInt(3) == 0 ? List.of(first, second) : List.of(first));
    }
    return new Diagram(factors, open);
  }

  private static String addTo(List<String> names, String name) {
    names.add(name);
    return name;
  }

  private static Atom atom(int re, int im, List<String> gluons, List<String> ends, Random random) {
    List<String> heads =
        switch (gluons.size()) {
          case 2 -> List.of("tr", "delta");
          case 3 -> List.of("tr", "f", "f", "d");
          default -> List.of("tr");
        };
    List<String> shuffled = new ArrayList<>(gluons);
    Collections.shuffle(shuffled, random);
    String head = ends.isEmpty() ? heads.get(random.nextInt(heads.size())) : "T";
    return new Atom(re, im, head, shuffled, ends);
  }

  /** The same value with other summed names, factor order and rotations. */
  Diagram disguised(Random random) {
    String[] prefixes = {"A", "b", "zz_"};
    List<String> names = new ArrayList<>();
    for (int k = 0; k < 16; k++) {
      names.add(prefixes[k % 3] + k);
    }
    Collections.shuffle(names, random);
    UnaryOperator<String> rename =
        name ->
            open.contains(name)
                ? name
                : names.get(name.charAt(name.length() - 1) - '0' + (name.contains("q") ? 8 : 0));
    List<List<Atom>> disguised = new ArrayList<>();
    for (List<Atom> factor : factors) {
      List<Atom> terms = new ArrayList<>();
      for (Atom atom : factor) {
        List<String> gluons = new ArrayList<>(atom.gluons.stream().map(rename).toList());
        Collections.rotate(gluons, atom.ends.isEmpty() ? random.nextInt(4) : 0);
        List<String> ends = atom.ends.stream().map(rename).toList();
        terms.add(new Atom(atom.re, atom.im, atom.head, gluons, ends));
      }
      Collections.shuffle(terms, random);
      disguised.add(terms);
    }
    Collections.shuffle(disguised, random);
    return new Diagram(disguised, open);
  }

  List<String> factorTexts() {
    return factors.stream()
        .map(sum -> sum.stream().map(Atom::text).collect(Collectors.joining(" + ", "(", ")")))
        .toList();
  }

  @Override
  public String toString() {
    return String.join("*", factorTexts());
  }
}
