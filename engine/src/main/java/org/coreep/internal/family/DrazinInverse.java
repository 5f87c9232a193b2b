package org.coreep.internal.family;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coreep.internal.dense.Basis;
import org.coreep.internal.dense.Factored;
import org.coreep.internal.dense.Qr;
import org.coreep.internal.dense.Scaled;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Solver;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.staircase.Analysis;
import org.coreep.internal.staircase.Analyzer;
import org.coreep.internal.staircase.Core;
import org.coreep.internal.staircase.Estimated;
import org.coreep.internal.staircase.Pair;
import org.coreep.internal.staircase.Trust;
import org.coreep.internal.staircase.Twins;

/**
 * The weighted Drazin inverse U (L* WAW U)⁻¹ L*. Decomposing W* with the weight A* gives L as its
 * V.
 *
 * <p>As WAW U = V W₁A₁W₁, this is X P with the spectral projector P = V (L*V)⁻¹ L* (Theorem 4.1).
 */
public final class DrazinInverse implements GeneralisedInverse {
  /** With an error this many times that of X, the projector is to blame. */
  private static final double OBLIQUE = 1000;

  /** One member of the family of twins: its core, L, and (L*V)⁻¹. */
  private record Member(Core core, Basis left, Solver overlap) {
    Factored inverse() {
      return Factored.of(core.rank(), core.u(), left, overlap, core.w1(), core.a1(), core.w1());
    }

    Factored projector() {
      return Factored.of(core.rank(), core.v(), left, overlap);
    }
  }

  private final CoreEpInverse coreEp;
  private final Pair pair;
  private final List<Member> members;
  private final Trust trust;

  private DrazinInverse(CoreEpInverse coreEp, List<Member> members, Trust trust) {
    this.coreEp = coreEp;
    this.pair = coreEp.pair();
    this.members = members;
    this.trust = trust;
  }

  static DrazinInverse of(Scope scope, CoreEpInverse coreEp, OptionalDouble tolerance) {
    Analysis right = coreEp.analysis();
    int rank = right.core().rank();
    if (rank == coreEp.pair().columns() || rank == 0) {
      return likeCoreEp(coreEp, right.trust());
    }
    scope.step("finding the left invariant subspace");
    Analysis left = Analyzer.analyze(scope, coreEp.pair().adjoint(scope), tolerance);
    Trust decisions =
        right.trust().undecided() || !left.trust().undecided()
            ? right.trust()
            : ofAdjoint(left.trust().cause());
    if (left.core().rank() != rank) {
      return likeCoreEp(
          coreEp,
          decisions.undecided()
              ? decisions
              : ofAdjoint(
                  () ->
                      "the rank is "
                          + left.core().rank()
                          + " and not "
                          + rank
                          + "; another tolerance may settle it"));
    }
    List<Core> rights = coreEp.withTwins(scope);
    List<Core> lefts = left.withTwins(scope);
    List<Member> members =
        IntStream.range(0, Math.min(rights.size(), lefts.size()))
            .mapToObj(i -> member(scope, rights.get(i), lefts.get(i).v()))
            .toList();
    double estimate =
        Twins.errorEstimate(
            scope, members.stream().map(Member::inverse).toList(), coreEp.pair().columns());
    if (!Double.isFinite(estimate)) {
      // L*V came out exactly singular, so there is nothing to divide by.
      return likeCoreEp(
          coreEp, decisions.undecided() ? decisions : new Trust(1, true, DrazinInverse::oblique));
    }
    boolean projectorToBlame = estimate > OBLIQUE * right.trust().errorEstimate();
    return new DrazinInverse(
        coreEp,
        members,
        decisions.with(estimate, projectorToBlame ? DrazinInverse::oblique : decisions.cause()));
  }

  /** With L = V, which is so if V is all or nothing, and the best guess if L cannot be found. */
  private static DrazinInverse likeCoreEp(CoreEpInverse coreEp, Trust trust) {
    Core core = coreEp.analysis().core();
    return new DrazinInverse(coreEp, List.of(new Member(core, core.v(), Solver.IDENTITY)), trust);
  }

  private static Member member(Scope scope, Core core, Basis left) {
    try (Scope work = scope.nested()) {
      Dense overlap = left.reduceColumns(work, core.v().columns(work, core.rank()));
      return new Member(core, left, Qr.of(scope, overlap).solver());
    }
  }

  private static Trust ofAdjoint(Supplier<String> cause) {
    return new Trust(1, true, () -> "for the conjugate transpose of the problem, " + cause.get());
  }

  private static String oblique() {
    return "the range and the null space of the inverse almost meet, which magnifies"
        + " rounding errors this much; the core-EP inverse does not have this trouble";
  }

  @Override
  public Estimated matrix(Scope scope) {
    scope.step("forming the inverse");
    return coreEp.result(members.get(0).inverse().matrix(scope), pair.resultExponent(), trust);
  }

  @Override
  public Estimated times(Scope scope, Scaled b, double goodEnough) {
    if (members.size() == 1 && !trust.undecided()) {
      return coreEp.times(scope, b, goodEnough);
    }
    Dense solution = members.get(0).inverse().times(scope, b.matrix());
    DoubleSupplier estimate = () -> Twins.errorEstimate(scope, each(Member::inverse), b.matrix());
    return coreEp.result(
        solution,
        pair.resultExponent() + b.exponent(),
        Solutions.trust(scope, solution, trust, estimate));
  }

  /** The projector onto R((WA)^k) along N((WA)^k). */
  public Estimated spectralProjector(Scope scope) {
    List<Factored> family = each(Member::projector);
    return coreEp.result(
        family.get(0).matrix(scope),
        0,
        trust.with(Twins.errorEstimate(scope, family, pair.columns())));
  }

  private List<Factored> each(Function<Member, Factored> matrix) {
    return members.stream().map(matrix).toList();
  }
}
