package org.coreep.internal.family;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.coreep.internal.dense.Factored;
import org.coreep.internal.dense.Qr;
import org.coreep.internal.dense.Scaled;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.memory.Arena;
import org.coreep.internal.staircase.Analysis;
import org.coreep.internal.staircase.Core;
import org.coreep.internal.staircase.Estimated;
import org.coreep.internal.staircase.Pair;
import org.coreep.internal.staircase.Probes;
import org.coreep.internal.staircase.Trust;
import org.coreep.internal.staircase.Twins;

/** X = U (W₁A₁W₁)⁻¹ V*, with its range, null space and projectors (Propositions 3.1 and 3.3). */
public final class CoreEpInverse implements GeneralisedInverse {
  private final Pair pair;
  private final Analysis analysis;
  private final Lazy<List<Core>> withTwins;

  CoreEpInverse(Arena owner, Pair pair, Analysis analysis) {
    this.pair = pair;
    this.analysis = analysis;
    withTwins = new Lazy<>(owner, analysis::withTwins);
  }

  public Analysis analysis() {
    return analysis;
  }

  @Override
  public Estimated matrix(Scope scope) {
    return analysis.coreEp(scope, pair);
  }

  @Override
  public Estimated times(Scope scope, Scaled b, double goodEnough) {
    Factored x = analysis.core().coreEp();
    Dense solution = x.times(scope, b.matrix());
    DoubleSupplier estimate =
        () -> {
          // The error of X B is at most that of X times ‖B‖, which mostly spares the twins.
          double normX = Probes.norm(scope, x.times(scope, Probes.of(scope, pair.columns())));
          double bound =
              analysis.trust().errorEstimate()
                  * normX
                  * scope.norm(b.matrix())
                  / scope.norm(solution);
          return bound <= goodEnough
              ? bound
              : Twins.errorEstimate(scope, each(scope, Core::coreEp), b.matrix());
        };
    return result(
        solution,
        pair.resultExponent() + b.exponent(),
        Solutions.trust(scope, solution, analysis.trust(), estimate));
  }

  /** U. Its estimate is that of U U*, since only the space is unique. */
  public Estimated range(Scope scope) {
    Core core = analysis.core();
    List<Factored> projectors = each(scope, twin -> Factored.of(twin.rank(), twin.u(), twin.u()));
    return result(
        core.u().columns(scope, core.rank()),
        0,
        trust(Twins.errorEstimate(scope, projectors, pair.rows())));
  }

  /** The complement of V. Its projector moves exactly as V V* does. */
  public Estimated nullSpace(Scope scope) {
    Core core = analysis.core();
    int nullity = pair.columns() - core.rank();
    Dense basis =
        Qr.of(scope, core.v().columns(scope, core.rank())).complement().columns(scope, nullity);
    double ofV = Twins.errorEstimate(scope, each(scope, CoreEpInverse::onV), pair.columns());
    double estimate =
        nullity == 0
            ? 0
            : Math.max(Twins.LEAST_ERROR, ofV * Math.sqrt((double) core.rank() / nullity));
    return new Estimated(new Scaled(basis, 0), nullity, analysis.ranks(), trust(estimate));
  }

  /** W A W X = V V*. */
  public Estimated orthogonalProjector(Scope scope) {
    List<Factored> family = each(scope, CoreEpInverse::onV);
    return result(
        family.get(0).matrix(scope), 0, trust(Twins.errorEstimate(scope, family, pair.columns())));
  }

  /** W X W A = V (W₁A₁)⁻¹ V* W A. */
  public Estimated obliqueProjector(Scope scope) {
    if (analysis.core().rank() == pair.columns()) {
      // Both are the identity, which the product would blur by the condition of WA.
      return orthogonalProjector(scope);
    }
    List<Factored> wx =
        each(scope, core -> Factored.of(core.rank(), core.v(), core.v(), core.w1(), core.a1()));
    Dense wa = pair.wTimes(scope, pair.a().matrix());
    Dense probes = scope.product(wa, Probes.of(scope, pair.columns()));
    return result(wx.get(0).times(scope, wa), 0, trust(Twins.errorEstimate(scope, wx, probes)));
  }

  Pair pair() {
    return pair;
  }

  /** The core, then those of its twins. */
  List<Core> withTwins(Scope scope) {
    return withTwins.get(scope);
  }

  Estimated result(Dense matrix, long exponent, Trust trust) {
    return new Estimated(
        new Scaled(matrix, exponent), analysis.core().rank(), analysis.ranks(), trust);
  }

  private static Factored onV(Core core) {
    return Factored.of(core.rank(), core.v(), core.v());
  }

  private List<Factored> each(Scope scope, Function<Core, Factored> matrix) {
    return withTwins(scope).stream().map(matrix).toList();
  }

  private Trust trust(double estimate) {
    return analysis.trust().with(estimate);
  }
}
