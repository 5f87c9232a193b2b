package org.coreep.nativeconfig.internal;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntConsumer;

/**
 * Admits one computation per core, in order of arrival, and keeps the BLAS threads as the policy
 * wants them.
 *
 * <p>The thread count is global and must not change under a call in flight. So only a computation
 * that is alone changes it, between two of its calls, and a newcomer waits until it has.
 */
final class Gate {
  /** The BLAS threads for a computation that may have all cores, and for one that may not. */
  record Policy(int alone, int inCompany) {
    private static final int UNKNOWN = 0;

    /** Never sets the count. */
    static final Policy HANDS_OFF = new Policy(UNKNOWN, UNKNOWN);
  }

  private final int capacity;
  private final Semaphore places;
  private final IntConsumer setThreads;
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition changed = lock.newCondition();
  private Policy policy;
  private int running;
  private int joining;
  private int announced;
  private int threads = Policy.UNKNOWN;
  private volatile boolean reviewDue;
  private volatile boolean inCompany;
  private volatile boolean lastGained;

  Gate(int capacity, Policy policy, IntConsumer setThreads) {
    this.capacity = capacity;
    this.places = new Semaphore(capacity, true);
    this.policy = policy;
    this.setThreads = setThreads;
  }

  /** Returns whether there was a place in time. */
  boolean enter(long patienceNanos) throws InterruptedException {
    long start = System.nanoTime();
    if (!places.tryAcquire(patienceNanos, TimeUnit.NANOSECONDS)) {
      return false;
    }
    boolean admitted = false;
    lock.lock();
    try {
      joining++;
      while (running > 0 && threads != policy.inCompany()) {
        reviewDue = true;
        if (changed.awaitNanos(patienceNanos - (System.nanoTime() - start)) <= 0) {
          return false;
        }
      }
      running++;
      admitted = true;
      return true;
    } finally {
      joining--;
      reviewDue = true;
      lock.unlock();
      if (!admitted) {
        places.release();
      }
    }
  }

  /** To be called by an admitted computation while it has no native call in flight. */
  void reviewThreads(boolean gainsFromThreads) {
    if (!reviewDue && (inCompany || gainsFromThreads == lastGained)) {
      return;
    }
    lock.lock();
    try {
      boolean alone = running + joining == 1 && announced <= 1;
      int wanted = alone && gainsFromThreads ? policy.alone() : policy.inCompany();
      if (wanted != threads) {
        setThreads.accept(wanted);
        threads = wanted;
        changed.signalAll();
      }
      lastGained = gainsFromThreads;
      // In company the size of a call changes nothing, so there is no need to come back for it.
      inCompany = !alone;
      reviewDue = false;
    } finally {
      lock.unlock();
    }
  }

  void leave() {
    update(() -> running--);
    places.release();
  }

  /** Counts jobs that are about to compute, so that none takes all threads for a moment. */
  void announce(int jobs) {
    update(() -> announced += jobs);
  }

  /** Waits until no computation runs. */
  void adopt(Policy next) {
    places.acquireUninterruptibly(capacity);
    update(
        () -> {
          policy = next;
          threads = Policy.UNKNOWN;
        });
    places.release(capacity);
  }

  private void update(Runnable change) {
    lock.lock();
    try {
      change.run();
      reviewDue = true;
      changed.signalAll();
    } finally {
      lock.unlock();
    }
  }
}
