package org.fierz.events.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PipelineTest {
  private static final int ITEMS = 500;
  private static final int FIRST_BAD = 300;

  /** Passes numbers through, unevenly fast, and fails from some number on in one stage. */
  private static final class Counting implements Pipeline.Stages<int[]> {
    private final String failingStage;
    private final List<Integer> drained = new ArrayList<>();
    private int created;
    private int next;

    Counting(String failingStage) {
      this.failingStage = failingStage;
    }

    private void failIn(String stage, int item) {
      if (stage.equals(failingStage) && item >= FIRST_BAD) {
        throw new IllegalStateException(stage + item);
      }
    }

    @Override
    public int[] create() {
      created++;
      return new int[1];
    }

    @Override
    public boolean fill(int[] batch) {
      failIn("fill", next);
      batch[0] = next++;
      return batch[0] < ITEMS;
    }

    @Override
    public void process(int[] batch) {
      if (batch[0] % 20 == 0) {
        LockSupport.parkNanos(200_000);
      }
      failIn("process", batch[0]);
    }

    @Override
    public void drain(int[] batch) {
      failIn("drain", batch[0]);
      drained.add(batch[0]);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void keepsTheOrderWithFewBatches(int threads) {
    Counting stages = new Counting("");
    Pipeline.run(threads, stages);
    assertEquals(IntStream.range(0, ITEMS).boxed().toList(), stages.drained);
    assertTrue(stages.created <= 3 * threads);
  }

  @ParameterizedTest
  @CsvSource({"fill, 1", "fill, 4", "process, 1", "process, 4", "drain, 1", "drain, 4"})
  void theFirstFailureWinsAfterAllBeforeIt(String stage, int threads) {
    Counting stages = new Counting(stage);
    assertEquals(
        stage + FIRST_BAD,
        assertThrows(IllegalStateException.class, () -> Pipeline.run(threads, stages))
            .getMessage());
    assertEquals(IntStream.range(0, FIRST_BAD).boxed().toList(), stages.drained);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void numberedTasksComeBackInOrder(int threads) {
    List<Integer> squares = new ArrayList<>();
    Pipeline.run(threads, ITEMS, task -> (int) (task * task), squares::add);
    assertEquals(IntStream.range(0, ITEMS).map(i -> i * i).boxed().toList(), squares);
  }
}
