package org.coreep.internal.staircase;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The rank of one product, and the evidence for it.
 *
 * @param product its name, such as {@code AWA}
 * @param values its relative singular values, in descending order
 * @param contested a relative singular value that is neither clearly noise nor clearly real
 */
public record RankDecision(
    String product, List<Double> values, int rank, OptionalDouble contested) {
  public static RankDecision of(
      String product, double[] values, int rank, OptionalDouble contested) {
    return new RankDecision(product, Arrays.stream(values).boxed().toList(), rank, contested);
  }

  /** The least value that counts; infinite at rank 0. */
  double smallestKept() {
    return rank == 0 ? Double.POSITIVE_INFINITY : values.get(rank - 1);
  }

  /** The greatest value taken for zero; negative if none is. */
  double largestDropped() {
    return dropsAny() ? values.get(rank) : -1;
  }

  RankDecision withDroppedValueContested() {
    return new RankDecision(product, values, rank, OptionalDouble.of(largestDropped()));
  }

  boolean dropsAny() {
    return rank < values.size();
  }

  public boolean isOpen() {
    return contested.isPresent();
  }
}
