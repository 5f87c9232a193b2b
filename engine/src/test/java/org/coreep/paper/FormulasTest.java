package org.coreep.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.coreep.paper.Specimen.grid;
import static org.coreep.testing.Algebra.assertDifferent;
import static org.coreep.testing.Algebra.assertEqual;
import static org.coreep.testing.Algebra.onRange;
import static org.coreep.testing.Algebra.pinv;
import static org.coreep.testing.Grids.product;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.coreep.Answer;
import org.coreep.CoreEp;
import org.coreep.Field;
import org.coreep.Inverse;
import org.coreep.Kind;
import org.coreep.Matrix;
import org.coreep.Method;
import org.coreep.Options;
import org.coreep.Progress;
import org.coreep.testing.Case;
import org.coreep.testing.Grids;
import org.coreep.testing.Honesty;
import org.coreep.testing.Plan;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What all the formulas share: their power, their estimate, and running bare. */
class FormulasTest {
  /** ind(AW) is 3 and ind(WA) is 2. */
  private static final Specimen WIDE =
      Specimen.of(Plan.weighted(Field.COMPLEX, 4, 1.5, "WAWAW", "A", "A", "A"), 1);

  static Stream<Method> formulas() {
    return Stream.of(Method.values()).filter(method -> method != Method.STAIRCASE);
  }

  private static Options by(Method method) {
    return Options.defaults().withMethod(method);
  }

  private static Options bare(Method method, int power) {
    return by(method).withPower(power).withoutChecks();
  }

  @Test
  void eachRoundsInItsOwnWay() {
    assertThat(
            Stream.of(Method.values())
                .filter(method -> method != Method.POWER)
                .map(method -> WIDE.inverse(by(method)).matrix()))
        .doesNotHaveDuplicates();
  }

  @ForEachSpecimen
  void powerChoosesByShapeAsSection5Does(Specimen s) {
    Method cheaper = s.a().getNumRows() < s.a().getNumCols() ? Method.AW_POWER : Method.WA_POWER;
    Inverse chosen = s.inverse(by(Method.POWER));
    assertThat(chosen.report().method()).isEqualTo(cheaper);
    assertThat(chosen.matrix()).isEqualTo(s.inverse(by(cheaper)).matrix());
  }

  /** Below the index the formulas part ways, which shows that each is computed as printed. */
  @ParameterizedTest
  @EnumSource(Field.class)
  void aBareFormulaIsThePrintedOneEvenWhereThatIsWrong(Field field) {
    Specimen s = Specimen.of(Plan.weighted(field, 12, 1.5, "AWAWAWAWA"), 2);
    SimpleMatrix weighted = product(s.w(), s.aw(2));
    SimpleMatrix inner = product(s.wa(1), pinv(s.wa(2)));
    assertBare(s, Method.AW_POWER, product(s.aw(1), pinv(weighted)));
    assertBare(s, Method.WA_POWER, product(s.a(), s.wa(1), pinv(s.wa(3))));
    assertBare(s, Method.DOUBLE_PINV, pinv(product(weighted, pinv(s.aw(1)))));
    assertBare(s, Method.SQUARE, product(s.a(), inner, inner));
  }

  private static void assertBare(Specimen s, Method method, SimpleMatrix printed) {
    assertEqual(grid(s.inverse(bare(method, 1))), printed);
    assertDifferent(printed, s.x());
  }

  @Test
  void theIndexOfWaAloneIsNotEnoughForPowersOfAw() {
    int l = WIDE.indexWA();
    SimpleMatrix weighted = product(WIDE.w(), WIDE.aw(l + 1));
    assertDifferent(product(WIDE.aw(l), pinv(weighted)), WIDE.computed());
    assertDifferent(pinv(product(weighted, pinv(WIDE.aw(l)))), WIDE.computed());
    assertEqual(product(WIDE.waw(), WIDE.computed()), onRange(WIDE.wa(l)));
  }

