package org.coreep.paper;

import static org.coreep.testing.Grids.product;

import java.util.List;
import java.util.stream.Stream;
import org.coreep.Answer;
import org.coreep.Decomposition;
import org.coreep.Engine;
import org.coreep.Field;
import org.coreep.Inverse;
import org.coreep.Matrix;
import org.coreep.Options;
import org.coreep.Problem;
import org.coreep.testing.Algebra;
import org.coreep.testing.Case;
import org.coreep.testing.Grids;
import org.coreep.testing.Plan;
import org.coreep.testing.Planted;
import org.ejml.simple.SimpleMatrix;

/**
 * A small, well-conditioned pair in the paper's notation. All but {@link #computed}, {@link
 * #inverse} and {@link #decomposed} is known without the engine.
 *
 * @param w the identity without a weight
 * @param x the weighted core-EP inverse
 */
record Specimen(Planted planted, Case known, SimpleMatrix a, SimpleMatrix w, SimpleMatrix x) {
  static final Engine ENGINE = Engine.shared();

  /** For a product of several matrices, whose zeros carry more than one rounding. */
  static final Options COMPUTED_DATA = Options.defaults().withTolerance(Algebra.ZERO);

  /** Wide and tall with either index the larger, then square, then of full rank. */
  private static final List<String> CHAINS =
      List.of("AWA A", "WAWAW A A A", "WAW W", "AWAWA W W W", "AWAWA WAW", "A A", "W W");

  private static final int CORE = 3;
  private static final double CONDITION = 1.5;
  private static final int SEEDS = 2;

  static Stream<Specimen> all() {
    return Stream.of(Field.values())
        .flatMap(
            field ->
                Stream.concat(
                    CHAINS.stream()
                        .map(
                            chains -> Plan.weighted(field, CORE, CONDITION, chains.split(" ", -1))),
                    Stream.of(Plan.unweighted(field, CORE, CONDITION, 3, 1))))
        .flatMap(
            plan ->
                Stream.iterate(plan.toString().hashCode(), seed -> seed + 1)
                    .limit(SEEDS)
                    .map(seed -> of(plan, seed)));
  }

  static Specimen of(Plan plan, long seed) {
    Planted planted = plan.build(seed);
    Case known = planted.asCase();
    SimpleMatrix w = known.w() == null ? Grids.identity(known.a().rows()) : Grids.of(known.w());
    return new Specimen(planted, known, Grids.of(known.a()), w, Grids.of(known.x()));
  }

  static SimpleMatrix grid(Answer answer) {
    return Grids.of(answer.matrix());
  }

  int k() {
    return planted.plan().index();
  }

  int indexWA() {
    return known.ranksWA().size() - 1;
  }

  SimpleMatrix aw(int power) {
    return Algebra.power(product(a, w), power);
  }

  SimpleMatrix wa(int power) {
    return Algebra.power(product(w, a), power);
  }

  SimpleMatrix waw() {
    return product(w, a, w);
  }

  Matrix matrix(SimpleMatrix grid) {
    return Grids.toMatrix(grid, planted.plan().field());
  }

  /** A problem without a weight, for a product of this pair's matrices. */
  Problem problemOf(SimpleMatrix grid) {
    return Problem.of(matrix(grid)).withOptions(COMPUTED_DATA);
  }

  /** The engine's X. */
  SimpleMatrix computed() {
    return grid(known.solve());
  }

  Inverse inverse(Options options) {
    return ENGINE.inverse(known.problem(options));
  }

  Decomposition decomposed() {
    return ENGINE.decompose(known.problem());
  }

  @Override
  public String toString() {
    return planted.toString();
  }
}
