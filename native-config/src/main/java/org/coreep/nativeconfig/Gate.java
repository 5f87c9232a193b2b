package org.coreep.nativeconfig;

import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntConsumer;

/**
 * Admits one computation per core, in order of arrival. One that runs alone gets every BLAS thread,
 * and several get one each.
 *
 * <p>The thread count is global and must not change under a call in flight. So only a computation
 * that is alone changes it, between two of its calls, and a newcomer waits until it has.
 */
final class Gate {
  private final Semaphore places;
  private final int allThreads;
  private final IntConsumer setThreads;

  private final ReentrantLock lock = new ReentrantLock();
  private final Condition changed = lock.newCondition();
  private int running;
  private int joining;
  private int threads;
  private volatile boolean reviewDue;

  Gate(int places, int allThreads, IntConsumer setThreads) {
    this.places = new Semaphore(places, true);
    this.allThreads = allThreads;
    this.setThreads = setThreads;
  }

  void enter() {
    places.acquireUninterruptibly();
    lock.lock();
    try {
      joining++;
      while (running > 0 && threads != 1) {
        reviewDue = true;
        changed.awaitUninterruptibly();
      }
      joining--;
      running++;
      reviewDue = true;
    } finally {
      lock.unlock();
    }
  }

  /** To be called by an admitted computation while it has no native call in flight. */
  void reviewThreads() {
    if (!reviewDue) {
      return;
    }
    lock.lock();
    try {
      int wanted = running + joining > 1 ? 1 : allThreads;
      if (wanted != threads) {
        setThreads.accept(wanted);
        threads = wanted;
        changed.signalAll();
      }
      reviewDue = false;
    } finally {
      lock.unlock();
    }
  }

  void leave() {
    lock.lock();
    try {
      running--;
      reviewDue = true;
      changed.signalAll();
    } finally {
      lock.unlock();
    }
    places.release();
  }
}
