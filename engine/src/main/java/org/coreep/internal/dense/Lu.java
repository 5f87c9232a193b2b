package org.coreep.internal.dense;

import java.util.Arrays;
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

  /** The usual limit of threshold pivoting: a pivot stays while no entry below is ten times it. */
  private static final double LARGEST_MULTIPLIER = 10;

  private final Dense factors;
  private final Block pivots;

  /** The steps with the row exchanges {@code done} have been taken on A already. */
  private Lu(Scope scope, Dense a, int[] done) {
    factors = a;
    pivots = scope.arena().ints(steps());
    if (done.length == 0 && steps() <= 2 * PANEL) {
      scope.lapack().getrf2(a, pivots);
    } else {
      factorInPanels(scope, done);
    }
  }

  /** Only the updates are worth several threads, and this way they are calls of their own. */
  private void factorInPanels(Scope scope, int[] done) {
    int[] swaps = Arrays.copyOf(done, steps());
    for (int first = done.length; first < swaps.length; first += PANEL) {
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
    return new Lu(scope, a, new int[0]);
  }

  /**
   * Overwrites K with its factors, where K is this matrix with more rows and columns. The first of
   * the {@code rank} steps with nonzero pivots are taken over, for as long as they suit the new
   * rows.
   */
  public Lu bordered(Scope scope, Dense k, int rank) {
    if (rank <= 2 * PANEL) {
      return inPlace(scope, k);
    }
    int kept;
    try (Scope work = scope.nested()) {
      Dense border = k.view(factors.rows(), 0, k.rows() - factors.rows(), rank);
      kept = leadingRowsWithin(LARGEST_MULTIPLIER, adjointMultipliers(work, border));
      Dense corner = factors.corner(kept, kept);
      Dense right = k.view(0, kept, kept, k.columns() - kept);
      Dense below = k.view(kept, 0, k.rows() - kept, kept);
      work.lapack().laswp(pivots, kept, k);
      work.blas().lacpy(corner, k.corner(kept, kept));
      work.blas().trsm(Triangle.UNIT_LOWER, Op.PLAIN, corner, right);
      Entrywise.adjoint(adjointMultipliers(work, below), below);
      work.blas()
          .gemmSubtract(below, Op.PLAIN, right, k.view(kept, kept, below.rows(), right.columns()));
    }
    return new Lu(scope, k, pivots.toInts(kept));
  }

  /** (B U₁₁⁻¹)*, the adjoint of what the rows of B become in L. */
  private Dense adjointMultipliers(Scope scope, Dense b) {
    Dense multipliers = scope.adjoint(b);
    Dense corner = factors.corner(b.columns(), b.columns());
    scope.blas().trsm(Triangle.UPPER, Op.ADJOINT, corner, multipliers);
    return multipliers;
  }

  private static int leadingRowsWithin(double limit, Dense a) {
    int count = a.rows();
    for (int j = 0; j < a.columns(); j++) {
      int i = 0;
      while (i < count && a.magnitude(i, j) <= limit) {
        i++;
      }
      count = i;
    }
    return count;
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
