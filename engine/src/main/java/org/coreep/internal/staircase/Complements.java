package org.coreep.internal.staircase;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.coreep.internal.dense.Basis;
import org.coreep.internal.dense.Factored;
import org.coreep.internal.dense.Qr;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;

/**
 * The fast route for singular problems, with the same few factorisations at any index. It finds
 * what U and V leave out, and factors what is left of A and W. It gives up on any close decision.
 *
 * @param zu the complement of U, and then those of the twins
 * @param zv the same for V
 */
record Complements(
    Pair pair, List<Dense> zu, List<Dense> zv, Ascent.Summary ranks, List<RankDecision> decisions) {
  /** Beyond this ratio of the sides, the complements are so large that the staircase is faster. */
  private static final int MOST_OBLONG = 3;

  static Optional<Analysis> analyze(Scope scope, Pair pair, OptionalDouble tolerance) {
    if (tolerance.isPresent() || pair.hasZero() || !pair.isAtMostAsOblongAs(MOST_OBLONG)) {
      return Optional.empty();
    }
    scope.step("finding the null spaces");
    return scope
        .briefly(work -> Ascent.of(work, pair).map(ascent -> keep(scope, pair, ascent)))
        .filter(found -> found.areInvariant(scope) && UnitsCheck.confirms(scope, pair, found.ranks))
        .flatMap(found -> found.factor(scope));
  }

  private static Complements keep(Scope scope, Pair pair, Ascent ascent) {
    List<Dense> zu = ascent.zu().bases().stream().map(scope::copy).toList();
    List<Dense> zv = pair.w() == null ? zu : ascent.zv().bases().stream().map(scope::copy).toList();
    return new Complements(pair, zu, zv, ascent.summary(), ascent.decisions());
  }

  private Optional<Analysis> factor(Scope scope) {
    scope.step("factoring the core");
    double cut = Certificate.cut(pair.a(), OptionalDouble.empty());
    TwinRule rule = new TwinRule(pair.roundingLevel());
    return core(scope, pair, 0)
        .flatMap(
            core ->
                Certificate.ofCore(
                        scope,
                        pair,
                        core,
                        cut,
                        (work, sensitivity, z, x) -> turningError(work, core.coreEp(), z, x))
                    .filter(trust -> rule.reopened(decisions, trust.errorEstimate()).isEmpty())
                    .map(trust -> new Analysis(core, ranks.ofPowers(), trust, this::twins)));
  }

  private Optional<Core> core(Scope scope, Pair source, int member) {
    Basis u = Qr.of(scope, zu.get(member)).complement();
    Basis v = pair.w() == null ? u : Qr.of(scope, zv.get(member)).complement();
    return Core.restricting(scope, source, ranks.ofPowers().rank(), u, v);
  }

  /** The condition is certified, so no twin has a zero pivot. */
  private List<Core> twins(Scope scope) {
    List<Pair> family = Twins.family(scope, pair, Twins.COUNT, Twins.SHAKE);
    return IntStream.range(1, family.size())
        .mapToObj(i -> core(scope, family.get(i), i).orElseThrow())
        .toList();
  }

  /** Whether V* A* Zu and U* W* Zv vanish at least as well as they do for the twins' spaces. */
  private boolean areInvariant(Scope scope) {
    Operand w = pair.w();
    return maps(scope, pair.a(), zu, zv) && (w == null || maps(scope, w, zv, zu));
  }

  private static boolean maps(Scope parent, Operand operand, List<Dense> from, List<Dense> into) {
    try (Scope scope = parent.nested()) {
      Dense probes = Probes.of(scope, from.get(0).columns());
      double[] residuals = new double[2];
      for (int i = 0; i < residuals.length; i++) {
        Dense image =
            scope.product(
                Op.ADJOINT, operand.matrix(), Op.PLAIN, scope.product(from.get(i), probes));
        residuals[i] = scope.norm(Basis.removeFrom(scope, into.get(i), image));
      }
      return residuals[0]
          <= Math.max(residuals[1], Twins.LEAST_ERROR * operand.norm() * scope.norm(probes));
    }
  }

  /**
   * How far X moves with the twins' U and V. One step of refinement in a twin's spaces gives its X
   * z to first order.
   */
  private double turningError(Scope scope, Factored inverse, Dense z, Dense x) {
    int width = z.columns();
    // Side by side, the twins share each pass over the large matrices.
    Dense moved = scope.allocate(x.rows(), Twins.COUNT * width);
    for (int twin = 0; twin < Twins.COUNT; twin++) {
      scope.blas().lacpy(x, moved.columns(twin * width, width));
      Basis.removeFrom(scope, zu.get(1 + twin), moved.columns(twin * width, width));
    }
    Dense residuals = pair.wawTimes(scope, moved);
    for (int twin = 0; twin < Twins.COUNT; twin++) {
      scope.blas().axpy(-1, z, residuals.columns(twin * width, width));
      Basis.removeFrom(scope, zv.get(1 + twin), residuals.columns(twin * width, width));
    }
    scope.blas().axpy(-1, inverse.times(scope, residuals), moved);
    double largest =
        IntStream.range(0, Twins.COUNT)
            .mapToDouble(twin -> scope.distance(moved.columns(twin * width, width), x))
            .max()
            .orElseThrow();
    // Doubled, since a single direction can dominate, and all twins may then come out low.
    return 2 * largest;
  }
}
