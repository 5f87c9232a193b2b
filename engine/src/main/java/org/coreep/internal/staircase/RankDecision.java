package org.coreep.internal.staircase;

import java.util.OptionalDouble;

/**
 * The rank of one product, and the evidence for it.
 *
 * @param product its name, such as {@code AWA}
 * @param smallestKept the least relative singular value that counts; infinite at rank 0
 * @param largestDropped the greatest relative singular value taken for zero; negative if none is
 * @param contested a relative singular value that is neither clearly noise nor clearly real
 */
record RankDecision(
    String product,
    int rank,
    double smallestKept,
    double largestDropped,
    OptionalDouble contested) {
  static RankDecision of(String product, double[] values, int rank, OptionalDouble contested) {
    double smallestKept = rank == 0 ? Double.POSITIVE_INFINITY : values[rank - 1];
    return new RankDecision(
        product, rank, smallestKept, rank < values.length ? values[rank] : -1, contested);
  }

  RankDecision withDroppedValueContested() {
    return new RankDecision(
        product, rank, smallestKept, largestDropped, OptionalDouble.of(largestDropped));
  }

  boolean dropsAny() {
    return largestDropped >= 0;
  }

  boolean isOpen() {
    return contested.isPresent();
  }
}
