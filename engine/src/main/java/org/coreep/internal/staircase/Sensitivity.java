package org.coreep.internal.staircase;

import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Solver;
import org.coreep.internal.lapack.Dense;

/**
 * The relative distance that a twin's X would have, to first order and at O(mn), for a core of full
 * rank.
 *
 * <p>Noise Δ in A or W changes X by terms of the form L Δ R. If the entries of Δ are independent
 * and of size τ, such a term has the Frobenius norm τ‖L‖‖R‖, and probes measure both factors.
 * Below, M = (W₁A₁W₁)⁻¹.
 */
final class Sensitivity {
  private final Scope scope;
  private final Pair pair;
  private final Core core;
  private final Dense probes;
  private final double noiseA;
  private final double noiseW;

  // The norms of A₁⁻¹, W₁⁻¹, A₁⁻¹W₁⁻¹, W₁⁻¹A₁⁻¹ and M.
  private final double normA;
  private final double normW;
  private final double normAW;
  private final double normWA;
  private final double normM;

  Sensitivity(Scope scope, Pair pair, Core core) {
    this.scope = scope;
    this.pair = pair;
    this.core = core;
    probes = Probes.of(scope, core.rank());

    Operand w = pair.w();
    noiseA = pair.a().noise();
    noiseW = w == null ? 0 : w.noise();

    // Side by side, the two chains share their passes over the factors.
    Dense both = scope.beside(probes, probes);
    Dense fromA = both.columns(0, probes.columns());
    Dense fromW = both.columns(probes.columns(), probes.columns());
    normW = normAfter(fromW, core.w1());
    core.a1().solveInPlace(scope, both);
    normA = Probes.norm(scope, fromA);
    normAW = Probes.norm(scope, fromW);
    core.w1().solveInPlace(scope, both);
    normWA = Probes.norm(scope, fromA);
    normM = Probes.norm(scope, fromW);
  }

  /** An estimate, on the high side, of ‖A‖‖A₁⁻¹‖ or ‖W‖‖W₁⁻¹‖, whichever is larger. */
  double condition() {
    Operand w = pair.w();
    return Math.max(pair.a().norm() * normA, w == null ? 0 : w.norm() * normW);
  }

  /** Noise in the core: W₁⁻¹ ΔW M, M ΔW W₁⁻¹ and W₁⁻¹A₁⁻¹ ΔA A₁⁻¹W₁⁻¹. */
  double ofCore() {
    return 2 * noiseW * normW + noiseA * normWA * normAW / normM;
  }

  /**
   * For m < n, V turns by ΔW W₁⁻¹. That changes A₁, giving W₁⁻¹A₁⁻¹A ΔW M, and lets in the n − m
   * directions that X annihilated, giving M W₁⁻* ΔW*.
   */
  double ofTurningV(Solver w1Adjoint) {
    Dense throughA = scope.product(pair.a().matrix(), Probes.of(scope, pair.columns()));
    double coupling = normAfter(throughA, core.a1(), core.w1());
    double leak = normAfter(scope.copy(probes), w1Adjoint, core.w1(), core.a1(), core.w1());
    return noiseW * (coupling + leak * Math.sqrt(pair.columns() - pair.rows()) / normM);
  }

  /**
   * For m > n, U turns by ΔA A₁⁻¹. That moves the range of X into m − n new directions, giving ΔA
   * A₁⁻¹M, and changes both factors W₁, giving W₁⁻¹W ΔA A₁⁻¹M and M W ΔA A₁⁻¹W₁⁻¹.
   */
  double ofTurningU(Dense w) {
    Dense throughW = scope.product(w, Probes.of(scope, pair.rows()));
    double coupling = normAfter(throughW, core.w1());
    double throughM = normAfter(throughW, core.a1(), core.w1());
    double turn = normAfter(scope.copy(probes), core.w1(), core.a1(), core.w1(), core.a1());
    return noiseA
        * ((Math.sqrt(pair.rows() - pair.columns()) + coupling) * turn + throughM * normAW)
        / normM;
  }

  /** Applies the solvers in order to an image of the probes, in place, and measures the result. */
  private double normAfter(Dense image, Solver... solvers) {
    for (Solver solver : solvers) {
      solver.solveInPlace(scope, image);
    }
    return Probes.norm(scope, image);
  }
}
