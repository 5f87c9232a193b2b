package org.coreep.internal.staircase;

import java.util.List;

/**
 * The ranks of the powers.
 *
 * @param ofAW from (AW)^0 to (AW)^ind(AW)
 * @param ofWA from (WA)^0 to (WA)^ind(WA)
 */
public record Ranks(List<Integer> ofAW, List<Integer> ofWA) {
  /** Those of a pair whose core has the size min(m, n). */
  static Ranks full(Pair pair) {
    int rank = Math.min(pair.rows(), pair.columns());
    return new Ranks(ranks(pair.rows(), rank), ranks(pair.columns(), rank));
  }

  private static List<Integer> ranks(int size, int rank) {
    return size == rank ? List.of(size) : List.of(size, rank);
  }

  public int index() {
    return Math.max(ofAW.size(), ofWA.size()) - 1;
  }

  public int rank() {
    return ofWA.get(ofWA.size() - 1);
  }
}