  @ParameterizedTest
  @MethodSource("formulas")
  void refusesAPowerBelowTheIndex(Method method) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WIDE.inverse(by(method).withPower(2)))
        .withMessageContaining("the power 2 is below the index 3");
  }

  @ParameterizedTest
  @MethodSource("formulas")
  void runsBareWithNoSearchAndSaysSo(Method method) {
    Specimen s = Specimen.of(Plan.weighted(Field.REAL, 12, 1.5, "A", "A"), 3);
    List<Progress> steps = new ArrayList<>();
    Inverse x = s.inverse(bare(method, 1).withListener(steps::add));
    assertEqual(grid(x), s.x());
    assertThat(steps).isEmpty();
    assertThat(x.report().isChecked()).isFalse();
    assertThat(x.report().errorEstimate()).isInfinite();
    assertThat(x.report()).hasToString("unchecked");
    assertThatIllegalStateException().isThrownBy(x.report()::rank);
    assertThatIllegalStateException().isThrownBy(x.report()::index);
  }

  @Test
  void refusesOptionsThatDoNotGoTogether() {
    for (Options options :
        List.of(
            Options.defaults().withPower(3),
            Options.defaults().withoutChecks(),
            by(Method.QR).withoutChecks(),
            by(Method.QR).withKind(Kind.DRAZIN),
            Options.defaults().withKind(Kind.PINV))) {
      assertThatIllegalArgumentException()
          .as("%s", options)
          .isThrownBy(() -> WIDE.inverse(options));
    }
  }

  /** X scales as 1/(WAW), and these powers are far outside the range of a double. */
  @ParameterizedTest
  @MethodSource("formulas")
  void takesAnyScale(Method method) {
    for (double[] scale : new double[][] {{1e300, 1e-150}, {1e-290, 1}, {1e11, 1e11}, {1, 1e140}}) {
      Matrix a = WIDE.matrix(WIDE.a().scale(scale[0]));
      Matrix w = WIDE.matrix(WIDE.w().scale(scale[1]));
      Matrix x = WIDE.matrix(WIDE.x().scale(1 / scale[1] / scale[0] / scale[1]));
      assertThat(Honesty.error(CoreEp.inverse(a, w, by(method)), x)).isLessThan(1e-11);
    }
  }

  @ParameterizedTest
  @MethodSource("formulas")
  void takesAHugePowerOfAnIdempotent(Method method) {
    Matrix a = Grids.realDiagonal(3e100, 0, -3e100);
    Inverse x = CoreEp.inverse(a, by(method).withPower(Integer.MAX_VALUE));
    assertThat(Honesty.error(x, Grids.realDiagonal(1 / 3e100, 0, -1 / 3e100))).isLessThan(1e-14);
  }

  @ParameterizedTest
  @MethodSource("formulas")
  void givesZeroForEmptyZeroAndNilpotentPairs(Method method) {
    for (Field field : Field.values()) {
      for (int[] shape : new int[][] {{0, 0}, {0, 3}, {3, 0}, {2, 3}}) {
        Matrix a = Grids.toMatrix(Grids.zeros(shape[0], shape[1]), field);
        Matrix w = Grids.toMatrix(Grids.zeros(shape[1], shape[0]), field);
        assertThat(Honesty.error(CoreEp.inverse(a, w, by(method)), a)).isZero();
        assertThat(Grids.error(CoreEp.inverse(a, w, bare(method, 1)).matrix(), a)).isZero();
      }
      // Its powers are pure rounding noise, which no formula may invert.
      Specimen nilpotent = Specimen.of(Plan.weighted(field, 0, 1, "AWAWA", "WA"), 1);
      assertThat(nilpotent.known().assertHonest(nilpotent.inverse(by(method)))).isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("formulas")
  void estimatesItsErrorHoweverLarge(Method method) {
    int doubtful = 0;
    int problems = 60;
    for (int seed = 0; seed < problems; seed++) {
      Random random = new Random(seed * 7919L);
      Case known = Plan.random(random, 4, Math.pow(10, random.nextDouble(1, 7)), 2).plant(seed);
      Options options = by(method).withPower(4);
      Answer x = Honesty.regardless(() -> Specimen.ENGINE.inverse(known.problem(options)));
      if (x.report().errorEstimate() < 1) {
        Honesty.error(x, known.x());
      }
      doubtful += x.report().errorEstimate() > options.maxError() ? 1 : 0;
    }
    assertThat(doubtful).as("both outcomes occur").isBetween(3, problems - 3);
  }
}
