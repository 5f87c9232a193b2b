package org.coreep;

import java.util.List;
import org.coreep.internal.dense.Scaled;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.family.Family;
import org.coreep.internal.family.GeneralisedInverse;
import org.coreep.internal.staircase.Analysis;
import org.jspecify.annotations.Nullable;

/** What a single call and a {@link Decomposition} both ask of a pair's factors. */
final class Questions {
  /**
   * A cheap bound on the error of a solution will do if it is below this and the caller's limit.
   */
  private static final double GOOD_ENOUGH = 1e-6;

  private Questions() {}

  static GeneralisedInverse inverse(Scope scope, Family family, Kind kind) {
    if (kind == Kind.GROUP || kind == Kind.CORE) {
      Analysis analysis = family.coreEp(scope).analysis();
      // While a rank is open, so is the index: the answer is then doubtful, not refused.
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
    return switch (kind) {
      case CORE_EP, CORE -> family.coreEp(scope);
      case DRAZIN, GROUP -> family.drazin(scope);
      case PINV -> family.pseudoinverse(scope);
    };
  }

  /** Tells the call of B and the target, and returns the field of the solution. */
  static Field prepareSolve(Call call, Outline problem, Matrix b, @Nullable NativeMatrix target) {
    if (b.rows() != problem.inverseColumns()) {
      throw new IllegalArgumentException(
          "the inverse is "
              + problem.inverseRows()
              + "x"
              + problem.inverseColumns()
              + ", so the right-hand side must have "
              + problem.inverseColumns()
              + " rows"
              + b.misfit(problem.inverseColumns(), b.rows()));
    }
    Field field = b.field() == Field.COMPLEX ? Field.COMPLEX : problem.field();
    call.reading(List.of(b)).writing(target, problem.inverseRows(), b.columns(), field);
    return field;
  }

  static Answer solve(Family family, Kind kind, Matrix b, Output output) {
    Scope scope = output.scope();
    Scaled sides =
        output.field().scalar() == scope.scalar()
            ? Input.scaled(scope, "B", b)
            : Input.sideBySide(scope, "B", b);
    return output.answer(
        inverse(scope, family, kind).times(scope, sides, Math.min(GOOD_ENOUGH, output.maxError())));
  }

  static Structure structure(Scope scope, Family family) {
    Analysis analysis = family.coreEp(scope).analysis();
    Structure structure = new Structure(analysis.ranks());
    if (analysis.trust().undecided()) {
      throw new DoubtfulStructureException(analysis.trust().cause().get(), structure);
    }
    return structure;
  }
}
