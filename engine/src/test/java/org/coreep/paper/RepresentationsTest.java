package org.coreep.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coreep.paper.Specimen.COMPUTED_DATA;
import static org.coreep.paper.Specimen.ENGINE;
import static org.coreep.paper.Specimen.grid;
import static org.coreep.testing.Algebra.adjoint;
import static org.coreep.testing.Algebra.assertDifferent;
import static org.coreep.testing.Algebra.assertEqual;
import static org.coreep.testing.Algebra.onRange;
import static org.coreep.testing.Algebra.part;
import static org.coreep.testing.Algebra.pinv;
import static org.coreep.testing.Grids.product;

import java.util.List;
import java.util.Random;
import org.coreep.CoreEp;
import org.coreep.Field;
import org.coreep.Inverse;
import org.coreep.Kind;
import org.coreep.Matrix;
import org.coreep.Method;
import org.coreep.Options;
import org.coreep.Problem;
import org.coreep.QrFactors;
import org.coreep.testing.Algebra;
import org.coreep.testing.Grids;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

/** Section 2 of Gao, Chen and Patrício. */
class RepresentationsTest {
  @Test
  void theSpecimensHaveEachShapeWithEitherIndexTheLarger() {
    assertThat(
            Specimen.all()
                .map(Specimen::known)
                .map(
                    known ->
                        known.a().field()
                            + (known.a().rows() < known.a().columns() ? " wide " : " not wide ")
                            + Integer.compare(known.ranksAW().size(), known.ranksWA().size())))
        .contains("REAL wide 1", "REAL wide -1", "REAL not wide 1", "REAL not wide -1")
        .contains("COMPLEX wide 1", "COMPLEX wide -1", "COMPLEX not wide 1", "COMPLEX not wide -1");
  }

  /** For the square matrix WA, whose core-EP inverse is W X. */
  @ForEachSpecimen
  void lemma2_1(Specimen s) {
    Matrix square = s.matrix(s.wa(1));
    SimpleMatrix drazin = grid(CoreEp.inverse(square, COMPUTED_DATA.withKind(Kind.DRAZIN)));
    SimpleMatrix coreEp = grid(CoreEp.inverse(square, COMPUTED_DATA));
    for (int l : List.of(s.indexWA(), s.indexWA() + 2)) {
      Matrix power = ENGINE.power(square, l);
      SimpleMatrix projector =
          product(Grids.of(power), grid(CoreEp.inverse(power, COMPUTED_DATA.withKind(Kind.PINV))));
      assertEqual(product(drazin, projector), product(s.w(), s.x()));
      assertEqual(product(s.wa(1), coreEp), onRange(s.wa(l)));
    }
  }

  @ForEachSpecimen
  void theorem2_2(Specimen s) {
    SimpleMatrix x = s.computed();
    assertEqual(product(x, s.w(), s.aw(s.k() + 1)), s.aw(s.k()));
    assertEqual(product(s.aw(1), x, s.w(), x), x);
    assertEqual(adjoint(product(s.waw(), x)), product(s.waw(), x));
    SimpleMatrix inner = grid(ENGINE.inverse(s.problemOf(s.wa(1))));
    assertEqual(product(s.a(), inner, inner), s.x());
  }

  /** What satisfies (2.1) satisfies the definition (1.2). */
  @ForEachSpecimen
  void theorem2_3(Specimen s) {
    SimpleMatrix x = s.computed();
    assertEqual(product(s.waw(), x), onRange(s.wa(s.k())));
    assertEqual(product(onRange(s.aw(s.k())), x), x);
    assertGivesTheInverse(s, Method.SQUARE);
  }

  @ForEachSpecimen
  void theorem2_4(Specimen s) {
    assertGivesTheInverse(s, Method.SVD);
  }

  @ForEachSpecimen
  void lemma2_5(Specimen s) {
    Random random = new Random(s.known().a().toColumnMajor().length);
    Field field = s.known().a().field();
    int m = s.a().getNumRows();
    int dimension = 2;
    SimpleMatrix u = Grids.gaussian(random, s.a().getNumCols(), dimension, field);
    SimpleMatrix unitary = Grids.unitary(random, m, field);
    SimpleMatrix v =
        product(
            Grids.gaussian(random, dimension, dimension, field),
            adjoint(part(unitary, 0, 0, m, dimension)));
    Matrix nullSpace = s.matrix(part(unitary, 0, dimension, m, m - dimension));
    Inverse x = ENGINE.outerInverse(Problem.of(s.known().a()), s.matrix(u), nullSpace);
    assertEqual(grid(x), product(u, product(v, s.a(), u).invert(), v));
    assertThat(x.report().rank()).isEqualTo(dimension);
  }

