package org.fierz.events.parallel;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Works on a stream in parallel, keeping its order, in bounded memory. The calling thread hands
 * tasks to a pool, and takes their results in turn from a short queue.
 *
 * <p>If a step throws, all earlier results are taken and no later one is, and the run throws the
 * same exception. So neither results nor errors depend on the number of threads.
 *
 * @since 0.2
 */
public final class Pipeline {
  /** Spare tasks let a thread go on while an earlier, slower one holds up the output. */
  private static final int TASKS_PER_THREAD = 3;

  /**
   * Work on a few batches that go round.
   *
   * @param <B> a reusable batch
   */
  public interface Stages<B> {
    /** Makes an empty batch. */
    B create();

    /** Puts the next input in a batch, or returns false at the end. On the calling thread. */
    boolean fill(B batch);

    /** Does the work. Many threads at once, each with its own batch. */
    void process(B batch);

    /** Takes the results, in the order of filling. On the calling thread. */
    void drain(B batch);
  }

  /** Hands out tasks, and then null. */
  private interface Tasks<R> {
    @Nullable Supplier<R> next();
  }

  private Pipeline() {}

  /** Runs to the end of the input, processing on {@code threads} threads. */
  public static <B> void run(int threads, Stages<B> stages) {
    Queue<B> spare = new ArrayDeque<>();
    Tasks<B> tasks =
        () -> {
          B batch = spare.isEmpty() ? stages.create() : spare.remove();
          if (!stages.fill(batch)) {
            return null;
          }
          return () -> {
            stages.process(batch);
            return batch;
          };
        };
    run(
        threads,
        tasks,
        batch -> {
          stages.drain(batch);
          spare.add(batch);
        });
  }

  /** Does the tasks 0 to {@code count - 1}, and hands on their results in that order. */
  public static <R> void run(int threads, long count, LongFunction<R> work, Consumer<R> results) {
    long[] next = {0};
    Tasks<R> tasks =
        () -> {
          long task = next[0]++;
          return task < count ? () -> work.apply(task) : null;
        };
    run(count == 1 ? 1 : threads, tasks, results);
  }

  private static <R> void run(int threads, Tasks<R> tasks, Consumer<R> results) {
    if (threads == 1) {
      for (Supplier<R> task = tasks.next(); task != null; task = tasks.next()) {
        results.accept(task.get());
      }
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads, Pipeline::worker);
    Queue<Future<R>> underWay = new ArrayDeque<>();
    try {
      while (submit(tasks, pool, underWay)) {
        while (!underWay.isEmpty()
            && (underWay.size() >= TASKS_PER_THREAD * threads || underWay.element().isDone())) {
          results.accept(result(underWay.remove()));
        }
      }
      while (!underWay.isEmpty()) {
        results.accept(result(underWay.remove()));
      }
    } finally {
      stop(pool);
    }
  }

  /** Returns false at the end. A failure to get a task waits its turn in the queue. */
  private static <R> boolean submit(Tasks<R> tasks, ExecutorService pool, Queue<Future<R>> queue) {
    try {
      Supplier<R> task = tasks.next();
      return task != null && queue.add(pool.submit(task::get));
    } catch (RuntimeException e) {
      queue.add(CompletableFuture.failedFuture(e));
      return false;
    }
  }

  private static <R> R result(Future<R> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  /** Waits for the tasks that have begun, so that none outlives what it works on. */
  private static void stop(ExecutorService pool) {
    pool.shutdownNow();
    try {
      pool.awaitTermination(Long.MAX_VALUE, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static Thread worker(Runnable work) {
    Thread thread = new Thread(work, "fierz-worker");
    thread.setDaemon(true);
    return thread;
  }
}
