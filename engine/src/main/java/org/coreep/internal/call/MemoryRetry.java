package org.coreep.internal.call;

import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coreep.internal.memory.OverBudget;

/**
 * Retries work alone if it ran out of memory while other work ran. So work that fits the limit by
 * itself never fails for lack of memory. It holds no memory while it waits, so it cannot deadlock.
 */
public final class MemoryRetry {
  private static final int ALL = Integer.MAX_VALUE;

  /**
   * A first attempt holds one permit, and a retry holds all. A read-write lock would allow only
   * 65,535 first attempts, and every caller that waits for a core is one.
   */
  private final Semaphore permits = new Semaphore(ALL, true);

  private final AtomicLong started = new AtomicLong();
  private final AtomicLong ended = new AtomicLong();

  private final ExceptionFactory exceptions;

  public MemoryRetry(ExceptionFactory exceptions) {
    this.exceptions = exceptions;
  }

  /** The work may run twice, so it must free all its memory when it fails. */
  public <T> T run(Deadline deadline, Supplier<T> work) {
    deadline.acquire(permits, 1);
    long endedBefore = ended.get();
    started.incrementAndGet();
    try {
      return work.get();
    } catch (RuntimeException e) {
      boolean overlapped = started.get() - endedBefore > 1;
      if (!overlapped || !lacksMemory(e)) {
        throw e;
      }
    } finally {
      ended.incrementAndGet();
      permits.release();
    }
    deadline.acquire(permits, ALL);
    try {
      return work.get();
    } finally {
      permits.release(ALL);
    }
  }

  private boolean lacksMemory(Throwable failure) {
    // The limit on the depth guards against a cycle of causes.
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(16)
        .anyMatch(cause -> cause instanceof OverBudget || exceptions.mayFitLater(cause));
  }
}
