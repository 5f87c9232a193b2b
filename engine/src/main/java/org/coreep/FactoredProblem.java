package org.coreep;

import java.util.List;
import org.coreep.internal.call.Input;
import org.coreep.internal.dense.Scaled;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.family.Family;
import org.coreep.internal.family.GeneralisedInverse;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.staircase.Analysis;
import org.coreep.internal.staircase.Estimated;
import org.coreep.internal.staircase.Operand;
import org.coreep.internal.staircase.Pair;
import org.coreep.internal.staircase.Staircase;

/**
 * A problem in native memory, with the factors that the default method has made of it so far. Every
 * call reaches that method through this class, so all calls run the same algorithm.
 */
final class FactoredProblem {
  /** A solution keeps a cheap bound on its error if that is below this and the caller's limit. */
  private static final double GOOD_ENOUGH = 1e-6;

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
    return Staircase.decisions(scope, load(scope, problem, false), problem.options().tolerance())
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
    return results.answer(
        factors(scope, kind).times(scope, sides, Math.min(GOOD_ENOUGH, results.maxError())));
  }

  Structure structure(Scope scope) {
    Analysis analysis = family.coreEp(scope).analysis();
    Structure structure = new Structure(analysis.ranks());
    if (analysis.trust().undecided()) {
      throw new DoubtfulStructureException(analysis.trust().cause().get(), structure);
    }
    return structure;
  }

  Answer rangeBasis(ResultBuilder results) {
    Scope scope = results.scope();
    return results.answer(family.coreEp(scope).range(scope));
  }

  Answer nullSpaceBasis(ResultBuilder results) {
    Scope scope = results.scope();
    return results.answer(family.coreEp(scope).nullSpace(scope));
  }

  Answer orthogonalProjector(ResultBuilder results) {
    Scope scope = results.scope();
    return results.answer(family.coreEp(scope).orthogonalProjector(scope));
  }

  Answer obliqueProjector(ResultBuilder results) {
    Scope scope = results.scope();
    return results.answer(family.coreEp(scope).obliqueProjector(scope));
  }

  Answer spectralProjector(ResultBuilder results) {
    Scope scope = results.scope();
    return results.answer(family.drazin(scope).spectralProjector(scope));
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
    Analysis analysis = family.coreEp(scope).analysis();
    // An undecided rank leaves the index uncertain, so the result is then doubtful, not refused.
    if (analysis.ranks().index() > 1 && !analysis.trust().undecided()) {
      Kind general = kind == Kind.GROUP ? Kind.DRAZIN : Kind.CORE_EP;
      throw new NoSuchInverseException(
          kind.title(),
          "the index is "
              + analysis.ranks().index()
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
