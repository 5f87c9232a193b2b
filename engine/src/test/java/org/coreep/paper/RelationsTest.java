package org.coreep.paper;

import static org.coreep.paper.Specimen.ENGINE;
import static org.coreep.paper.Specimen.grid;
import static org.coreep.testing.Algebra.adjoint;
import static org.coreep.testing.Algebra.assertEqual;
import static org.coreep.testing.Algebra.assertSameNullSpace;
import static org.coreep.testing.Algebra.assertSameRange;
import static org.coreep.testing.Algebra.onRange;
import static org.coreep.testing.Grids.product;

import java.util.Random;
import org.coreep.Decomposition;
import org.coreep.Field;
import org.coreep.Problem;
import org.coreep.testing.Grids;
import org.ejml.simple.SimpleMatrix;

/** Section 4 of Gao, Chen and Patrício. */
class RelationsTest {
  private final Random random = new Random(4);

  /** The three equations of Cline and Greville, as section 1 gives them. */
  @ForEachSpecimen
  void theWeightedDrazinInverse(Specimen s) {
    try (Decomposition d = s.decomposed()) {
      SimpleMatrix x = grid(d.drazin());
      assertEqual(product(s.aw(s.k() + 1), x, s.w()), s.aw(s.k()));
      assertEqual(product(x, s.waw(), x), x);
      assertEqual(product(s.aw(1), x), product(x, s.wa(1)));
    }
  }

  @ForEachSpecimen
  void theorem4_1(Specimen s) {
    SimpleMatrix power = s.wa(s.indexWA());
    try (Decomposition d = s.decomposed()) {
      SimpleMatrix spectral = grid(d.spectralProjector());
      assertEqual(product(spectral, spectral), spectral);
      assertSameRange(spectral, power);
      assertSameNullSpace(spectral, power);
      assertEqual(product(grid(d.drazin()), onRange(power)), s.x());
      assertEqual(product(grid(d.coreEp()), spectral), Grids.of(s.planted().drazin()));
    }
  }

  @ForEachSpecimen
  void definition4_2(Specimen s) {
    SimpleMatrix d = ofRankTwo(s, s.a().getNumCols(), s.a().getNumRows());
    SimpleMatrix x = grid(ENGINE.inverseAlong(Problem.of(s.known().a()), s.matrix(d)));
    assertEqual(product(x, s.a(), d), d);
    assertEqual(product(d, s.a(), x), d);
    assertSameRange(x, d);
    assertSameNullSpace(x, d);
  }

  @ForEachSpecimen
  void definition4_3(Specimen s) {
    SimpleMatrix b = ofRankTwo(s, s.a().getNumCols(), s.a().getNumCols());
    SimpleMatrix c = ofRankTwo(s, s.a().getNumRows(), s.a().getNumRows());
    SimpleMatrix x = grid(ENGINE.bcInverse(Problem.of(s.known().a()), s.matrix(b), s.matrix(c)));
    assertEqual(product(x, s.a(), b), b);
    assertEqual(product(c, s.a(), x), c);
    assertSameRange(x, b);
    assertSameNullSpace(x, c);
  }

  @ForEachSpecimen
  void theorem4_4(Specimen s) {
    SimpleMatrix power = s.wa(s.indexWA());
    SimpleMatrix d = product(s.a(), power, adjoint(power));
    assertEqual(grid(ENGINE.inverseAlong(s.problemOf(s.waw()), s.matrix(d))), s.x());
  }

  @ForEachSpecimen
  void theorem4_5(Specimen s) {
    SimpleMatrix c = adjoint(s.wa(s.k()));
    assertEqual(
        grid(ENGINE.bcInverse(s.problemOf(s.waw()), s.matrix(s.aw(s.k())), s.matrix(c))), s.x());
  }

  private SimpleMatrix ofRankTwo(Specimen s, int rows, int columns) {
    Field field = s.known().a().field();
    return product(
        Grids.gaussian(random, rows, 2, field), Grids.gaussian(random, 2, columns, field));
  }
}
