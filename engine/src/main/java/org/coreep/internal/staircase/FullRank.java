package org.coreep.internal.staircase;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.coreep.internal.dense.Basis;
import org.coreep.internal.dense.Lu;
import org.coreep.internal.dense.Qr;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;

/**
 * The route for a core of the largest size t = min(m, n): one QR of the taller matrix, and LU of
 * what is left. It gives up unless every rank is clear and a residual confirms the factors.
 */
final class FullRank {
  private record Candidate(Core core, Certificate.Turning turning) {}

  private FullRank() {}

  static Optional<Analysis> analyze(Scope scope, Pair pair, OptionalDouble tolerance) {
    if (pair.hasZero()) {
      return Optional.empty();
    }
    scope.step("factoring as a problem of full rank");
    double cut = Certificate.cut(pair.a(), tolerance);
    return factor(scope, pair)
        .flatMap(
            candidate ->
                Certificate.ofCore(scope, pair, candidate.core(), cut, candidate.turning())
                    .map(
                        trust ->
                            new Analysis(
                                candidate.core(),
                                Ranks.full(pair),
                                trust,
                                owner -> twins(owner, pair))));
  }

  private static Optional<Candidate> factor(Scope scope, Pair pair) {
    Dense a = pair.a().matrix();
    Operand w = pair.w();
    if (w == null || a.isSquare()) {
      return Core.restricting(scope, pair, a.rows(), Basis.IDENTITY, Basis.IDENTITY)
          .map(core -> new Candidate(core, (work, sensitivity, z, x) -> 0));
    }
    return a.rows() < a.columns() ? wide(scope, a, w.matrix()) : tall(scope, a, w.matrix());
  }

  /** U = I, W = V W₁ by QR, and A₁ = A V. */
  private static Optional<Candidate> wide(Scope scope, Dense a, Dense w) {
    Qr qr = Qr.of(scope, w);
    return Lu.inPlace(scope, qr.q().reduceRows(scope, a))
        .ifPivotsExceed(0)
        .map(a1 -> new Core(a.rows(), Basis.IDENTITY, qr.q(), a1, qr.r(Op.PLAIN)))
        .map(
            core ->
                new Candidate(
                    core, (work, sensitivity, z, x) -> sensitivity.ofTurningV(qr.r(Op.ADJOINT))));
  }

  /** V = I, A = U A₁ by QR, and W₁ = W U. */
  private static Optional<Candidate> tall(Scope scope, Dense a, Dense w) {
    Qr qr = Qr.of(scope, a);
    return Lu.inPlace(scope, qr.q().reduceRows(scope, w))
        .ifPivotsExceed(0)
        .map(w1 -> new Core(a.columns(), qr.q(), Basis.IDENTITY, qr.r(Op.PLAIN), w1))
        .map(core -> new Candidate(core, (work, sensitivity, z, x) -> sensitivity.ofTurningU(w)));
  }

  /** The condition is certified, so no twin has a zero pivot. */
  private static List<Core> twins(Scope scope, Pair pair) {
    return Twins.family(scope, pair, Twins.COUNT, Twins.SHAKE).stream()
        .skip(1)
        .map(twin -> factor(scope, twin).orElseThrow().core())
        .toList();
  }
}
