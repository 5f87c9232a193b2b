package org.coreep.internal.staircase;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.coreep.internal.dense.Basis;
import org.coreep.internal.dense.Lu;
import org.coreep.internal.dense.Qr;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Solver;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;

/**
 * The fast path, for a core of the largest size t = min(m, n): one QR of the taller matrix, and LU
 * of what is left. It gives up unless every rank is clear and a residual confirms the factors.
 */
final class FullRank {
  /** Up to here the error is small enough for a first-order estimate to hold. */
  static final double LARGEST_ESTIMATE = 1e-4;

  /** Covers the chance that probes underestimate the norm of an inverse. */
  private static final double TOLERANCE_MARGIN = 10;

  /** The factors, and the first-order error that comes from turning U or V. */
  private record Candidate(Core core, ToDoubleFunction<Sensitivity> turningError) {}

  private FullRank() {}

  static Optional<Analysis> analyze(Scope scope, Pair pair, OptionalDouble tolerance) {
    if (pair.a().norm() == 0) {
      return Optional.empty();
    }
    scope.step("factoring as a problem of full rank");
    double cut =
        tolerance.isPresent()
            ? TOLERANCE_MARGIN * tolerance.getAsDouble()
            : 2 * TwinRule.MARGIN * pair.roundingLevel();
    return factor(scope, pair).flatMap(candidate -> certify(scope, pair, candidate, cut));
  }

  private static Optional<Candidate> factor(Scope scope, Pair pair) {
    Dense a = pair.a().matrix();
    Operand w = pair.w();
    if (w == null || a.rows() == a.columns()) {
      Optional<Solver> w1 =
          w == null ? Optional.of(Solver.IDENTITY) : lu(scope, scope.copy(w.matrix()));
      return w1.flatMap(solver -> square(scope, a, solver));
    }
    return a.rows() < a.columns() ? wide(scope, a, w.matrix()) : tall(scope, a, w.matrix());
  }

  /** U = V = I. */
  private static Optional<Candidate> square(Scope scope, Dense a, Solver w1) {
    return lu(scope, scope.copy(a))
        .map(a1 -> new Core(a.rows(), Basis.IDENTITY, Basis.IDENTITY, a1, w1))
        .map(core -> new Candidate(core, sensitivity -> 0));
  }

  /** U = I, W = V W₁ by QR, and A₁ = A V. */
  private static Optional<Candidate> wide(Scope scope, Dense a, Dense w) {
    Qr qr = Qr.of(scope, w);
    return lu(scope, qr.q().reduceRows(scope, a))
        .map(a1 -> new Core(a.rows(), Basis.IDENTITY, qr.q(), a1, qr.r(Op.PLAIN)))
        .map(core -> new Candidate(core, sensitivity -> sensitivity.ofTurningV(qr.r(Op.ADJOINT))));
  }

  /** V = I, A = U A₁ by QR, and W₁ = W U. */
  private static Optional<Candidate> tall(Scope scope, Dense a, Dense w) {
    Qr qr = Qr.of(scope, a);
    return lu(scope, qr.q().reduceRows(scope, w))
        .map(w1 -> new Core(a.columns(), qr.q(), Basis.IDENTITY, qr.r(Op.PLAIN), w1))
        .map(core -> new Candidate(core, sensitivity -> sensitivity.ofTurningU(w)));
  }

  /** Each comparison is written so that a NaN fails it. */
  private static Optional<Analysis> certify(
      Scope parent, Pair pair, Candidate candidate, double cut) {
    Core core = candidate.core();
    try (Scope scope = parent.nested()) {
      Sensitivity sensitivity = new Sensitivity(scope, pair, core);
      double predicted = sensitivity.ofCore() + candidate.turningError().applyAsDouble(sensitivity);
      if (!(sensitivity.condition() * cut < 1 && predicted < LARGEST_ESTIMATE)) {
        return Optional.empty();
      }
      // The rounding errors of a healthy LU grow about linearly with its size.
      double measured = measuredError(scope, pair, core);
      return measured < predicted * (1 + core.rank() / 256.0)
          ? Optional.of(
              new Analysis(
                  core,
                  Ranks.full(pair),
                  Trust.of(Math.max(predicted, 4 * measured)),
                  owner -> twins(owner, pair)))
          : Optional.empty();
    }
  }

  /**
   * The relative error of x = X z on the probes. As X WAW X = X, the residual WAW x − z, taken with
   * the original matrices, is mapped by X to that error.
   */
  private static double measuredError(Scope scope, Pair pair, Core core) {
    Dense z = Probes.of(scope, pair.columns());
    Dense x = core.coreEp().times(scope, z);
    Dense residual = pair.wawTimes(scope, x);
    scope.blas().axpy(-1, z, residual);
    return scope.norm(core.coreEp().times(scope, residual)) / scope.norm(x);
  }

  /** The condition is certified, so no twin has a zero pivot. */
  private static List<Core> twins(Scope scope, Pair pair) {
    return Twins.family(scope, pair, Twins.COUNT, Twins.SHAKE).stream()
        .skip(1)
        .map(twin -> factor(scope, twin).orElseThrow().core())
        .toList();
  }

  private static Optional<Solver> lu(Scope scope, Dense a) {
    return Lu.inPlace(scope, a).ifPivotsExceed(0).map(Solver.class::cast);
  }
}
