package org.fierz.kinematics.internal.fast.plan;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.kinematics.internal.fast.kernel.Operation;
import org.fierz.kinematics.internal.fast.kernel.ProgramWriter;
import org.fierz.kinematics.internal.fast.plan.Term.Operand;

/**
 * Some sources of one shape on one set of legs, each a word and a choice of inner helicities, that
 * lie one after another. Their vertices are written term by term, so that instructions are long.
 *
 * <p>Small batches share a block of the program, and so must not need each other's results. The
 * block runs all their first terms, then all their second ones, and so on, each sorted by kernel.
 */
final class SourceBatch {
  /** The first step that follows all vertices. */
  static final int AFTER_VERTICES = 1 << 20;

  private static final int OPERATIONS = Operation.values().length;

  final long[] words = new long[Planner.SOURCE_SLOTS];
  final int[] choices = new int[Planner.SOURCE_SLOTS];
  int size;

  private final ProgramWriter out;
  private final SlotTable slots;
  private final LineTable lines;
  private final InnerHelicities inner;
  private final Map<Complex, Integer> constants = new HashMap<>();

  /** The slots that the earlier batches of this block have filled. */
  private int filled;

  SourceBatch(ProgramWriter out, SlotTable slots, LineTable lines, InnerHelicities inner) {
    this.out = out;
    this.slots = slots;
    this.lines = lines;
    this.inner = inner;
  }

  /** Ends the block, unless all these sources fit beside its others. */
  void makeRoom(ChiralShape source, long[] all, int choicesOfEach) {
    long count = (long) all.length * choicesOfEach / (source.shape.isReversible() ? 2 : 1);
    if (filled + count * source.form.slots > Planner.SOURCE_SLOTS) {
      endBlock();
    }
  }

  void endBlock() {
    out.endBlock();
    filled = 0;
  }

  /** Where this batch starts among the sources of its block. */
  int offset() {
    return filled;
  }

  /** Empties the batch, and ends the block if it was full. */
  void clear(ChiralShape source) {
    filled += size * source.form.slots;
    size = 0;
    if (isFull(source)) {
      endBlock();
    }
  }

  /** Begins an instruction that may run at any time in a step of the block. */
  @SuppressWarnings("EnumOrdinal") // Any order will do.
  ProgramWriter begin(int step, Operation operation, int... header) {
    out.rank(step * OPERATIONS + operation.ordinal());
    return out.begin(operation, header);
  }

  void add(long word, int choice) {
    words[size] = word;
    choices[size++] = choice;
  }

  boolean isFull(ChiralShape source) {
    return filled + (size + 1) * source.form.slots > Planner.SOURCE_SLOTS;
  }

  /** Where two numbers are among the program's constants. */
  int constants(Complex pair) {
    Integer index = constants.get(pair);
    if (index == null) {
      index = out.constants(pair.real(), pair.imag());
      constants.put(pair, index);
    }
    return index;
  }

  /** Writes the vertices, each times {@code scale}. */
  void write(ChiralShape source, int firstSlot, double scale) {
    int written = 0;
    for (int step = 0; step < source.terms.size(); step++) {
      Term term = source.terms.get(step);
      // The first term to reach a place starts from zero.
      int mask = -(written >> term.offset() & 1);
      written |= 1 << term.offset();
      for (int from = 0, to = 0; from < size; from = to) {
        while (to < size && words[to] == words[from]) {
          to++;
        }
        write(step, term, from, to, firstSlot + term.offset(), source.form.slots, mask, scale);
      }
    }
  }

  private void write(
      int step, Term term, int from, int to, int slot, int width, int mask, double scale) {
    Operand first = term.first();
    Operand second = term.second();
    int sign = shape(first).sign(word(first, from)) * shape(second).sign(word(second, from));
    Operation operation = term.operation();
    Operation exchanged = term.exchanged();
    int coupling = 0;
    if (exchanged == null) {
      coupling = constants(term.coupling().multiply(sign * scale));
    } else if (sign * term.coupling().real() < 0) {
      operation = exchanged;
      first = term.second();
      second = term.first();
    }
    int firstSet = slots.set(shape(first), word(first, from));
    int secondSet = slots.set(shape(second), word(second, from));
    int firstLine = term.hasMomenta() ? lines.momentum(firstSet) : 0;
    int secondLine = term.hasMomenta() ? lines.momentum(secondSet) : 0;
    begin(step, operation, coupling, mask, firstLine, secondLine);
    int firstSlot = slots.current(first.current(), word(first, from)) + first.offset();
    int secondSlot = slots.current(second.current(), word(second, from)) + second.offset();
    int[] firstIndices = inner.indices(firstSet);
    int[] secondIndices = inner.indices(secondSet);
    for (int i = from; i < to; i++) {
      out.add(slot + i * width);
      out.add(firstSlot + firstIndices[choices[i]] * first.current().form.slots);
      out.add(secondSlot + secondIndices[choices[i]] * second.current().form.slots);
    }
  }

  private static Shape shape(Operand operand) {
    return operand.current().shape;
  }

  private long word(Operand operand, int source) {
    return Words.select(words[source], operand.places(), shape(operand).gluons());
  }
}
