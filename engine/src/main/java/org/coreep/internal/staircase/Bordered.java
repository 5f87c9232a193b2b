package org.coreep.internal.staircase;

import java.util.Optional;
import org.coreep.internal.dense.Lu;
import org.coreep.internal.dense.Permutation;
import org.coreep.internal.dense.PivotedQr;
import org.coreep.internal.dense.Qr;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Solver;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;
import org.jspecify.annotations.Nullable;

/**
 * A singular m×n matrix, made square and nonsingular by a border of its null spaces:
 *
 * <pre>K = [A, sZ; sN*, 0],   where s = ‖A‖, A N ≈ 0 and Z*A ≈ 0.</pre>
 *
 * <p>K* [x; c] = s [y; e] says that A* x + s N c = s y and Z* x = e. So c = 0 exactly when y is in
 * the range of A*, and x is then a preimage. The border need not be accurate, so the rank behind it
 * is only a guess from an LU: if too high, K is ill-conditioned, and if too low, y = 0 gives c ≠ 0.
 */
final class Bordered {
  /** A relative pivot up to this is guessed to be zero. */
  private static final double ZERO_PIVOT = 1e-9;

  /** A guessed null space must leave a relative residual below this. */
  private static final double ROUGHLY_NULL = 1e-8;

  /**
   * The backward error of an LU whose pivots did not grow, which rises about linearly with its
   * size.
   */
  private static final double HEALTHY = Twins.SHAKE / 2;

  private final Operand a;
  private final int rank;
  private final Dense k;
  private final Solver adjoint;
  private final double condition;
  private final double backwardError;

  private Bordered(Scope scope, Operand a, int rank, Dense k, Lu factors) {
    this.a = a;
    this.rank = rank;
    this.k = k;
    adjoint = factors.adjoint();
    try (Scope work = scope.nested()) {
      Dense probes = Probes.of(work, size());
      Dense x = adjoint.solve(work, probes);
      condition = a.norm() * Probes.norm(work, x);
      backwardError = work.norm(residual(work, probes, x)) / (a.norm() * work.norm(x));
    }
  }

  /** Empty unless the nonzero singular values of A are clearly above {@code cut}. */
  static Optional<Bordered> of(Scope scope, Operand a, double cut) {
    // The columns of most dense matrices are independent as they come, which spares the pivoted QR.
    return scope
        .attempt(attempt -> guess(attempt, a, cut, null))
        .or(() -> scope.attempt(attempt -> afterPivoting(attempt, a, cut)));
  }

  private static Optional<Bordered> afterPivoting(Scope scope, Operand a, double cut) {
    return guess(scope, a, cut, scope.briefly(work -> PivotedQr.of(work, a.matrix()).p()));
  }

  /** Guesses from an LU of A, with its columns in the given order if there is one. */
  private static Optional<Bordered> guess(
      Scope scope, Operand a, double cut, @Nullable Permutation columns) {
    int rank;
    Dense z;
    Dense n;
    Lu factors;
    try (Scope work = scope.nested()) {
      Lu lu =
          columns == null
              ? a.lu(work)
              : Lu.inPlace(work, columns.ofColumns(work, a.matrix(), Op.PLAIN));
      rank = lu.leadingPivotsAbove(ZERO_PIVOT * a.norm());
      Dense found = lu.nullSpace(work, rank);
      Dense nullSpace = columns == null ? found : columns.times(work, found);
      Dense sample = work.product(nullSpace, Probes.of(work, nullSpace.columns()));
      if (!(work.norm(work.product(a.matrix(), sample))
          <= ROUGHLY_NULL * a.norm() * work.norm(sample))) {
        return Optional.empty();
      }
      n = Qr.orthonormalised(scope, nullSpace);
      z = Qr.orthonormalised(scope, lu.leftNullSpace(work, rank));
      Dense k = assemble(scope, a, z, n);
      factors = columns == null ? lu.bordered(scope, k, rank) : Lu.inPlace(scope, k);
    }
    // K is assembled anew, so that it is never held together with both sets of factors.
    return Optional.of(new Bordered(scope, a, rank, assemble(scope, a, z, n), factors))
        .filter(
            found ->
                found.condition * cut < 1
                    && found.backwardError < HEALTHY * (1 + found.size() / 256.0));
  }

  private static Dense assemble(Scope scope, Operand a, Dense z, Dense n) {
    Dense matrix = a.matrix();
    int size = matrix.rows() + n.columns();
    Dense k = scope.padded(matrix, size, size);
    scope.blas().axpy(a.norm(), z, k.view(0, matrix.columns(), z.rows(), z.columns()));
    try (Scope work = scope.nested()) {
      work.blas().axpy(a.norm(), work.adjoint(n), k.view(matrix.rows(), 0, n.columns(), n.rows()));
    }
    return k;
  }

  Operand operand() {
    return a;
  }

  int rank() {
    return rank;
  }

  /** The rows of K. */
  int size() {
    return a.matrix().rows() + a.matrix().columns() - rank;
  }

  /** An estimate, on the high side, of ‖A‖‖A†‖. */
  double condition() {
    return condition;
  }

  /**
   * Overwrites [y; e] with [x; c]. The rounding of a large LU is as strong as the twins' noise, so
   * the first {@code refined} columns, which must be clearly better than theirs, get a step of
   * refinement.
   */
  void solveInPlace(Scope parent, Dense sides, int refined) {
    try (Scope scope = parent.nested()) {
      scope.blas().scal(a.norm(), sides);
      Dense given = scope.copy(sides.columns(0, refined));
      adjoint.solveInPlace(scope, sides);
      Dense x = sides.columns(0, refined);
      scope.blas().axpy(1, adjoint.solve(scope, residual(scope, given, x)), x);
    }
  }

  private Dense residual(Scope scope, Dense sides, Dense x) {
    return scope.difference(sides, scope.product(Op.ADJOINT, k, Op.PLAIN, x));
  }
}
