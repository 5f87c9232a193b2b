package org.coreep;

import java.util.Iterator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Threads for batches and futures. They end when idle, and never keep the JVM alive. */
final class Workers {
  private static final AtomicInteger MADE = new AtomicInteger();
  private static final int IDLE_SECONDS = 5;

  /**
   * Completes futures, and so runs callers' callbacks. On a worker or the JDK's timer thread, one
   * that waited for another future could hold up the very thread that must complete it.
   */
  private static final Executor CALLBACKS =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          IDLE_SECONDS,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          Workers::daemon);

  private Workers() {}

  static ExecutorService pool(int threads) {
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            threads,
            threads,
            IDLE_SECONDS,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            Workers::daemon);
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
    // Always completed normally, since only that withdraws its timer on JDK 17.
    CompletableFuture<Runnable> ending = new CompletableFuture<>();
    var unusedDelivery = ending.thenAcceptAsync(Runnable::run, CALLBACKS);
    if (deadline != Deadline.NEVER) {
      var unused =
          ending.completeOnTimeout(
              () -> result.completeExceptionally(deadline.exceeded()),
              deadline.remainingNanos(),
              TimeUnit.NANOSECONDS);
    }
    FutureTask<Boolean> task = new FutureTask<>(() -> ending.complete(run(work, result)));
    var unusedStop =
        result.whenComplete(
            (value, failure) -> {
              ending.complete(() -> {});
              task.cancel(true);
            });
    executor.execute(task);
    return result;
  }

  /** Gives each item to a sink on a new thread, and closes the stream however that ends. */
  static <T> CompletableFuture<Long> drain(Stream<T> items, Consumer<? super T> sink) {
    // The interrupt alone would not stop a sink that swallows it.
    AtomicBoolean over = new AtomicBoolean();
    Executor closingAfter =
        task ->
            daemon(
                    () -> {
                      try (items) {
                        task.run();
                      }
                    })
                .start();
    CompletableFuture<Long> result =
        future(
            closingAfter,
            Deadline.NEVER,
            () -> {
              long count = 0;
              try (items) {
                for (Iterator<T> all = items.iterator(); !over.get() && all.hasNext(); count++) {
                  sink.accept(all.next());
                }
              }
              return count;
            });
    var unused = result.whenComplete((count, failure) -> over.set(true));
    return result;
  }

  /** Does the work, and returns what completes its future. */
  private static <T> Runnable run(Supplier<T> work, CompletableFuture<T> result) {
    try {
      T value = work.get();
      return () -> result.complete(value);
    } catch (Throwable failure) {
      return () -> result.completeExceptionally(failure);
    }
  }
}
