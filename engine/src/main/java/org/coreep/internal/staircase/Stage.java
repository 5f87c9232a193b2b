package org.coreep.internal.staircase;

import org.coreep.internal.dense.Basis;
import org.coreep.internal.dense.Qr;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Solver;
import org.coreep.internal.dense.Svd;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a pair part-way down the staircase: A V = U a and W U = V w. A null basis is the
 * identity, and so is a null weight.
 */
record Stage(@Nullable Dense u, @Nullable Dense v, Dense a, @Nullable Dense w) {
  static Stage of(Pair pair) {
    Operand w = pair.w();
    return new Stage(null, null, pair.a().matrix(), w == null ? null : w.matrix());
  }

  /**
   * Narrows U to the range of a, and swaps the two matrices. All of the new stage belongs to {@code
   * scope}, so this one can be freed.
   */
  Stage next(Scope scope, Svd ofA, int rank) {
    try (Scope work = scope.nested()) {
      // Rotating a space that is kept whole would only add rounding errors.
      return (rank == a.rows() ? this : restricted(work, ofA.range(work, rank))).exchanged(scope);
    }
  }

  /** With Q a basis of the range of a: U becomes U Q, a becomes Q* a, and w becomes w Q. */
  private Stage restricted(Scope scope, Dense q) {
    Dense nextU = u == null ? q : scope.product(u, q);
    Dense nextA = scope.product(Op.ADJOINT, q, Op.PLAIN, a);
    return w == null
        ? new Stage(nextU, nextU, scope.product(nextA, q), null)
        : new Stage(nextU, v, nextA, scope.product(w, q));
  }

  private Stage exchanged(Scope scope) {
    Dense copyOfU = copy(scope, u);
    return w == null
        ? new Stage(copyOfU, copyOfU, scope.copy(a), null)
        : new Stage(copy(scope, v), copyOfU, scope.copy(w), scope.copy(a));
  }

  /** For the last stage, whose a and w are square and nonsingular. */
  Core toCore(Scope scope) {
    Solver w1 = w == null ? Solver.IDENTITY : Qr.of(scope, w).solver();
    return new Core(a.rows(), basis(u), basis(v), Qr.of(scope, a).solver(), w1);
  }

  private static Basis basis(@Nullable Dense q) {
    return q == null ? Basis.IDENTITY : Basis.of(q);
  }

  private static @Nullable Dense copy(Scope scope, @Nullable Dense q) {
    return q == null ? null : scope.copy(q);
  }
}
