package org.coreep;

import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** The time at which a call must give up, if there is one. */
final class Deadline {
  static final Deadline NEVER = new Deadline(0, Long.MAX_VALUE);

  private final long start;
  private final long nanos;

  private Deadline(long start, long nanos) {
    this.start = start;
    this.nanos = nanos;
  }

  /** Counts the timeout of these options from now. */
  static Deadline of(Options options) {
    return options
        .timeout()
        .map(timeout -> new Deadline(System.nanoTime(), TimeUnit.NANOSECONDS.convert(timeout)))
        .orElse(NEVER);
  }

  long remainingNanos() {
    return this == NEVER ? nanos : nanos - (System.nanoTime() - start);
  }

  /** Throws if the thread is interrupted or the time is up. */
  void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted();
    }
    if (remainingNanos() <= 0) {
      throw exceeded();
    }
  }

  void acquire(Semaphore semaphore, int permits) {
    try {
      if (!semaphore.tryAcquire(permits, remainingNanos(), TimeUnit.NANOSECONDS)) {
        throw exceeded();
      }
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  DeadlineExceededException exceeded() {
    return new DeadlineExceededException(
        String.format(
            Locale.ROOT,
            "the call did not end within its timeout of %.3g s",
            (double) nanos / 1e9));
  }

  /** Leaves the thread's interrupt flag set, so that its owner sees it too. */
  static CancellationException interrupted() {
    Thread.currentThread().interrupt();
    return new CancellationException("the call was interrupted");
  }
}