  /** Here k is ind(WA) alone. */
  @ForEachSpecimen
  void theorem2_6(Specimen s) {
    Matrix nullSpace = s.planted().nullSpace();
    assertThat(product(g(s), Grids.of(nullSpace)).normF()).isLessThan(Algebra.ZERO);
    assertEqual(grid(ENGINE.outerInverse(s.problemOf(s.waw()), s.matrix(g(s)), nullSpace)), s.x());
  }

  @ForEachSpecimen
  void corollary2_7(Specimen s) {
    assertGivesTheInverse(s, Method.FULL_RANK);
  }

  @ForEachSpecimen
  void corollary2_8(Specimen s) {
    assertGivesTheInverse(s, Method.GAS);
  }

  @ForEachSpecimen
  void corollary2_9(Specimen s) {
    int rank = s.known().rank();
    QrFactors qr = ENGINE.pivotedQr(s.matrix(g(s)));
    SimpleMatrix q1 = part(Grids.of(qr.q()), 0, 0, s.a().getNumRows(), rank);
    SimpleMatrix r1p = Grids.zeros(rank, s.a().getNumCols());
    for (int j = 0; j < r1p.getNumCols(); j++) {
      Grids.place(part(Grids.of(qr.r()), 0, j, rank, 1), r1p, 0, qr.columnOrder()[j]);
    }
    assertThat(Algebra.rank(product(r1p, s.waw(), q1))).as("part 1").isEqualTo(rank);
    assertGivesTheInverse(s, Method.QR);
    assertEqual(grid(ENGINE.bcInverse(s.problemOf(s.waw()), s.matrix(q1), s.matrix(r1p))), s.x());
    assertGivesTheInverse(s, Method.QR_PROJECTED);
  }

  @ForEachSpecimen
  void theorem2_10(Specimen s) {
    assertGivesTheInverse(s, Method.AW_POWER);
    assertGivesTheInverse(s, Method.WA_POWER);
  }

  @ForEachSpecimen
  void corollary2_11(Specimen s) {
    for (int l : List.of(s.k(), s.k() + 1)) {
      Options options = COMPUTED_DATA.withMethod(Method.AW_POWER).withPower(l);
      SimpleMatrix x = grid(CoreEp.inverse(s.matrix(s.wa(1)), options));
      assertEqual(x, product(s.wa(l), pinv(s.wa(l + 1))));
      assertEqual(x, product(s.w(), s.x()));
    }
  }

  @ForEachSpecimen
  void equation1_3(Specimen s) {
    assertGivesTheInverse(s, Method.DOUBLE_PINV);
  }

  /** W X is the core-EP inverse of WA, but the mirror images of that fail once ind(AW) is 2. */
  @ForEachSpecimen
  void theMirroredIdentitiesAreFalse(Specimen s) {
    SimpleMatrix x = s.computed();
    SimpleMatrix ofAW = grid(ENGINE.inverse(s.problemOf(s.aw(1))));
    assertEqual(product(s.w(), x), grid(ENGINE.inverse(s.problemOf(s.wa(1)))));
    if (s.known().w() != null && s.k() > 1) {
      assertDifferent(product(x, s.w()), ofAW);
      assertDifferent(product(ofAW, ofAW, s.a()), x);
    }
  }

  private static SimpleMatrix g(Specimen s) {
    return product(s.a(), onRange(s.wa(s.indexWA())));
  }

  private static void assertGivesTheInverse(Specimen s, Method method) {
    Options options = Options.defaults().withMethod(method);
    for (int l : List.of(s.k(), s.k() + 1, s.k() + 2)) {
      Inverse x = s.inverse(l == s.k() ? options : options.withPower(l));
      assertThat(s.known().assertHonest(x)).as("%s at %d", method, l).isLessThan(Algebra.ZERO);
      assertThat(x.report().method()).isEqualTo(method);
      assertThat(x.report().power()).hasValue(l);
    }
  }
}
