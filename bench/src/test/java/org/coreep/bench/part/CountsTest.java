package org.coreep.bench.part;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.coreep.Field;
import org.coreep.bench.part.Operations.Product;
import org.coreep.bench.work.Conditioned;
import org.coreep.bench.work.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountsTest {
  private static final Shape WIDE = new Shape(3, 5);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          AW          | 3 M(3,3,3) + M(3,3,5) + M(3,5,3) + M(5,3,3) | 5x3
          WA          | 2 M(3,5,5) + M(5,3,5) + 4 M(5,5,5)          | 5x5
          DOUBLE_PINV | 3 M(3,3,3) + M(3,5,3) + 2 M(5,3,3)          | 3x3 + 5x3
          """)
  void listsTheCallsAtTheFourthPower(Formula formula, String gemm, String gesdd) {
    Operations made = Operations.observed(formula, new Conditioned(WIDE, Field.REAL), 4);

    assertThat(Operations.sum(made.products())).isEqualTo(gemm);
    assertThat(Operations.sum(made.pinvs())).isEqualTo(gesdd);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 1", "3, 2", "4, 2", "7, 4", "8, 3", "29, 7", "1024, 10"})
  void formulasMakeTheCallsOfTheirTablesAndSquareRepeatedly(int l, int productsForPower) {
    for (Formula formula : Formula.values()) {
      for (Field field : Field.values()) {
        for (Shape shape : List.of(WIDE, WIDE.transposed(), Shape.square(4))) {
          Operations made = Operations.observed(formula, new Conditioned(shape, field), l);

          assertThat(made)
              .isEqualTo(
                  formula.besidesPower(shape).plus(productsForPower, formula.squaring(shape)));
          assertThat(Counts.fitsTable(made, formula, shape, l)).isTrue();
        }
      }
    }
  }

  @Test
  void expressionsAreThoseOfSectionFive() {
    // 3m²n + m³ + m³ log l, and 3mn² + 2n³ + n³ log(l − 1).
    assertThat(Formula.AW.multiplyAdds(WIDE, 8)).isCloseTo(135 + 27 + 81, within(1e-9));
    assertThat(Formula.DOUBLE_PINV.multiplyAdds(WIDE, 8)).isCloseTo(135 + 27 + 81, within(1e-9));
    assertThat(Formula.WA.multiplyAdds(WIDE, 9)).isCloseTo(225 + 250 + 375, within(1e-9));
  }

  @Test
  void otherCallsDoNotFit() {
    Operations listed = Formula.AW.besidesPower(WIDE);

    assertThat(
            List.of(
                listed.plus(15, Formula.AW.squaring(WIDE)),
                listed.plus(4, new Product(5, 5, 5)),
                new Operations(listed.products(), List.of(WIDE))))
        .noneMatch(made -> Counts.fitsTable(made, Formula.AW, WIDE, 16));
  }
}
