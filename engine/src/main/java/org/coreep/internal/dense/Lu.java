package org.coreep.internal.dense;

import java.util.Optional;
import java.util.stream.IntStream;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;
import org.coreep.internal.lapack.Triangle;
import org.coreep.internal.memory.Block;

/**
 * A = P L U with partial pivoting. Fast, but pivot growth can spoil it, so its results need a
 * check. Only that of a square matrix can solve.
 */
public final class Lu implements Solver {
  private static final int PANEL = 80;

  private final Dense factors;
  private final Block pivots;

  private Lu(Scope scope, Dense a) {
    factors = a;
    pivots = scope.arena().ints(steps());
    if (steps() <= 2 * PANEL) {
      scope.lapack().getrf2(a, pivots);
    } else {
      factorInPanels(scope);
    }
  }

  /** Only the updates are worth several threads, and this way they are calls of their own. */
  private void factorInPanels(Scope scope) {
    int[] swaps = new int[steps()];
    for (int first = 0; first < swaps.length; first += PANEL) {
      int width = Math.min(PANEL, swaps.length - first);
      Dense rows = factors.rows(first, factors.rows() - first);
      Dense panel = rows.columns(first, width);
      Dense right = rows.columns(first + width, factors.columns() - first - width);
      int below = rows.rows() - width;
      scope.lapack().getrf2(panel, pivots);
      scope.lapack().laswp(pivots, width, rows.columns(0, first));
      scope.lapack().laswp(pivots, width, right);
      scope.blas().trsm(Triangle.UNIT_LOWER, Op.PLAIN, panel.rows(0, width), right.rows(0, width));
      scope
          .blas()
          .gemmSubtract(
              panel.rows(width, below), Op.PLAIN, right.rows(0, width), right.rows(width, below));
      int[] ofPanel = pivots.toInts(width);
      for (int i = 0; i < width; i++) {
        swaps[first + i] = first + ofPanel[i];
      }
    }
    pivots.setInts(swaps);
  }

  /** Overwrites a matrix with its factors. */
  public static Lu inPlace(Scope scope, Dense a) {
    return new Lu(scope, a);
  }

  /** This, unless a pivot is at most {@code least}. */
  public Optional<Lu> ifPivotsExceed(double least) {
    return leadingPivotsAbove(least) == steps() ? Optional.of(this) : Optional.empty();
  }

  @Override
  public void solveInPlace(Scope scope, Dense b) {
    scope.lapack().getrs(Op.PLAIN, factors, pivots, b);
  }

  /** Solves with A*. */
  public Solver adjoint() {
    return (scope, b) -> scope.lapack().getrs(Op.ADJOINT, factors, pivots, b);
  }

  @Override
  public Dense inverse(Scope scope, int size) {
    Dense inverse = scope.copy(factors);
    scope.lapack().getri(inverse, pivots);
    return inverse;
  }

  /** How many pivots come before the first that is at most {@code least}. */
  public int leadingPivotsAbove(double least) {
    int count = 0;
    while (count < steps() && factors.magnitude(count, count) > least) {
      count++;
    }
    return count;
  }

  /** [−U₁₁⁻¹U₁₂; I], which spans the null space if elimination ended after {@code rank} steps. */
  public Dense nullSpace(Scope scope, int rank) {
    int nullity = factors.columns() - rank;
    Dense basis = scope.padded(factors.view(0, rank, rank, nullity), factors.columns(), nullity);
    scope.blas().trsm(Triangle.UPPER, Op.PLAIN, factors.corner(rank, rank), basis.rows(0, rank));
    Entrywise.setDiagonal(basis.rows(rank, nullity), -1);
    return basis;
  }

  /** P [−L₁₁⁻*L₂₁*; I], the same for A*. */
  public Dense leftNullSpace(Scope scope, int rank) {
    int nullity = factors.rows() - rank;
    Dense basis = scope.zeros(factors.rows(), nullity);
    Entrywise.adjoint(factors.view(rank, 0, nullity, rank), basis.rows(0, rank));
    scope
        .blas()
        .trsm(Triangle.UNIT_LOWER, Op.ADJOINT, factors.corner(rank, rank), basis.rows(0, rank));
    Entrywise.setDiagonal(basis.rows(rank, nullity), -1);
    return rowOrder().times(scope, basis);
  }

  private Permutation rowOrder() {
    int[] order = IntStream.range(0, factors.rows()).toArray();
    int[] swaps = pivots.toInts(steps());
    for (int i = 0; i < swaps.length; i++) {
      int held = order[i];
      order[i] = order[swaps[i] - 1];
      order[swaps[i] - 1] = held;
    }
    return new Permutation(order);
  }

  private int steps() {
    return Math.min(factors.rows(), factors.columns());
  }
}
