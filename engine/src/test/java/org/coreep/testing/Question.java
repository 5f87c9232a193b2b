package org.coreep.testing;

import static org.coreep.testing.Grids.product;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coreep.Answer;
import org.coreep.Decomposition;
import org.coreep.Engine;
import org.coreep.Field;
import org.coreep.Kind;
import org.coreep.Matrix;
import org.coreep.Problem;
import org.ejml.simple.SimpleMatrix;

/** A call to the engine, with the answer and the rank that are known to be right. */
public record Question(String name, Supplier<Answer> call, Matrix truth, int rank) {
  private static final Engine ENGINE = Engine.shared();

  /** The inverses, solutions and projectors of a planted pair. */
  public static List<Question> about(Planted planted, Random random) {
    Case known = planted.asCase();
    int rank = known.rank();
    Field field = planted.plan().field();
    Problem problem = known.problem();
    Problem drazin = problem.withKind(Kind.DRAZIN);
    SimpleMatrix b = Grids.gaussian(random, known.a().columns(), 1, field);
    // This right-hand side has an exact solution, and a far smaller one than a random side has.
    SimpleMatrix inRange =
        product(
            Grids.of(planted.rangeProjector()), Grids.gaussian(random, known.a().rows(), 1, field));
    SimpleMatrix w = known.w() == null ? Grids.identity(known.a().rows()) : Grids.of(known.w());
    Matrix consistent = Grids.toMatrix(product(w, Grids.of(known.a()), w, inRange), field);
    return List.of(
        new Question("core-EP inverse", () -> ENGINE.inverse(problem), known.x(), rank),
        new Question("Drazin inverse", () -> ENGINE.inverse(drazin), planted.drazin(), rank),
        solve("core-EP solve", problem, known.x(), b, rank),
        new Question(
            "core-EP solve, consistent",
            () -> ENGINE.solve(problem, consistent),
            Grids.toMatrix(inRange, field),
            rank),
        solve("Drazin solve", drazin, planted.drazin(), b, rank),
        new Question(
            "orthogonal projector",
            () -> ask(problem, Decomposition::orthogonalProjector),
            planted.orthogonalProjector(),
            rank),
        new Question(
            "oblique projector",
            () -> ask(problem, Decomposition::obliqueProjector),
            planted.obliqueProjector(),
            rank),
        new Question(
            "spectral projector",
            () -> ask(problem, Decomposition::spectralProjector),
            planted.spectralProjector(),
            rank));
  }

  /** The Moore-Penrose inverse of U Σ V*, and a least-squares solution. */
  public static List<Question> aboutSvd(
      Random random, Field field, int rows, int columns, int rank, double condition) {
    SimpleMatrix u = Algebra.part(Grids.unitary(random, rows, field), 0, 0, rows, rank);
    SimpleMatrix v = Algebra.part(Grids.unitary(random, columns, field), 0, 0, columns, rank);
    SimpleMatrix a = product(u, graded(rank, 1 / condition), Algebra.adjoint(v));
    Matrix x = Grids.toMatrix(product(v, graded(rank, condition), Algebra.adjoint(u)), field);
    Problem problem = Problem.of(Grids.toMatrix(a, field)).withKind(Kind.PINV);
    return List.of(
        new Question("Moore-Penrose inverse", () -> ENGINE.inverse(problem), x, rank),
        solve("Moore-Penrose solve", problem, x, Grids.gaussian(random, rows, 1, field), rank));
  }

  /** Small problems from easy to beyond double precision. */
  public static List<Question> hard(long seed) {
    Random random = new Random(seed * 7919);
    Plan plan = Plan.random(random, random.nextInt(2, 9), Math.pow(10, random.nextDouble(1, 8)), 4);
    List<Question> questions = new ArrayList<>(about(plan.build(seed), random));
    int rows = random.nextInt(2, 20);
    int columns = random.nextInt(2, 20);
    int rank = random.nextInt(2, Math.min(rows, columns) + 1);
    double condition = Math.pow(10, random.nextDouble(1, 14));
    questions.addAll(aboutSvd(random, plan.field(), rows, columns, rank, condition));
    return questions;
  }

  @Override
  public String toString() {
    return name;
  }

  private static Question solve(String name, Problem problem, Matrix x, SimpleMatrix b, int rank) {
    Matrix solution = Grids.toMatrix(product(Grids.of(x), b), x.field());
    return new Question(
        name, () -> ENGINE.solve(problem, Grids.toMatrix(b, x.field())), solution, rank);
  }

  private static Answer ask(Problem problem, Function<Decomposition, Answer> question) {
    try (Decomposition decomposition = ENGINE.decompose(problem)) {
      return question.apply(decomposition);
    }
  }

  /** A diagonal from 1 to {@code last}, evenly on a logarithmic scale. */
  private static SimpleMatrix graded(int size, double last) {
    return Grids.diagonal(
        IntStream.range(0, size)
            .mapToDouble(i -> Math.pow(last, i / Math.max(1.0, size - 1)))
            .toArray());
  }
}
