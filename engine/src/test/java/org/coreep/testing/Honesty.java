package org.coreep.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Supplier;
import org.coreep.Answer;
import org.coreep.DoubtfulResultException;
import org.coreep.Matrix;

/** Holds any answer to its own error estimate. */
public final class Honesty {
  private Honesty() {}

  /** The error, which must be within the estimate. */
  public static double error(Answer answer, Matrix truth) {
    double error = Grids.error(answer.matrix(), truth);
    assertThat(error)
        .as("error against its estimate")
        .isLessThanOrEqualTo(answer.report().errorEstimate());
    return error;
  }

  /** The answer, whether it is doubtful or not. */
  public static Answer regardless(Supplier<? extends Answer> call) {
    try {
      return call.get();
    } catch (DoubtfulResultException flagged) {
      return flagged.result();
    }
  }
}
