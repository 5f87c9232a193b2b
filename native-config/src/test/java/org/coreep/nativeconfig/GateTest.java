package org.coreep.nativeconfig;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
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
  private final Gate gate = new Gate(3, 4, this::setThreads);

  private void setThreads(int count) {
    assertThat(inFlight).as("calls in flight while the thread count changes").hasValue(0);
    threads.set(count);
  }

  @Test
  void aNewcomerWaitsUntilTheLoneComputationGivesUpItsThreads() throws Exception {
    gate.enter();
    gate.reviewThreads();
    assertThat(threads).hasValue(4);

    Thread newcomer = new Thread(gate::enter);
    newcomer.start();
    while (newcomer.isAlive() && newcomer.getState() != Thread.State.WAITING) {
      Thread.onSpinWait();
    }
    assertThat(newcomer.isAlive()).isTrue();
    gate.reviewThreads();
    newcomer.join();
    assertThat(threads).hasValue(1);

    gate.leave();
    gate.reviewThreads();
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
    gate.enter();
    try {
      for (int call = 0; call < 3; call++) {
        gate.reviewThreads();
        int together = inFlight.incrementAndGet();
        assertThat(together).isLessThanOrEqualTo(threads.get() == 1 ? 3 : 1);
        inFlight.decrementAndGet();
      }
    } finally {
      gate.leave();
    }
  }
}
