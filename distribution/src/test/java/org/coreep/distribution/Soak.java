package org.coreep.distribution;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coreep.Engine;
import org.coreep.Outcome;

/** The program of scripts/soak. It fails if resident memory grows, or if any call ends wrongly. */
final class Soak {
  private static final int CALLS_IN_A_ROUND = 10_000;
  private static final int ROUNDS = 10;

  /** Until then, compiled code and the engine's cache are still growing. */
  private static final int WARM_UP_ROUNDS = 2;

  /** A leak of 21 bytes a call would exceed this. */
  private static final double MOST_GROWTH_MIB = 2;

  private Soak() {}

  public static void main(String[] arguments) throws IOException {
    double[] resident = new double[ROUNDS + 1];
    try (Engine engine = Engine.builder().memoryLimit(SoakCalls.MEMORY_LIMIT).build()) {
      List<Runnable> calls = new SoakCalls(engine).all();
      for (int round = 1 - WARM_UP_ROUNDS; round <= ROUNDS; round++) {
        runRound(engine, calls);
        if (round >= 0) {
          resident[round] = residentMib();
          System.out.printf(
              "%,7d calls: %5.1f MiB resident, with %.1f MiB in the engine's cache%n",
              round * CALLS_IN_A_ROUND, resident[round], engine.cachedMemory() / 1048576.0);
        }
      }
    }
    double growth = resident[ROUNDS] - resident[0];
    System.out.printf("growth: %.1f MiB, of at most %.0f%n", growth, MOST_GROWTH_MIB);
    System.exit(growth <= MOST_GROWTH_MIB ? 0 : 1);
  }

  /** Each round is a batch, so threads come and go as they do in a service. */
  private static void runRound(Engine engine, List<Runnable> calls) {
    try (Stream<Outcome<Integer>> outcomes =
        engine.batch(
            IntStream.range(0, CALLS_IN_A_ROUND).boxed(),
            Integer.MAX_VALUE,
            number -> {
              calls.get(number % calls.size()).run();
              return number;
            })) {
      outcomes.forEach(Outcome::get);
    }
    if (engine.memoryInUse() != 0) {
      throw new AssertionError(engine.memoryInUse() + " bytes are still in use");
    }
  }

  private static double residentMib() throws IOException {
    String pid = Long.toString(ProcessHandle.current().pid());
    Process ps = new ProcessBuilder("ps", "-o", "rss=", "-p", pid).start();
    return Long.parseLong(new String(ps.getInputStream().readAllBytes(), US_ASCII).strip())
        / 1024.0;
  }
}
