package org.coreep.bench.part;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.coreep.Matrix;
import org.coreep.bench.work.Operands;
import org.junit.jupiter.api.Test;

class AccuracyTest {
  @Test
  void measuresAWrongAnswer() {
    // AW = 2, so X = [1/2 0]. The answer [1 3] has XW = 1, AWXWX = [2 6] and WAWX = [2 6; 0 0].
    Matrix truth = Matrix.ofRows(new double[][] {{0.5, 0}});
    Operands operands =
        new Operands(
            Matrix.ofRows(new double[][] {{2, 5}}),
            Matrix.ofRows(new double[][] {{1}, {0}}),
            () -> truth);

    Accuracy found = Accuracy.of(operands, 3, Matrix.ofRows(new double[][] {{1, 3}}), truth);

    assertThat(new double[] {found.r1(), found.r2(), found.r3(), found.error(), found.rank()})
        .containsExactly(new double[] {16 - 8, Math.sqrt(10), 6, Math.sqrt(37), 1}, within(1e-13));
  }
}
