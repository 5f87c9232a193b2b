package org.coreep.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coreep.Answer;
import org.coreep.Field;
import org.coreep.Method;
import org.coreep.Options;
import org.coreep.testing.Case;
import org.coreep.testing.Grids;
import org.coreep.testing.Honesty;
import org.coreep.testing.Plan;
import org.junit.jupiter.api.Test;

/**
 * Prints the errors of the formulas for docs/paper.md. Its name keeps it out of the usual build.
 */
class FormulaErrors {
  private static final int SEEDS = 21;

  @Test
  void errorsOfTheFormulas() {
    List<Plan> plans =
        List.of(
            Plan.weighted(Field.REAL, 20, 2, "AWA", "A"),
            Plan.weighted(Field.REAL, 20, 100, "AWA", "A"),
            Plan.weighted(Field.REAL, 20, 1e4, "AWA", "A"),
            Plan.weighted(Field.REAL, 20, 100, "AWAWAWA", "A"));
    for (Method method : Method.values()) {
      Options options = Options.defaults().withMethod(method);
      System.out.print("| `" + method.label() + "` |");
      for (Plan plan : plans) {
        double[] errors =
            IntStream.range(0, SEEDS)
                .mapToDouble(seed -> error(plan.plant(seed), options))
                .toArray();
        Arrays.sort(errors);
        System.out.printf(" %.0e |", errors[SEEDS / 2]);
      }
      Case table4 = Table4Test.PAIR;
      System.out.printf(
          " %.0e | %s |%n",
          error(table4, options),
          method == Method.STAIRCASE ? "" : "%.0e".formatted(error(table4, options.withPower(4))));
    }
  }

  /** No formula's error may be above its estimate, unless that says that all is lost. */
  private static double error(Case known, Options options) {
    Answer x = Honesty.regardless(() -> Specimen.ENGINE.inverse(known.problem(options)));
    double error = Grids.error(x.matrix(), known.x());
    assertThat(Math.min(error, 0.5)).isLessThanOrEqualTo(x.report().errorEstimate());
    return error;
  }
}
