package org.coreep.testing;

import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waiting for a state, however long it takes. JUnit's timeout ends a wait that is in vain. */
public final class Waits {
  private static final long POLL_NANOS = 100_000;

  private Waits() {}

  /** Work on a thread of its own. */
  public static final class Running<T> extends FutureTask<T> {
    private final Thread thread = new Thread(this);

    private Running(Callable<T> work) {
      super(work);
      thread.setDaemon(true);
    }

    public void interrupt() {
      thread.interrupt();
    }

    /** Returns once the thread is parked in a queue. */
    public Running<T> parked() {
      until(() -> isDone() || LockSupport.getBlocker(thread) != null);
      return this;
    }
  }

  public static <T> Running<T> start(Callable<T> work) {
    Running<T> running = new Running<>(work);
    running.thread.start();
    return running;
  }

  public static void until(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      if (Thread.currentThread().isInterrupted()) {
        throw new AssertionError("the awaited state never came");
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  /** Collects garbage until the condition holds. */
  public static void collectingUntil(BooleanSupplier condition) {
    until(
        () -> {
          System.gc();
          return condition.getAsBoolean();
        });
  }

  /** Returns false, with the flag left set, if it is interrupted first. */
  public static boolean await(CountDownLatch latch) {
    try {
      latch.await();
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
