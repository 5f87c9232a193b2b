package org.coreep.internal.call;

import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** The time at which a call must give up, if there is one. */
public final class Deadline {
  public static final Deadline NEVER = new Deadline(0, Long.MAX_VALUE, IllegalStateException::new);

  private final long start;
  private final long nanos;
  private final Function<String, RuntimeException> exception;

  private Deadline(long start, long nanos, Function<String, RuntimeException> exception) {
    this.start = start;
    this.nanos = nanos;
    this.exception = exception;
  }

  /** Counts a timeout from now. */
  public static Deadline after(Duration timeout, ExceptionFactory exceptions) {
    return new Deadline(
        System.nanoTime(), TimeUnit.NANOSECONDS.convert(timeout), exceptions::deadlineExceeded);
  }

  public long remainingNanos() {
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

  /** Waits for the permits, and throws like {@link #check} if the wait is cut short. */
  void acquire(Semaphore semaphore, int permits) {
    try {
      if (!semaphore.tryAcquire(permits, remainingNanos(), TimeUnit.NANOSECONDS)) {
        throw exceeded();
      }
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  RuntimeException exceeded() {
    return exception.apply(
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
