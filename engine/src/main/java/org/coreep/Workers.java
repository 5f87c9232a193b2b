package org.coreep;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Threads for batches and futures. They end when idle, and never keep the JVM alive. */
final class Workers {
  private static final AtomicInteger MADE = new AtomicInteger();

  private Workers() {}

  static ExecutorService pool(int threads) {
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            threads, threads, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Workers::daemon);
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }

  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "coreep-" + MADE.incrementAndGet());
    thread.setDaemon(true);
    return thread;
  }

  /** A future that interrupts its work when it is cancelled or its deadline passes. */
  static <T> CompletableFuture<T> future(Executor executor, Deadline deadline, Supplier<T> work) {
    CompletableFuture<T> result = new CompletableFuture<>();
    AtomicBoolean finished = new AtomicBoolean();
    FutureTask<T> task =
        new FutureTask<>(work::get) {
          @Override
          protected void set(T value) {
            finished.set(true);
            result.complete(value);
            super.set(value);
          }

          @Override
          protected void setException(Throwable failure) {
            finished.set(true);
            result.completeExceptionally(failure);
            super.setException(failure);
          }
        };
    CompletableFuture<Boolean> timer = new CompletableFuture<>();
    if (deadline != Deadline.NEVER) {
      var unused =
          timer
              .completeOnTimeout(true, deadline.remainingNanos(), TimeUnit.NANOSECONDS)
              .thenAccept(
                  late -> {
                    if (late) {
                      result.completeExceptionally(deadline.exceeded());
                    }
                  });
    }
    var unused =
        result.whenComplete(
            (value, failure) -> {
              timer.complete(false);
              if (!finished.get()) {
                task.cancel(true);
              }
            });
    executor.execute(task);
    return result;
  }
}
