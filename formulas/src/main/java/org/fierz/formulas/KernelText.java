package org.fierz.formulas;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fierz.formulas.Atom.Step;
import org.fierz.formulas.Formula.Slots;
import org.fierz.formulas.Formula.Store;

/**
 * The Java source of one kernel. It is a single loop without calls: the JIT of JDK 17 boxes a
 * vector that is passed to a helper or carried through nested loops.
 *
 * <p>A <em>packed</em> kernel has the same lines, but all of them inside the loop: each of its
 * entries is a header, an entry, and that entry's number in the list that it came from.
 */
final class KernelText {
  /** What a slot holds, with the source for its place, for an offset from that, and for a store. */
  enum Lowering {
    SCALAR("%s", "", "w[%s] = %s;"),
    VECTOR("ORIGIN + ((%s) & SLOT) * L", " * L", "%2$s.intoArray(w, %1$s);"),
    DOUBLE_DOUBLE("2 * (%s)", " * 2", "store(w, %s, %s);");

    private final String place;
    private final String stride;
    private final String store;

    Lowering(String place, String stride, String store) {
      this.place = place;
      this.stride = stride;
      this.store = store;
    }

    private String of(Step step) {
      return switch (this) {
        case SCALAR -> step.scalar;
        case VECTOR -> step.vector;
        case DOUBLE_DOUBLE -> step.doubleDouble;
      };
    }
  }

  private final Lowering lowering;
  private final boolean packed;
  private final Formula formula;
  private final StringBuilder before = new StringBuilder();
  private final StringBuilder loop = new StringBuilder();
  private final StringBuilder after = new StringBuilder();
  private final Map<Atom, String> names = new HashMap<>();
  private int multiplications;
  private int loads;
  private int writes;

  KernelText(Formula formula, Lowering lowering, boolean packed) {
    this.formula = formula;
    this.lowering = lowering;
    this.packed = packed;
    for (int i = 0; i < formula.headerLength; i++) {
      line(before, "int h%d = c[%s + %d];", i, packed ? "j" : "at + HEADER", i);
    }
    for (Slots slots : formula.slots) {
      line(
          slots.first().invariant() ? before : loop,
          "int %s = " + lowering.place + ";",
          slots.name(),
          slots.first().source());
    }
    for (List<Store> group : formula.stores) {
      List<String> values = group.stream().map(store -> name(store.value())).toList();
      for (int i = 0; i < values.size(); i++) {
        write(loop, group.get(i), values.get(i));
        writes++;
      }
    }
    for (int i = 0; i < formula.totals.size(); i++) {
      line(before, "var total%d = %s;", i, name(Atom.literal(0)));
      line(loop, "total%d = %s;", i, name(formula.totals.get(i).value()));
      write(after, formula.totals.get(i), "total" + i);
    }
  }

  /** The multiplications for one entry. */
  int multiplications() {
    return multiplications;
  }

  /** About the half cycles for one entry, with two multiplications, two loads and a store each. */
  int time() {
    return Math.max(multiplications, Math.max(loads, 2 * writes)) + 2 * entryLength();
  }

  private int entryLength() {
    return formula.entryLength + (packed ? formula.headerLength + 1 : 0);
  }

  String name() {
    return packed ? formula.name + "_PACKED" : formula.name;
  }

  String source() {
    StringBuilder body = new StringBuilder();
    if (packed) {
      line(body, "for (int j = c[at + FROM], end = c[at + TO]; j < end; j += %d) {", entryLength());
      line(body, "  int i = j + %d, n = c[i + %d];", formula.headerLength, formula.entryLength);
      body.append(before.toString().indent(2));
    } else {
      body.append(before);
      line(
          body,
          "for (int i = c[at + FROM], end = c[at + TO], n = 0; i < end; i += %d, n++) {",
          entryLength());
    }
    body.append(loop.toString().indent(2)).append("}\n").append(after);
    return "  private static final class "
        + name()
        + " extends Kernel {\n    @Override\n"
        + "    public void run(double[] w, double[] k, int[] c, int at, int shift) {\n"
        + body.toString().indent(6)
        + "    }\n  }\n";
  }

  private void write(StringBuilder out, Store store, String value) {
    String index = index(store.to().name(), store.offset());
    line(out, lowering.store, index, value);
  }

  private String index(String slots, int offset) {
    return slots + " + " + offset + lowering.stride;
  }

  /** Writes the line for an atom, after those of its arguments, unless it is there already. */
  private String name(Atom atom) {
    String name = names.get(atom);
    if (name != null) {
      return name;
    }
    Object[] arguments = atom.arguments.stream().map(this::name).toArray();
    if (arguments.length == 0) {
      arguments = new Object[] {atom.step == Step.LOAD ? index(atom.text, atom.offset) : atom.text};
    }
    name = "v" + names.size();
    names.put(atom, name);
    String value = String.format(Locale.ROOT, lowering.of(atom.step), arguments);
    line(atom.invariant ? before : loop, "var %s = %s;", name, value);
    if (packed || !atom.invariant) {
      multiplications += atom.step == Step.MULTIPLY || atom.step == Step.FMA ? 1 : 0;
      loads += atom.step == Step.LOAD || atom.step == Step.CONSTANT ? 1 : 0;
    }
    return name;
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation would be this module's only library.
  private static void line(StringBuilder out, String format, Object... arguments) {
    out.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
