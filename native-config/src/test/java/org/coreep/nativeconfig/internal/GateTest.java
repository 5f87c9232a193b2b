package org.coreep.nativeconfig.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class GateTest {
  private final AtomicInteger threads = new AtomicInteger();
  private final AtomicInteger inFlight = new AtomicInteger();
  private final Gate gate = new Gate(3, new Gate.Policy(4, 1), this::setThreads);

  private void setThreads(int count) {
    assertThat(inFlight).as("calls in flight while the thread count changes").hasValue(0);
    threads.set(count);
  }

  @Test
  void aNewcomerWaitsUntilTheLoneComputationGivesUpItsThreads() throws Exception {
    enter();
    gate.reviewThreads(true);
    assertThat(threads).hasValue(4);

    Thread newcomer = new Thread(this::enter);
    newcomer.start();
    while (newcomer.isAlive() && newcomer.getState() != Thread.State.TIMED_WAITING) {
      Thread.onSpinWait();
    }
    assertThat(newcomer.isAlive()).isTrue();
    gate.reviewThreads(true);
    newcomer.join();
    assertThat(threads).hasValue(1);

    gate.leave();
    gate.reviewThreads(true);
    assertThat(threads).hasValue(4);
  }

  @Test
  void aCrowdNeverExceedsThePlacesNorSharesManyThreads() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(40);
    try {
      for (Future<Object> done :
          pool.invokeAll(Collections.nCopies(2000, Executors.callable(this::compute)))) {
        done.get();
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private void compute() {
    enter();
    try {
      for (int call = 0; call < 3; call++) {
        gate.reviewThreads(true);
        int together = inFlight.incrementAndGet();
        assertThat(together).isLessThanOrEqualTo(threads.get() == 1 ? 3 : 1);
        inFlight.decrementAndGet();
      }
    } finally {
      gate.leave();
    }
  }

  @Test
  void aSmallCallOrOneOfManyAnnouncedGetsOneThread() {
    enter();
    gate.reviewThreads(false);
    assertThat(threads).hasValue(1);
    gate.reviewThreads(true);
    assertThat(threads).hasValue(4);
    gate.announce(2);
    gate.reviewThreads(true);
    assertThat(threads).hasValue(1);
    gate.announce(-1);
    gate.reviewThreads(true);
    assertThat(threads).hasValue(4);
  }

  @Test
  void oneWhoGivesUpWaitingLeavesNoTrace() throws Exception {
    enter();
    gate.reviewThreads(true);
    for (int i = 0; i < 5; i++) {
      assertThat(gate.enter(1000)).isFalse();
      Thread.currentThread().interrupt();
      assertThatExceptionOfType(InterruptedException.class).isThrownBy(() -> gate.enter(1000));
    }
    gate.reviewThreads(true);
    assertThat(threads).hasValue(4);
    gate.reviewThreads(false);
    gate.announce(2);
    gate.reviewThreads(true);
    assertThat(List.of(gate.enter(0), gate.enter(0), gate.enter(0)))
        .containsExactly(true, true, false);
  }

  @Test
  void handsOffNeverSetsTheCountNorMakesANewcomerWait() throws Exception {
    threads.set(7);
    gate.adopt(Gate.Policy.HANDS_OFF);
    enter();
    gate.reviewThreads(true);
    assertThat(gate.enter(0)).isTrue();
    gate.reviewThreads(true);
    assertThat(threads).hasValue(7);
  }

  private void enter() {
    try {
      assertThat(gate.enter(Long.MAX_VALUE)).isTrue();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
