package org.coreep;

import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coreep.internal.memory.OverBudget;

/**
 * Lets pieces of work that share a memory limit run side by side. One that is refused memory while
 * others run gives all of its own back, waits for them to end, and runs again alone. So work that
 * fits alone never fails for lack of memory, and none waits while holding any.
 */
final class Turns {
  private static final int ALL = Integer.MAX_VALUE;

  /** Not a read-write lock: that takes only 65,535 readers, and each waiting caller is one. */
  private final Semaphore room = new Semaphore(ALL, true);

  private final AtomicLong started = new AtomicLong();
  private final AtomicLong ended = new AtomicLong();

  <T> T take(Deadline deadline, Supplier<T> work) {
    deadline.acquire(room, 1);
    long endedBefore = ended.get();
    started.incrementAndGet();
    try {
      return work.get();
    } catch (RuntimeException e) {
      boolean hadCompany = started.get() - endedBefore > 1;
      if (!hadCompany || !lacksMemory(e)) {
        throw e;
      }
    } finally {
      ended.incrementAndGet();
      room.release();
    }
    deadline.acquire(room, ALL);
    try {
      return work.get();
    } finally {
      room.release(ALL);
    }
  }

  private static boolean lacksMemory(Throwable failure) {
    // The limit on the depth guards against a cycle of causes.
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(16)
        .anyMatch(
            cause ->
                cause instanceof OverBudget
                    || (cause instanceof MemoryLimitException refusal && refusal.mayFitLater()));
  }
}
