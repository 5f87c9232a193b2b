package org.coreep.testing;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.coreep.CoreEp;
import org.coreep.Options;
import org.coreep.Progress;
import org.coreep.nativeconfig.OpenBlas;
import org.coreep.nativeconfig.internal.Admission;

/** A listener that holds calls at their first step, until it is closed or they are interrupted. */
public final class Pause implements Consumer<Progress>, AutoCloseable {
  private final CountDownLatch arrived;
  private final CountDownLatch released = new CountDownLatch(1);

  public Pause(int calls) {
    arrived = new CountDownLatch(calls);
  }

  /** How many calls can compute at once. */
  public static int cores() {
    OpenBlas.load();
    return Admission.places();
  }

  /** Runs something while other calls hold every core. */
  public static void withEveryCoreTaken(Action action) throws Exception {
    List<? extends Waits.Running<?>> holders;
    try (Pause pause = new Pause(cores())) {
      holders =
          Stream.generate(
                  () -> Waits.start(() -> CoreEp.inverse(Grids.realDiagonal(1), pause.options())))
              .limit(cores())
              .toList();
      pause.awaitArrival();
      action.run();
    }
    for (Waits.Running<?> holder : holders) {
      holder.get();
    }
  }

  /** A part of a test. */
  public interface Action {
    void run() throws Exception;
  }

  public Options options() {
    return Options.defaults().withListener(this);
  }

  public void awaitArrival() throws InterruptedException {
    arrived.await();
  }

  @Override
  public void accept(Progress progress) {
    if (progress.step() == 1) {
      arrived.countDown();
      Waits.await(released);
    }
  }

  @Override
  public void close() {
    released.countDown();
  }
}
