package org.coreep;

import java.util.List;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.family.Family;
import org.coreep.internal.staircase.Estimated;
import org.coreep.internal.staircase.Pair;
import org.coreep.internal.staircase.Staircase;
import org.jspecify.annotations.Nullable;

/** The calls that factor a problem for one question. */
final class SingleCalls {
  private SingleCalls() {}

  static Inverse inverse(
      Resources resources, Problem problem, @Nullable NativeMatrix target, Deadline deadline) {
    problem.requireValid();
    Options options = problem.options();
    Field field = problem.field();
    return new Call(resources, options, deadline)
        .reading(problem.matrices())
        .writing(target, problem.inverseRows(), problem.inverseColumns(), field)
        .needing(MemoryNeed.of(problem))
        .run(
            field, scope -> inverse(problem, new Output(scope, field, target, options.maxError())));
  }

  private static Inverse inverse(Problem problem, Output output) {
    Options options = problem.options();
    if (!options.isChecked()) {
      return Formulas.bare(problem, output);
    }
    Scope scope = output.scope();
    Pair pair = Input.pair(scope, problem);
    Estimated x =
        Questions.inverse(
                scope, new Family(scope.arena(), pair, options.tolerance()), options.kind())
            .matrix(scope);
    return options.method() == Method.STAIRCASE
        ? output.inverse(x)
        : Formulas.checked(problem, pair, x, output);
  }

  static Answer solve(
      Resources resources, Problem problem, Matrix b, @Nullable NativeMatrix target) {
    problem.requireNoFormula("solve");
    Options options = problem.options();
    Call call = start(resources, problem);
    Field field = Questions.prepareSolve(call, problem.outline(), b, target);
    return call.run(
        problem.field(),
        scope ->
            Questions.solve(
                family(scope, problem),
                options.kind(),
                b,
                new Output(scope, field, target, options.maxError())));
  }

  static Structure structure(Resources resources, Problem problem) {
    return start(resources, ofPowers(problem))
        .run(problem.field(), scope -> Questions.structure(scope, family(scope, problem)));
  }

  static List<RankStep> rankSteps(Resources resources, Problem problem) {
    return start(resources, ofPowers(problem))
        .run(
            problem.field(),
            scope ->
                Staircase.decisions(
                        scope, Input.pair(scope, problem), problem.options().tolerance())
                    .stream()
                    .map(RankStep::new)
                    .toList());
  }

  /** The ranks of the powers depend on neither the kind nor the method. */
  private static Problem ofPowers(Problem problem) {
    Problem plain = problem.withOptions(problem.options().forStructure());
    plain.requireValid();
    return plain;
  }

  private static Call start(Resources resources, Problem problem) {
    return new Call(resources, problem.options())
        .reading(problem.matrices())
        .needing(MemoryNeed.of(problem));
  }

  private static Family family(Scope scope, Problem problem) {
    return new Family(scope.arena(), Input.pair(scope, problem), problem.options().tolerance());
  }
}
