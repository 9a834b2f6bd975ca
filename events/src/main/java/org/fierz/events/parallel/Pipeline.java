package org.fierz.events.parallel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works on a stream in parallel, keeping its order, in bounded memory. A few batches are made once
 * and go round: filled in turn, processed side by side, drained in turn.
 *
 * <p>If a stage throws, all earlier batches are drained and no later one is, and {@link #run}
 * throws the same exception. So neither results nor errors depend on the number of threads.
 *
 * @param <B> a reusable batch
 */
public final class Pipeline<B> {
  /**
   * The work to do.
   *
   * @param <B> a reusable batch
   */
  public interface Stages<B> {
    /** Makes an empty batch. */
    B create();

    /** Puts the next input in a batch, or returns false at the end. One thread at a time. */
    boolean fill(B batch);

    /** Does the work. Many threads at once, each with its own batch. */
    void process(B batch);

    /** Takes the results, in the order of filling. One thread at a time. */
    void drain(B batch);
  }

  private static final class Slot<B> {
    private @Nullable B batch;
    private @Nullable Throwable failure;
    private boolean processed;
  }

  private final Stages<B> stages;
  private final List<Slot<B>> ring = new ArrayList<>();
  private final Object input = new Object();

  // Guarded by input.
  private long filled;
  private boolean exhausted;

  // Guarded by this.
  private long drained;
  private boolean draining;
  private @Nullable Throwable failure;

  private Pipeline(int threads, Stages<B> stages) {
    this.stages = stages;
    // Spare batches let a thread go on while an earlier, slower batch holds up the output.
    for (int slot = 0; slot < 3 * threads - 2; slot++) {
      ring.add(new Slot<>());
    }
  }

  /** Runs to the end of the input on {@code threads} threads, the calling one among them. */
  public static <B> void run(int threads, Stages<B> stages) {
    new Pipeline<>(threads, stages).runOn(threads);
  }

  private void runOn(int threads) {
    List<Thread> others = new ArrayList<>();
    for (int i = 1; i < threads; i++) {
      Thread thread = new Thread(this::work, "fierz-worker-" + i);
      thread.setDaemon(true);
      thread.start();
      others.add(thread);
    }
    work();
    try {
      for (Thread thread : others) {
        thread.join();
      }
    } catch (InterruptedException e) {
      fail(interrupted(e));
    }
    synchronized (this) {
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure != null) {
        throw (RuntimeException) failure;
      }
    }
  }

  private void work() {
    try {
      for (Slot<B> slot = take(); slot != null; slot = take()) {
        if (slot.failure == null && slot.batch != null) {
          try {
            stages.process(slot.batch);
          } catch (RuntimeException | Error e) {
            slot.failure = e;
          }
        }
        finish(slot);
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  /** The next slot, filled or failed; null if there is no more to do. */
  private @Nullable Slot<B> take() {
    synchronized (input) {
      if (exhausted || !awaitRoom(filled)) {
        return null;
      }
      Slot<B> slot = slot(filled++);
      try {
        if (slot.batch == null) {
          slot.batch = stages.create();
        }
        exhausted = !stages.fill(slot.batch);
        return exhausted ? null : slot;
      } catch (RuntimeException | Error e) {
        exhausted = true;
        slot.failure = e;
        return slot;
      }
    }
  }

  private synchronized boolean awaitRoom(long ticket) {
    while (failure == null && ticket - drained >= ring.size()) {
      try {
        wait();
      } catch (InterruptedException e) {
        throw interrupted(e);
      }
    }
    return failure == null;
  }

  /** Marks a slot as processed, and drains what is due unless another thread is doing so. */
  private void finish(Slot<B> slot) {
    synchronized (this) {
      slot.processed = true;
      if (draining) {
        return;
      }
      draining = true;
    }
    for (B batch = nextToDrain(); batch != null; batch = nextToDrain()) {
      stages.drain(batch);
      synchronized (this) {
        slot(drained++).processed = false;
        notifyAll();
      }
    }
  }

  private synchronized @Nullable B nextToDrain() {
    Slot<B> due = slot(drained);
    if (due.processed && due.failure != null) {
      fail(due.failure);
    }
    draining = due.processed && failure == null;
    return draining ? due.batch : null;
  }

  private synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    notifyAll();
  }

  private Slot<B> slot(long ticket) {
    return ring.get((int) (ticket % ring.size()));
  }

  private static RuntimeException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new IllegalStateException("interrupted", cause);
  }
}
