package org.coreep.internal.family;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.coreep.internal.dense.Scaled;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Svd;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;
import org.coreep.internal.staircase.Advice;
import org.coreep.internal.staircase.Estimated;
import org.coreep.internal.staircase.Operand;
import org.coreep.internal.staircase.RankDecision;
import org.coreep.internal.staircase.RankRule;
import org.coreep.internal.staircase.Trust;
import org.coreep.internal.staircase.TwinRule;
import org.coreep.internal.staircase.Twins;

/** The Moore-Penrose inverse X = V Σ⁻¹ U*, cut at max(m, n)·eps·σ₁ or at a caller's tolerance. */
public final class Pseudoinverse implements GeneralisedInverse {
  private final Operand a;
  private final Svd svd;
  private final RankDecision decision;
  private final int rank;

  Pseudoinverse(Scope scope, Operand a, OptionalDouble tolerance) {
    scope.step("finding the singular values");
    this.a = a;
    svd = Svd.of(scope, a.matrix());
    double[] values = svd.values(a.norm() == 0 ? 1 : svd.values(1)[0]);
    rank = RankRule.cutAt(tolerance.orElse(a.roundingLevel())).decide("A", List.of(values)).rank();
    // A value close to the cut is open, unless it is dropped and small enough to be rounding.
    OptionalDouble contested =
        Arrays.stream(values)
            .filter(value -> tolerance.isEmpty() && value <= TwinRule.MARGIN * a.roundingLevel())
            .filter(
                value ->
                    value
                        > Math.min(a.roundingLevel(), Math.max(Twins.SHAKE, a.roundingLevel() / 2)))
            .findFirst();
    decision = RankDecision.of("A", values, rank, contested);
  }

  @Override
  public Estimated matrix(Scope scope) {
    return result(svd.pseudoInverse(scope, rank), 0, trust());
  }

  @Override
  public Estimated times(Scope scope, Scaled b, double goodEnough) {
    Dense u = svd.u(rank);
    // These are adjoints, so that Σ scales their columns.
    Dense inRange = scope.product(Op.ADJOINT, b.matrix(), Op.PLAIN, u);
    Dense coordinates = svd.timesSigma(scope, inRange, -1);
    Dense solution = scope.product(Op.ADJOINT, svd.vAdjoint(rank), Op.ADJOINT, coordinates);
    DoubleSupplier estimate =
        () -> {
          Dense residual = scope.copy(b.matrix());
          scope.blas().gemmSubtract(u, Op.ADJOINT, inRange, residual);
          return errorEstimate(
              scope.norm(solution),
              scope.norm(residual),
              scope.norm(svd.timesSigma(scope, coordinates, -1)));
        };
    return result(solution, b.exponent(), Solutions.trust(scope, solution, trust(), estimate));
  }

  private Trust trust() {
    double estimate =
        rank == 0
            ? 0
            : errorEstimate(normOfPower(1), Math.sqrt(a.matrix().rows() - rank), normOfPower(2));
    return Trust.of(estimate, List.of(decision), Advice.ifOpen(decision));
  }

  /**
   * A twin's distance to first order. With x = X b and r = b − A x, noise Δ changes x by −XΔx +
   * XX*Δ*r + (I − XA)Δ*X*x. A dropped value close to the last kept one magnifies that.
   */
  private double errorEstimate(double solution, double residual, double twice) {
    double change =
        normOfPower(1) * solution
            + normOfPower(2) * residual
            + Math.sqrt(a.matrix().columns() - rank) * twice;
    List<Double> values = decision.values();
    double gap = rank < values.size() ? 1 - values.get(rank) / values.get(rank - 1) : 1;
    return Twins.estimate(
        a.noise() * change / solution / gap, a.matrix().rows(), a.matrix().columns(), rank);
  }

  /** The Frobenius norm of Σ^-power. */
  private double normOfPower(int power) {
    return Arrays.stream(svd.values(1), 0, rank)
        .map(value -> Math.pow(value, -power))
        .reduce(0, Math::hypot);
  }

  private Estimated result(Dense matrix, long exponent, Trust trust) {
    return new Estimated(new Scaled(matrix, exponent - a.exponent()), rank, null, trust);
  }
}
