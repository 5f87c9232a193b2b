package org.coreep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.coreep.internal.call.Deadline;
import org.coreep.internal.call.MemoryRetry;
import org.coreep.testing.Waits;
import org.junit.jupiter.api.Test;

class MemoryRetryTest {
  private final MemoryRetry retry = new MemoryRetry(ApiExceptions.INSTANCE);
  private final AtomicInteger attempts = new AtomicInteger();
  private final CountDownLatch release = new CountDownLatch(1);

  private Supplier<Integer> failingOnce(RuntimeException failure) {
    return () -> {
      if (attempts.incrementAndGet() == 1) {
        throw failure;
      }
      return attempts.get();
    };
  }

  private static MemoryLimitException refusal(boolean mayFitLater) {
    return new MemoryLimitException("no room", mayFitLater);
  }

  private void startOtherWork() {
    var unused = Waits.start(() -> retry.run(Deadline.NEVER, () -> Waits.await(release))).parked();
  }

  @Test
  void workRefusedBesideOtherWorkRunsAgainAloneAndAheadOfNewcomers() throws Exception {
    startOtherWork();
    Supplier<Integer> work = failingOnce(new RuntimeException(refusal(true)));
    var refused = Waits.start(() -> retry.run(Deadline.NEVER, work)).parked();
    var newcomer = Waits.start(() -> retry.run(Deadline.NEVER, attempts::get)).parked();
    assertThat(attempts).hasValue(1);
    release.countDown();
    assertThat(refused.get()).isEqualTo(2);
    assertThat(newcomer.get()).isEqualTo(2);
  }

  @Test
  void workIsNotRepeatedInVain() {
    MemoryLimitException alone = refusal(true);
    assertThatThrownBy(() -> retry.run(Deadline.NEVER, failingOnce(alone))).isSameAs(alone);
    attempts.set(0);
    startOtherWork();
    MemoryLimitException tooLarge = refusal(false);
    assertThatThrownBy(() -> retry.run(Deadline.NEVER, failingOnce(tooLarge))).isSameAs(tooLarge);
    release.countDown();
  }

  @Test
  void givingUpTheWaitLetsOthersIn() {
    startOtherWork();
    Deadline brief = CallBuilder.deadline(Options.defaults().withTimeout(Duration.ofMillis(20)));
    assertThatExceptionOfType(DeadlineExceededException.class)
        .isThrownBy(() -> retry.run(brief, failingOnce(refusal(true))));
    assertThat(retry.run(Deadline.NEVER, attempts::get)).isOne();
    release.countDown();
  }

  /** Nested calls stand in for as many virtual threads. */
  @Test
  void takesMoreCallersThanAReadWriteLockWould() throws Exception {
    FutureTask<Integer> deep = new FutureTask<>(() -> nest(70_000));
    new Thread(null, deep, "large stack", 128L << 20).start();
    assertThat(deep.get()).isEqualTo(70_000);
  }

  private int nest(int depth) {
    return depth == 0 ? 0 : retry.run(Deadline.NEVER, () -> 1 + nest(depth - 1));
  }
}
