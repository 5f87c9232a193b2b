package org.coreep.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.coreep.paper.Specimen.ENGINE;

import java.util.List;
import java.util.Random;
import org.coreep.DoubtfulResultException;
import org.coreep.Matrix;
import org.coreep.Method;
import org.coreep.Options;
import org.coreep.Problem;
import org.coreep.Verification;
import org.coreep.testing.Case;
import org.coreep.testing.Grids;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's experiment: a 100×200 pair with entries uniform in [0, 1], at l = 4 and above. */
class Table4Test {
  private static final Random RANDOM = new Random(4);
  private static final SimpleMatrix A = SimpleMatrix.random_DDRM(100, 200, 0, 1, RANDOM);
  private static final SimpleMatrix W = SimpleMatrix.random_DDRM(200, 100, 0, 1, RANDOM);

  /** AW is nonsingular, so X = (AW)⁻¹ W†. */
  private static final Matrix X = matrix(A.mult(W).solve(W.pseudoInverse()));

  static final Case PAIR = new Case(matrix(A), matrix(W), X, List.of(100), List.of(200, 100));

  private static final Problem PROBLEM = PAIR.problem();

  private static Matrix matrix(SimpleMatrix real) {
    return Matrix.ofRows(real.toArray2());
  }

  @Test
  void theDefaultFindsAnIndexOfOneAndTheRightAnswer() {
    PAIR.assertSolvedWithin(1e-10);
    assertThat(ENGINE.verify(PROBLEM, X).verdict()).isEqualTo(Verification.Verdict.ACCEPTED);
  }

  @ParameterizedTest
  @CsvSource({
    "DOUBLE_PINV, 4", "DOUBLE_PINV, 9", "DOUBLE_PINV, 19", "DOUBLE_PINV, 29",
    "AW_POWER, 4", "AW_POWER, 9", "AW_POWER, 19", "AW_POWER, 29"
  })
  void thePapersSettingsGiveAWrongMatrixWithTinyResiduals(Method method, int power) {
    Options options = Options.defaults().withMethod(method).withPower(power);
    DoubtfulResultException flagged =
        catchThrowableOfType(
            DoubtfulResultException.class, () -> ENGINE.inverse(PROBLEM.withOptions(options)));
    assertThat(flagged).hasMessageContaining(method.label() + " at the power " + power);
    Matrix wrong = flagged.result().matrix();
    assertThat(Grids.error(wrong, X)).isGreaterThan(0.5);
    assertThat(flagged.result().report().errorEstimate()).isGreaterThan(0.5);

    Verification verification = ENGINE.verify(PROBLEM, wrong);
    assertThat(verification.verdict()).isEqualTo(Verification.Verdict.REJECTED);
    assertThat(verification.candidateRank()).isEqualTo(flagged.result().report().rank());
    // At l = 4, (1.3) still keeps the noise that it has inverted.
    if (method == Method.AW_POWER || power > 4) {
      assertThat(verification.candidateRank()).isOne();
      assertThat(verification.residuals().subList(1, 3)).allMatch(r -> r.plain() < 1e-13);
    }
  }
}
