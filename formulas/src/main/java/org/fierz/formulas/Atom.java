package org.fierz.formulas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The result of one machine operation. Equal atoms are one object, and so are computed once. */
final class Atom {
  /** An operation as source, for each {@link KernelText.Lowering}; %s stands for the arguments. */
  enum Step {
    LITERAL("%s", "broadcast(S, %s)", "DD.of(%s)"),
    CONSTANT("k[%s]", "broadcast(S, k[%s])", "DD.of(k[%s])"),
    LOAD("w[%s]", "fromArray(S, w, %s)", "load(w, %s)"),
    /** A variable that the loop carries from one entry to the next. */
    TOTAL("%s", "%s", "%s"),
    NEGATE("-%s", "%s.neg()", "%s.negate()"),
    ABS("Math.abs(%s)", "%s.abs()", "%s.abs()"),
    SQRT("Math.sqrt(%s)", "%s.sqrt()", "%s.sqrt()"),
    ADD("%s + %s", "%s.add(%s)", "%s.add(%s)"),
    SUBTRACT("%s - %s", "%s.sub(%s)", "%s.subtract(%s)"),
    MULTIPLY("%s * %s", "%s.mul(%s)", "%s.multiply(%s)"),
    DIVIDE("%s / %s", "%s.div(%s)", "%s.divide(%s)"),
    FMA("fma(%s, %s, %s)", "%s.fma(%s, %s)", "%s.multiply(%s).add(%s)"),
    IF_LESS("%s < %s ? %s : %s", "%4$s.blend(%3$s, %1$s.lt(%2$s))", "%s.hi() < %s.hi() ? %s : %s");

    final String scalar;
    final String vector;
    final String doubleDouble;

    Step(String scalar, String vector, String doubleDouble) {
      this.scalar = scalar;
      this.vector = vector;
      this.doubleDouble = doubleDouble;
    }
  }

  private static final Map<List<Object>, Atom> KNOWN = new HashMap<>();

  static final Atom ONE = literal(1);

  final Step step;
  final List<Atom> arguments;

  /** For an atom without arguments: the number, the variable, or the index that it is read from. */
  final String text;

  /** How far a loaded slot is from the one that {@link #text} names. */
  final int offset;

  /** Whether it is the same for all entries, and so is computed before the loop. */
  final boolean invariant;

  private Atom(Step step, List<Atom> arguments, String text, int offset, boolean invariant) {
    this.step = step;
    this.arguments = arguments;
    this.text = text;
    this.offset = offset;
    this.invariant = invariant;
  }

  static Atom literal(double value) {
    return read(Step.LITERAL, Double.toString(value), 0, true);
  }

  static Atom read(Step step, String text, int offset, boolean invariant) {
    return KNOWN.computeIfAbsent(
        List.of(step, text, offset, invariant),
        key -> new Atom(step, List.of(), text, offset, invariant));
  }

  static Atom of(Step step, Atom... arguments) {
    List<Atom> list = List.of(arguments);
    List<Object> key = new ArrayList<>(list);
    key.add(step);
    boolean invariant = list.stream().allMatch(argument -> argument.invariant);
    return KNOWN.computeIfAbsent(key, unused -> new Atom(step, list, "", 0, invariant));
  }
}
