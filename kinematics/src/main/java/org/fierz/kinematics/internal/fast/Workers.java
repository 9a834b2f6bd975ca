package org.fierz.kinematics.internal.fast;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Shares a few long jobs between the calling thread and others that end with them. */
final class Workers {
  private Workers() {}

  static void run(int threads, int jobs, IntConsumer job) {
    if (threads == 1) {
      for (int i = 0; i < jobs; i++) {
        job.accept(i);
      }
      return;
    }
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < jobs; i = next.getAndIncrement()) {
              job.accept(i);
            }
          } finally {
            next.set(jobs);
          }
        };
    List<CompletableFuture<Void>> others = new ArrayList<>();
    while (others.size() < Math.min(threads, jobs) - 1) {
      others.add(CompletableFuture.runAsync(worker, Workers::start));
    }
    try {
      worker.run();
    } finally {
      others.forEach(Workers::await);
    }
  }

  private static void start(Runnable worker) {
    Thread thread = new Thread(worker, "fierz-point");
    thread.setDaemon(true);
    thread.start();
  }

  private static void await(CompletableFuture<Void> worker) {
    try {
      worker.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
