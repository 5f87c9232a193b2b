package org.coreep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.coreep.nativeconfig.OpenBlas;
import org.coreep.nativeconfig.internal.Admission;
import org.jspecify.annotations.Nullable;

/**
 * Runs a task on the items of a stream, a few at a time, and gives the outcomes in order. One
 * thread reads it, but any may close it.
 */
final class Batch<T, R> extends Spliterators.AbstractSpliterator<Outcome<R>> {
  /** Items in flight for each worker: enough to keep all busy behind one slow item. */
  private static final int LOOKAHEAD = 4;

  /** The longest that an outcome waits for later ones. */
  private static final long GATHERING_MILLIS = 2;

  private final Iterator<? extends T> items;
  private final Function<? super T, R> task;
  private final int jobs;
  private final ExecutorService pool;
  private final Turns turns = new Turns();
  private final Queue<Future<Outcome<R>>> inFlight = new ConcurrentLinkedQueue<>();
  private final Set<Thread> working = ConcurrentHashMap.newKeySet();
  private @Nullable RuntimeException sourceFailure;
  private boolean drained;
  private volatile boolean stopped;

  private Batch(Iterator<? extends T> items, int jobs, Function<? super T, R> task) {
    super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
    this.items = items;
    this.jobs = jobs;
    this.task = task;
    pool = Workers.pool(jobs);
  }

  static <T, R> Stream<Outcome<R>> of(
      Stream<? extends T> items, int mostAtOnce, Function<? super T, R> task) {
    if (mostAtOnce < 1) {
      throw new IllegalArgumentException(
          "a batch must run at least 1 job at a time, not " + mostAtOnce);
    }
    OpenBlas.load();
    Batch<T, R> batch =
        new Batch<>(items.iterator(), Math.min(mostAtOnce, Admission.places()), task);
    return StreamSupport.stream(batch, false).onClose(batch::stop).onClose(items::close);
  }

  @Override
  public boolean tryAdvance(Consumer<? super Outcome<R>> action) {
    Admission.requireNone();
    Outcome<R> outcome = jobs == 1 ? nextOnThisThread() : nextFromWorkers();
    if (outcome != null) {
      action.accept(outcome);
    }
    return outcome != null;
  }

  /** Splitting would buffer outcomes without bound, and the work is parallel as it is. */
  @Override
  public @Nullable Spliterator<Outcome<R>> trySplit() {
    return null;
  }

  private @Nullable Outcome<R> nextOnThisThread() {
    Deadline.NEVER.check();
    requireRunning();
    if (!items.hasNext()) {
      return null;
    }
    T item = items.next();
    Outcome<R> outcome = Outcome.of(() -> task.apply(item));
    Deadline.NEVER.check();
    return outcome;
  }

  private @Nullable Outcome<R> nextFromWorkers() {
    fill();
    Future<Outcome<R>> next = inFlight.peek();
    requireRunning();
    if (next == null) {
      pool.shutdown();
      if (sourceFailure != null) {
        throw sourceFailure;
      }
      return null;
    }
    try {
      // A future that is done does not look at the flag.
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      if (!next.isDone()) {
        awaitSeveral();
      }
      Outcome<R> outcome = next.get();
      inFlight.poll();
      return outcome;
    } catch (InterruptedException e) {
      stop();
      throw Deadline.interrupted();
    } catch (CancellationException e) {
      throw closed();
    } catch (ExecutionException e) {
      stop();
      throw e.getCause() instanceof Error error ? error : new AssertionError(e);
    }
  }

  /** Waking the reader takes a core from a worker, which small tasks cannot afford each time. */
  private void awaitSeveral() throws InterruptedException {
    Future<Outcome<R>> later =
        inFlight.stream().skip(LOOKAHEAD * jobs / 2).findFirst().orElse(null);
    try {
      if (later != null) {
        later.get(GATHERING_MILLIS, TimeUnit.MILLISECONDS);
      }
    } catch (ExecutionException | TimeoutException ignored) {
      // That outcome is dealt with in its turn.
    }
  }

  /** A failure of the source waits until the outcomes before it have been given. */
  private void fill() {
    try {
      while (!drained && !stopped && inFlight.size() < LOOKAHEAD * jobs) {
        drained = !items.hasNext();
        if (!drained) {
          submit(items.next());
        }
      }
    } catch (RuntimeException e) {
      sourceFailure = e;
      drained = true;
    }
  }

  private synchronized void submit(T item) {
    if (stopped) {
      return;
    }
    FutureTask<Outcome<R>> job =
        new FutureTask<>(() -> work(item)) {
          @Override
          protected void done() {
            Admission.announce(-1);
          }
        };
    Admission.announce(1);
    inFlight.add(job);
    pool.execute(job);
  }

  private Outcome<R> work(T item) {
    working.add(Thread.currentThread());
    try {
      return Outcome.of(() -> turns.take(Deadline.NEVER, () -> task.apply(item)));
    } finally {
      working.remove(Thread.currentThread());
    }
  }

  private void requireRunning() {
    if (stopped) {
      throw closed();
    }
  }

  /** An early end must not pass for the last outcome. */
  private IllegalStateException closed() {
    stop();
    return new IllegalStateException("the batch is closed");
  }

  /**
   * Returns once the tasks have ended, so that none holds memory or writes after that. A task that
   * closes its own batch cannot wait for that.
   */
  private void stop() {
    synchronized (this) {
      stopped = true;
      // From the back, so that no worker set free finds a job still to be cancelled.
      List<Future<Outcome<R>>> all = new ArrayList<>(inFlight);
      Collections.reverse(all);
      all.forEach(job -> job.cancel(true));
      inFlight.clear();
      pool.shutdown();
    }
    if (!working.contains(Thread.currentThread())) {
      awaitWorkers();
    }
  }

  private void awaitWorkers() {
    boolean interrupted = Thread.interrupted();
    while (!pool.isTerminated()) {
      try {
        var unused = pool.awaitTermination(1, TimeUnit.DAYS);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
