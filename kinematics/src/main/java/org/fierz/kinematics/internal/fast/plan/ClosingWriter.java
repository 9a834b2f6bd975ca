package org.fierz.kinematics.internal.fast.plan;

import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.kinematics.internal.fast.fourier.AmplitudeLayout;
import org.fierz.kinematics.internal.fast.kernel.Operation;
import org.fierz.kinematics.internal.fast.kernel.Program;
import org.fierz.kinematics.internal.fast.kernel.ProgramWriter;

/**
 * Writes the program that adds up the amplitudes. Sources are made in batches, and meet all their
 * currents while they are still in the first cache.
 */
final class ClosingWriter {
  private final ProgramWriter out = new ProgramWriter();
  private final InnerHelicities inner;
  private final AmplitudeLayout layout;
  private final List<Integer> sectors;
  private final int choiceSlots;
  private final SlotTable slots;
  private final SourceBatch batch;
  private final int sources;

  ClosingWriter(Outline outline, SlotTable slots, LineTable lines) {
    this.slots = slots;
    inner = outline.inner();
    layout = outline.layout();
    sectors = outline.closings().sectors();
    choiceSlots = sectors.size() * layout.termSlots();
    batch = new SourceBatch(out, slots, lines, inner);
    sources = slots.reserve(Planner.SOURCE_SLOTS);
  }

  /** Writes the closings of one source, for the words of a set of gluons and those of the rest. */
  void write(List<Closing> group, long[] words, long[] otherWords) {
    ChiralShape source = group.get(0).source();
    int[] choices = inner.choices(slots.set(source.shape, words[0]));
    batch.makeRoom(source, words, choices.length);
    for (long word : words) {
      for (int i = 0; i < choices.length && !source.shape.isReversed(word); i++) {
        if (batch.isFull(source)) {
          flush(group, otherWords);
        }
        batch.add(word, choices[i]);
      }
    }
    flush(group, otherWords);
  }

  private void flush(List<Closing> group, long[] otherWords) {
    batch.write(group.get(0).source(), sources + batch.offset(), 1);
    // Closings keep their order, so that an amplitude rounds alike in every plan.
    out.rank(Integer.MAX_VALUE);
    for (Closing closing : group) {
      write(closing, otherWords);
    }
    batch.clear(group.get(0).source());
  }

  /** Closes the batch with each word of a current. One list serves all its helicities. */
  private void write(Closing closing, long[] words) {
    Cut cut = closing.cut();
    Shape current = cut.current();
    int mirrorSign = (cut.source().isReversible() ? cut.source() : current).reversalSign();
    int factors = batch.constants(Complex.ofCartesian(cut.factor(), mirrorSign));
    int sector = Collections.binarySearch(sectors, closing.sector());
    int column = layout.column(sector, cut.part(), cut.flow());
    int first = sources + batch.offset() + closing.sourceOffset();
    int stride = closing.source().form.slots;
    int step = closing.current().form.slots;
    int[] choices = inner.choices(slots.set(current, words[0]));
    Operation pair = choices.length > 1 ? closing.pair() : closing.operation();
    for (long word : words) {
      if (current.isReversed(word)) {
        continue;
      }
      int from = out.mark();
      listAmplitudes(closing, word);
      int to = out.mark();
      int slot = slots.current(closing.current(), word) + closing.currentOffset();
      for (int i = 0; i < choices.length; i += 2, slot += 2 * step) {
        int shift = column + choices[i] * choiceSlots;
        if (i + 1 == choices.length) {
          out.use(from, to, closing.operation(), first, stride, factors, slot, shift);
        } else {
          int next = column + choices[i + 1] * choiceSlots;
          out.use(from, to, pair, first, stride, factors, slot, shift, slot + step, next);
        }
      }
    }
  }

  /** Lists the amplitudes that the batch's sources give with one word of the current. */
  private void listAmplitudes(Closing closing, long word) {
    Cut cut = closing.cut();
    Shape source = cut.source();
    Shape current = cut.current();
    long placed = cut.placedWord() | Words.scatter(word, cut.currentPlaces(), current.gluons());
    long mirrored = placed;
    if (current.isReversible()) {
      long reversed = Words.reverse(word, current.gluons());
      mirrored = cut.placedWord() | Words.scatter(reversed, cut.currentPlaces(), current.gluons());
    }
    int row = 0;
    int mirrorRow = 0;
    for (int i = 0; i < batch.size; i++) {
      long sourceWord = batch.words[i];
      if (i == 0 || sourceWord != batch.words[i - 1]) {
        row = row(cut, placed, sourceWord);
        if (closing.isMirrored()) {
          boolean reverse = source.isReversible();
          mirrorRow =
              row(cut, mirrored, reverse ? Words.reverse(sourceWord, source.gluons()) : sourceWord);
        }
      }
      out.add(2 * row + batch.choices[i] * choiceSlots);
      if (closing.isMirrored()) {
        out.add(2 * mirrorRow + batch.choices[i] * choiceSlots);
      }
    }
  }

  private int row(Cut cut, long placed, long sourceWord) {
    long word = placed | Words.scatter(sourceWord, cut.sourcePlaces(), cut.source().gluons());
    return AmplitudeLayout.row(word, layout.gluons());
  }

  Program finish() {
    return out.finish();
  }
}
