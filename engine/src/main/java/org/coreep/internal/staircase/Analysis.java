package org.coreep.internal.staircase;

import java.util.List;
import java.util.function.Supplier;

/**
 * All that is known of a pair before X is formed.
 *
 * @param ranksAW the ranks of (AW)^0 to (AW)^ind(AW)
 * @param ranksWA the ranks of (WA)^0 to (WA)^ind(WA)
 * @param errorEstimate of the relative error of X; finite, and at least 1 if undecided
 * @param undecided whether a rank decision stayed open
 * @param cause why the estimate is as large as it is, for a user who finds it too large
 */
public record Analysis(
    Core core,
    List<Integer> ranksAW,
    List<Integer> ranksWA,
    double errorEstimate,
    boolean undecided,
    Supplier<String> cause) {

  /** The analysis of a pair whose core has the size min(m, n). */
  static Analysis ofFullRank(Pair pair, Core core, double errorEstimate) {
    return new Analysis(
        core,
        ranks(pair.rows(), core.rank()),
        ranks(pair.columns(), core.rank()),
        errorEstimate,
        false,
        Advice::onlyRounding);
  }

  private static List<Integer> ranks(int size, int rank) {
    return size == rank ? List.of(size) : List.of(size, rank);
  }
}
