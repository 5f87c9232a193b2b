package org.coreep.internal.staircase;

import java.util.Optional;
import java.util.OptionalDouble;
import org.coreep.internal.dense.Cholesky;
import org.coreep.internal.dense.Lu;
import org.coreep.internal.dense.Reflection;
import org.coreep.internal.dense.Scaled;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Solver;
import org.coreep.internal.dense.SpectralNorm;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;
import org.coreep.internal.lapack.Side;

/**
 * The fastest route, nearly all matrix products, for a rectangular pair whose smaller product is
 * nonsingular. With S the inverse of that product,
 *
 * <pre>X = S (W*W)⁻¹ W*  if m &lt; n,    X = A S²  if m &gt; n.</pre>
 *
 * <p>Both multiply condition numbers that a QR would keep apart. In practice the usual cause of a
 * large one is a single dominant direction, such as that of entries with a common mean. A
 * reflection gathers it in one column of the taller matrix, where it is harmless. The answer counts
 * only if its measured error is well within what the problem's own sensitivity allows.
 */
final class ShortProduct {
  /** The share of a twin's distance that the measured error may be. */
  private static final double AS_GOOD_AS_STABLE = 0.1;

  /** With W worse conditioned than this, the square of its condition is too large to try. */
  private static final double LARGEST_CONDITION = 1e5;

  /**
   * X, with a twin's distance from it to first order, as in {@link Sensitivity}.
   *
   * @param condition at least ‖A‖‖A₁⁻¹‖ and ‖W‖‖W₁⁻¹‖
   */
  private record Candidate(Dense x, double condition, double predicted) {}

  private final Scope scope;
  private final Pair pair;
  private final Operand a;
  private final Operand w;
  private final Reflection reflection;

  /** The taller matrix times the reflection. */
  private final Dense turned;

  private final Lu ofTurnedProduct;

  /** Solves with the smaller product. */
  private final Solver s;

  private ShortProduct(
      Scope scope, Pair pair, Reflection reflection, Dense turned, Lu ofTurnedProduct) {
    this.scope = scope;
    this.pair = pair;
    this.a = pair.a();
    this.w = pair.exchanged().a();
    this.reflection = reflection;
    this.turned = turned;
    this.ofTurnedProduct = ofTurnedProduct;
    s =
        (work, b) -> {
          ofTurnedProduct.solveInPlace(work, b);
          reflection.apply(work, Side.LEFT, b);
        };
  }

  /** Factors the smaller product of a weighted pair. Empty if it looks singular. */
  static Optional<ShortProduct> ifNonsingular(Scope scope, Pair pair) {
    scope.step("factoring the smaller of AW and WA");
    Pair wide = pair.rows() < pair.columns() ? pair : pair.exchanged();
    Operand flat = wide.a();
    Operand tall = wide.exchanged().a();
    Reflection reflection =
        Reflection.toFirstAxis(scope, SpectralNorm.direction(scope, tall.matrix()));
    Dense turned = scope.copy(tall.matrix());
    reflection.apply(scope, Side.RIGHT, turned);
    return Lu.inPlace(scope, scope.product(flat.matrix(), turned))
        .ifPivotsExceed(TwinRule.MARGIN * pair.roundingLevel() * flat.norm() * tall.norm())
        .map(lu -> new ShortProduct(scope, pair, reflection, turned, lu));
  }

  Optional<Estimated> inverse(OptionalDouble tolerance) {
    scope.step("forming the inverse");
    Dense z = Probes.of(scope, pair.columns());
    return (pair.rows() < pair.columns() ? wide(z) : Optional.of(tall(z)))
        .filter(candidate -> candidate.condition() * Certificate.cut(pair.a(), tolerance) < 1)
        .flatMap(candidate -> certify(candidate, z));
  }

  /** Noise changes X by −S (ΔA W + A ΔW) X − X ΔW W† + M ΔW* (I − W W†), where X = M W*. */
  private Optional<Candidate> wide(Dense z) {
    return Cholesky.inverseFactor(scope, turned)
        .filter(factor -> scope.norm(factor) * w.norm() < LARGEST_CONDITION)
        .map(
            factor -> {
              // One solve gives M and both sets of probes.
              int size = pair.rows();
              int count = z.columns();
              Dense all = scope.padded(factor, size, size + 2 * count);
              Dense m = all.columns(0, size);
              Dense ofS = all.columns(size, count);
              Dense ofSA = all.columns(size + count, count);
              scope.blas().trmm(factor, m);
              reflection.apply(scope, Side.LEFT, m);
              scope.blas().lacpy(z.rows(0, size), ofS);
              scope.blas().gemm(Op.PLAIN, a.matrix(), Op.PLAIN, z, ofSA);
              s.solveInPlace(scope, all);
              Dense x = scope.product(Op.PLAIN, m, Op.ADJOINT, turned);

              double normX = scope.norm(x);
              double normWPlus = scope.norm(factor);
              double normSA = norm(ofSA);
              double normWX = norm(scope.product(w.matrix(), scope.product(x, z)));
              double leak = scope.norm(m) * Math.sqrt(pair.columns() - pair.rows());
              return new Candidate(
                  x,
                  Math.max(a.norm() * norm(scope.product(w.matrix(), ofS)), w.norm() * normWPlus),
                  a.noise() * norm(ofS) * normWX / normX
                      + w.noise() * (normSA + normWPlus + leak / normX));
            });
  }

  /** Noise changes X by (I − A S W) ΔA S² − X W ΔA S − A S ΔW X − X ΔW A S. */
  private Candidate tall(Dense z) {
    Dense square = s.inverse(scope, pair.columns());
    ofTurnedProduct.solveInPlace(scope, square);
    Dense x = scope.product(turned, square);

    Dense ofS = s.solve(scope, z);
    Dense ofW = scope.product(w.matrix(), Probes.of(scope, pair.rows()));
    Dense ofSW = s.solve(scope, ofW);
    double normX = scope.norm(x);
    double normAS = norm(scope.product(a.matrix(), ofS));
    double outside =
        Math.sqrt(pair.rows() - pair.columns()) + norm(scope.product(a.matrix(), ofSW));
    return new Candidate(
        x,
        Math.max(a.norm() * norm(ofSW), w.norm() * normAS),
        a.noise() * (outside * scope.norm(square) + norm(scope.product(x, ofW)) * norm(ofS)) / normX
            + 2 * w.noise() * normAS);
  }

  private Optional<Estimated> certify(Candidate candidate, Dense z) {
    Dense x = candidate.x();
    double measured =
        Certificate.measuredError(scope, pair, z, scope.product(x, z), b -> scope.product(x, b));
    Ranks ranks = Ranks.full(pair);
    double predicted =
        Twins.estimate(candidate.predicted(), pair.rows(), pair.columns(), ranks.rank());
    return Certificate.of(predicted, measured, AS_GOOD_AS_STABLE * predicted)
        .map(
            trust ->
                new Estimated(new Scaled(x, pair.resultExponent()), ranks.rank(), ranks, trust));
  }

  private double norm(Dense imageOfProbes) {
    return Probes.norm(scope, imageOfProbes);
  }
}
