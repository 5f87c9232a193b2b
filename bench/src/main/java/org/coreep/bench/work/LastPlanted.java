package org.coreep.bench.work;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers one problem. Each trial asks for its operands anew, and planting a large problem takes
 * longer than solving it.
 */
final class LastPlanted {
  private record Entry(Input input, long seed, Operands operands) {}

  private static @Nullable Entry last;

  private LastPlanted() {}

  static synchronized Operands get(Input input, long seed, Supplier<Operands> planter) {
    if (last == null || !last.input.equals(input) || last.seed != seed) {
      // The heap need not hold both.
      last = null;
      last = new Entry(input, seed, planter.get());
    }
    return last.operands;
  }
}
