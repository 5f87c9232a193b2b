package org.coreep.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coreep.paper.Specimen.grid;
import static org.coreep.testing.Algebra.adjoint;
import static org.coreep.testing.Algebra.assertEqual;
import static org.coreep.testing.Algebra.assertSameNullSpace;
import static org.coreep.testing.Algebra.assertSameRange;
import static org.coreep.testing.Algebra.onRange;
import static org.coreep.testing.Algebra.pinv;
import static org.coreep.testing.Algebra.rank;
import static org.coreep.testing.Grids.product;

import java.util.List;
import org.coreep.Decomposition;
import org.coreep.testing.Grids;
import org.ejml.simple.SimpleMatrix;

/** Section 3 of Gao, Chen and Patrício. */
class PropertiesTest {
  @ForEachSpecimen
  void proposition3_1(Specimen s) {
    assertSameRange(s.computed(), s.aw(s.k()));
    assertSameNullSpace(s.computed(), adjoint(s.wa(s.k())));
    int n = s.a().getNumCols();
    try (Decomposition d = s.decomposed()) {
      // Q Q* is a projector of Q's width only if Q is orthonormal.
      SimpleMatrix range = grid(d.rangeBasis());
      SimpleMatrix nullSpace = grid(d.nullSpaceBasis());
      assertThat(List.of(range.getNumCols(), nullSpace.getNumCols()))
          .containsExactly(s.known().rank(), n - s.known().rank());
      assertEqual(product(range, adjoint(range)), onRange(s.aw(s.k())));
      assertEqual(
          product(nullSpace, adjoint(nullSpace)), Grids.identity(n).minus(onRange(s.wa(s.k()))));
    }
  }

  /** A range and a null space are complementary exactly if squaring keeps the rank. */
  @ForEachSpecimen
  void proposition3_2(Specimen s) {
    for (SimpleMatrix m : List.of(product(s.computed(), s.w()), product(s.w(), s.computed()))) {
      assertThat(List.of(rank(m), rank(product(m, m)))).containsOnly(s.known().rank());
    }
  }

  @ForEachSpecimen
  void proposition3_3(Specimen s) {
    SimpleMatrix power = s.wa(s.indexWA());
    assertEqual(product(s.waw(), s.computed()), onRange(power));
    SimpleMatrix oblique = product(s.w(), s.computed(), s.wa(1));
    assertEqual(product(oblique, oblique), oblique);
    assertSameRange(oblique, power);
    assertSameNullSpace(oblique, product(pinv(power), s.wa(1)));
    try (Decomposition d = s.decomposed()) {
      assertEqual(grid(d.orthogonalProjector()), onRange(power));
      assertEqual(grid(d.obliqueProjector()), product(s.w(), s.x(), s.wa(1)));
    }
  }
}
