package org.coreep;

import java.lang.ref.Reference;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.family.Family;
import org.coreep.internal.staircase.Estimated;
import org.jspecify.annotations.Nullable;

/**
 * The factors of one problem, kept in native memory to answer many questions. It has its own copy
 * of the matrices. Close it when done; it is closed, shared and reclaimed like a {@link
 * NativeMatrix}.
 *
 * <p>What only some questions need is made for the first of them, and then kept: the left invariant
 * subspace for the Drazin inverse, and the perturbed copies behind the estimates of the projectors.
 * Questions from several threads take turns. Each obeys the problem's options, so each throws
 * {@link DoubtfulResultException} if the estimate of its own result is above the largest error.
 */
public final class Decomposition implements AutoCloseable {
  private final Resources resources;
  private final Holding holding;
  private final Outline problem;
  private final Family family;
  private final Semaphore turn = new Semaphore(1, true);

  private Decomposition(Resources resources, Holding holding, Outline problem, Family family) {
    this.resources = resources;
    this.holding = holding;
    this.problem = problem;
    this.family = family;
  }

  static Decomposition of(Resources resources, Problem problem) {
    problem.requireNoFormula("a decomposition");
    Call call =
        new Call(resources, problem.options())
            .reading(problem.matrices())
            .needing(MemoryNeed.of(problem));
    return resources.hold(
        "decomposition of a " + problem.a(),
        true,
        (holding, arena) ->
            new Decomposition(
                resources,
                holding,
                problem.outline(),
                call.run(
                    problem.field(),
                    scope -> scope.ownedBy(arena).keeping(kept -> factor(kept, problem)))));
  }

  private static Family factor(Scope kept, Problem problem) {
    Family family =
        new Family(kept.arena(), Input.copyOfPair(kept, problem), problem.options().tolerance());
    Questions.inverse(kept, family, problem.options().kind());
    return family;
  }

  /**
   * {@return both indices and the ranks of the powers}
   *
   * @throws DoubtfulStructureException if a rank decision stays open
   */
  public Structure structure() {
    problem.as(Kind.CORE_EP);
    return ask(call(), scope -> Questions.structure(scope, family));
  }

  /** {@return the core-EP inverse X, weighted if the problem is} */
  public Inverse coreEp() {
    return inverse(Kind.CORE_EP);
  }

  /** {@return the Drazin inverse, weighted if the problem is} */
  public Inverse drazin() {
    return inverse(Kind.DRAZIN);
  }

  /**
   * {@return an inverse of any kind, on the heap}
   *
   * @param kind the kind
   * @throws NoSuchInverseException for the group and core inverses at an index above 1
   */
  public Inverse inverse(Kind kind) {
    return invert(problem.as(kind), null);
  }

  /**
   * {@return an inverse of any kind, written into a target}
   *
   * @param kind the kind
   * @param target a matrix of the inverse's shape and field
   */
  public Inverse inverse(Kind kind, NativeMatrix target) {
    return invert(problem.as(kind), Objects.requireNonNull(target));
  }

  /**
   * {@return X B for the problem's kind of inverse, as {@link Engine#solve} gives it}
   *
   * @param b the right-hand sides, one a column
   */
  public Answer solve(Matrix b) {
    return solveInto(b, null);
  }

  /**
   * {@return X B, written into a target}
   *
   * @param b the right-hand sides, one a column
   * @param target a matrix of the solution's shape and field
   */
  public Answer solve(Matrix b, NativeMatrix target) {
    return solveInto(b, Objects.requireNonNull(target));
  }

  /** {@return an orthonormal basis of the range of the core-EP inverse, which is R((AW)^k)} */
  public Answer rangeBasis() {
    return answer(scope -> family.coreEp(scope).range(scope));
  }

  /** {@return an orthonormal basis of its null space, which is the complement of R((WA)^k)} */
  public Answer nullSpaceBasis() {
    return answer(scope -> family.coreEp(scope).nullSpace(scope));
  }

  /** {@return W A W X, the orthogonal projector onto R((WA)^k)} */
  public Answer orthogonalProjector() {
    return answer(scope -> family.coreEp(scope).orthogonalProjector(scope));
  }

  /** {@return W X W A, the projector onto R((WA)^k) along N([(WA)^k]† W A)} */
  public Answer obliqueProjector() {
    return answer(scope -> family.coreEp(scope).obliqueProjector(scope));
  }

  /**
   * {@return the projector onto R((WA)^k) along N((WA)^k), which turns X into the Drazin inverse}
   */
  public Answer spectralProjector() {
    return answer(scope -> family.drazin(scope).spectralProjector(scope));
  }

  /** Gives the memory back to the engine. Closing twice is harmless. */
  @Override
  public void close() {
    try {
      holding.close();
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  private Inverse invert(Outline asked, @Nullable NativeMatrix target) {
    return ask(
        call().writing(target, asked.inverseRows(), asked.inverseColumns(), problem.field()),
        scope ->
            output(scope, problem.field(), target)
                .inverse(Questions.inverse(scope, family, asked.options().kind()).matrix(scope)));
  }

  private Answer solveInto(Matrix b, @Nullable NativeMatrix target) {
    Call call = call();
    Field field = Questions.prepareSolve(call, problem, b, target);
    return ask(
        call,
        scope ->
            Questions.solve(family, problem.options().kind(), b, output(scope, field, target)));
  }

  private Answer answer(Function<Scope, Estimated> question) {
    problem.as(Kind.CORE_EP);
    return ask(call(), scope -> output(scope, problem.field(), null).answer(question.apply(scope)));
  }

  private Output output(Scope scope, Field field, @Nullable NativeMatrix target) {
    return new Output(scope, field, target, problem.options().maxError());
  }

  private Call call() {
    return new Call(resources, problem.options());
  }

  private <T> T ask(Call call, Function<Scope, T> question) {
    call.deadline().acquire(turn, 1);
    try {
      holding.enter();
      try {
        return call.run(problem.field(), question);
      } finally {
        holding.leave();
      }
    } finally {
      turn.release();
      Reference.reachabilityFence(this);
    }
  }
}
