package org.coreep.internal.dense;

import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;
import org.coreep.internal.lapack.Side;

/**
 * The last n − t columns of a product of t reflections, I − W V* (Bischof and Van Loan, 1987). With
 * V₂ as the last rows of V, they are [0; I] − W V₂*. A product with them is two large {@code
 * gemm}s, where LAPACK would make several thin passes for each block of reflections.
 */
record BlockReflector(Dense w, Dense lastRows) implements Basis {
  /** From the results of {@code geqrt}. */
  static BlockReflector of(Scope scope, Dense factors, Dense blockReflectors) {
    int n = factors.rows();
    int t = factors.columns();
    Dense w = scope.allocate(n, t);
    try (Scope work = scope.nested()) {
      Dense v = work.copy(factors);
      work.blas().axpy(-1, work.upper(factors.rows(0, t)), v.rows(0, t));
      Entrywise.setDiagonal(v, 1);
      for (int j = 0, width; j < t; j += width) {
        width = Math.min(blockReflectors.rows(), t - j);
        Dense block = w.columns(j, width);
        Dense triangle = work.upper(blockReflectors.view(0, j, width, width));
        work.blas().gemm(Op.PLAIN, v.columns(j, width), Op.PLAIN, triangle, block);
        Dense overlap = work.product(Op.ADJOINT, v.columns(0, j), Op.PLAIN, block);
        work.blas().gemmSubtract(w.columns(0, j), Op.PLAIN, overlap, block);
      }
    }
    return new BlockReflector(w, factors.rows(t, n - t));
  }

  @Override
  public Dense multiply(Scope scope, Side side, Op op, Dense b) {
    int n = w.rows();
    int t = w.columns();
    boolean left = side == Side.LEFT;
    boolean expands = left == (op == Op.PLAIN);
    int size = expands ? n : n - t;
    Dense c = left ? scope.allocate(size, b.columns()) : scope.allocate(b.rows(), size);
    if (expands) {
      scope.blas().laset(lines(side, c, 0, t));
      scope.blas().lacpy(b, lines(side, c, t, n - t));
    } else {
      scope.blas().lacpy(lines(side, b, t, n - t), c);
    }
    Dense first = expands ? lastRows : w;
    Dense second = expands ? w : lastRows;
    try (Scope work = scope.nested()) {
      if (left) {
        work.blas()
            .gemmSubtract(second, Op.ADJOINT, work.product(Op.ADJOINT, b, Op.PLAIN, first), c);
      } else {
        work.blas().gemmSubtract(work.product(b, first), Op.ADJOINT, second, c);
      }
    }
    return c;
  }

  private static Dense lines(Side side, Dense a, int first, int count) {
    return side == Side.LEFT ? a.rows(first, count) : a.columns(first, count);
  }
}
