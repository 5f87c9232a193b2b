package org.coreep;

import java.util.List;
import org.coreep.internal.call.Input;
import org.coreep.internal.dense.Scaled;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.family.Family;
import org.coreep.internal.family.GeneralisedInverse;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.rank.Estimated;
import org.coreep.internal.reduction.Reduction;
import org.coreep.internal.reference.Staircase;
import org.coreep.internal.scaling.Operand;
import org.coreep.internal.scaling.Pair;

/**
 * A problem in native memory, with the factors that the default method has made of it so far. Every
 * call reaches that method through this class, so all calls run the same algorithm.
 */
final class FactoredProblem {
  private final Pair pair;
  private final Family family;

  private FactoredProblem(Scope scope, Pair pair, Options options) {
    this.pair = pair;
    family = new Family(scope.arena(), pair, options.tolerance());
  }

  /** For one call. It may read the caller's matrices in place, and factors only on demand. */
  static FactoredProblem of(Scope scope, Problem problem) {
    return new FactoredProblem(scope, load(scope, problem, false), problem.options());
  }

  /** For many calls. It copies the matrices, and factors them now for the problem's kind. */
  static FactoredProblem copyOf(Scope scope, Problem problem) {
    FactoredProblem factored =
        new FactoredProblem(scope, load(scope, problem, true), problem.options());
    factored.factors(scope, problem.options().kind());
    return factored;
  }

  /** The steps of the plain SVD staircase, which shares no factors with the other calls. */
  static List<RankStep> rankSteps(Scope scope, Problem problem) {
    return Staircase.steps(scope, load(scope, problem, false), problem.options().tolerance())
        .stream()
        .map(RankStep::new)
        .toList();
  }

  Pair pair() {
    return pair;
  }

  Estimated inverse(Scope scope, Kind kind) {
    return factors(scope, kind).matrix(scope);
  }

  Answer solve(Kind kind, Matrix b, ResultBuilder results) {
    Scope scope = results.scope();
    Scaled sides =
        results.field().scalar() == scope.scalar()
            ? Input.scaled(scope, "B", b.storage())
            : Input.sideBySide(scope, "B", b.storage());
    return results.answer(factors(scope, kind).times(scope, sides));
  }

  Structure structure(Scope scope) {
    Reduction reduction = family.reduction(scope);
    Structure structure = new Structure(reduction.ranks());
    if (reduction.error().undecided()) {
      throw new DoubtfulStructureException(reduction.error().cause().get(), structure);
    }
    return structure;
  }

  Answer rangeBasis(ResultBuilder results) {
    Scope scope = results.scope();
    return results.answer(family.projectors(scope).range(scope));
  }

  Answer nullSpaceBasis(ResultBuilder results) {
    Scope scope = results.scope();
    return results.answer(family.projectors(scope).nullSpace(scope));
  }

  Answer orthogonalProjector(ResultBuilder results) {
    Scope scope = results.scope();
    return results.answer(family.projectors(scope).orthogonal(scope));
  }

  Answer obliqueProjector(ResultBuilder results) {
    Scope scope = results.scope();
    return results.answer(family.projectors(scope).oblique(scope));
  }

  Answer spectralProjector(ResultBuilder results) {
    Scope scope = results.scope();
    return results.answer(family.projectors(scope).spectral(scope));
  }

  private GeneralisedInverse factors(Scope scope, Kind kind) {
    if (kind == Kind.GROUP || kind == Kind.CORE) {
      requireIndexAtMostOne(scope, kind);
    }
    return switch (kind) {
      case CORE_EP, CORE -> family.coreEp(scope);
      case DRAZIN, GROUP -> family.drazin(scope);
      case PINV -> family.pseudoinverse(scope);
    };
  }

  private void requireIndexAtMostOne(Scope scope, Kind kind) {
    Reduction reduction = family.reduction(scope);
    // An undecided rank leaves the index uncertain, so the result is then doubtful, not refused.
    if (reduction.ranks().index() > 1 && !reduction.error().undecided()) {
      Kind general = kind == Kind.GROUP ? Kind.DRAZIN : Kind.CORE_EP;
      throw new NoSuchInverseException(
          kind.title(),
          "the index is "
              + reduction.ranks().index()
              + ", and must be at most 1; the "
              + general.title()
              + " exists at any index");
    }
  }

  private static Pair load(Scope scope, Problem problem, boolean copy) {
    Matrix w = problem.w();
    Dense a = load(scope, "A", problem.a(), copy);
    Operand weight = w == null ? null : Operand.of(scope, load(scope, "W", w, copy));
    return new Pair(Operand.of(scope, a), weight);
  }

  private static Dense load(Scope scope, String name, Matrix matrix, boolean copy) {
    return copy
        ? Input.copy(scope, name, matrix.storage())
        : Input.load(scope, name, matrix.storage());
  }
}
