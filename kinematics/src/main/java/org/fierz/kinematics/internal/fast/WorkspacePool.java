package org.fierz.kinematics.internal.fast;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.fierz.kinematics.internal.fast.kernel.Kernels;

/** Lends workspaces to threads, and makes a thread wait if memory has no room for another. */
final class WorkspacePool {
  private final Function<Kernels, Workspace> factory;
  private final Semaphore room;
  private final Deque<Workspace> idle = new ArrayDeque<>();

  WorkspacePool(int capacity, Function<Kernels, Workspace> factory) {
    this.factory = factory;
    room = new Semaphore(capacity);
  }

  Workspace take(Kernels kernels) {
    room.acquireUninterruptibly();
    Workspace workspace = null;
    try {
      Workspace used;
      synchronized (this) {
        used = idle.pollLast();
      }
      workspace = used != null && used.kernels == kernels ? used : factory.apply(kernels);
      return workspace;
    } finally {
      if (workspace == null) {
        room.release();
      }
    }
  }

  void give(Workspace workspace) {
    synchronized (this) {
      idle.addLast(workspace);
    }
    room.release();
  }
}
