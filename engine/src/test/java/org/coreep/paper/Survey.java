package org.coreep.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coreep.Answer;
import org.coreep.DoubtfulResultException;
import org.coreep.Field;
import org.coreep.Method;
import org.coreep.Options;
import org.coreep.testing.Case;
import org.coreep.testing.Grids;
import org.coreep.testing.Honesty;
import org.coreep.testing.Plan;
import org.coreep.testing.Question;
import org.junit.jupiter.api.Test;

/** Prints the tables of docs/paper.md. Its name keeps it out of the usual build. */
class Survey {
  private static final int HARD_PROBLEMS = Integer.getInteger("problems", 10_000);
  private static final int SEEDS = 21;

  private static final class Tally {
    int answered;
    int wrongRank;
    int aboveEstimate;
    double worstRatio;
    double worstError;
  }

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

  @Test
  void honestyOfTheFamily() {
    Map<String, Tally> tallies = new LinkedHashMap<>();
    for (int seed = 0; seed < HARD_PROBLEMS; seed++) {
      for (Question question : Question.hard(seed)) {
        count(question, tallies.computeIfAbsent(question.name(), name -> new Tally()));
      }
    }
    tallies.forEach(
        (name, t) ->
            System.out.printf(
                "| %s | %,d | %d | %d | %.2f | %.0e |%n",
                name, t.answered, t.wrongRank, t.aboveEstimate, t.worstRatio, t.worstError));
    assertThat(tallies.values()).allMatch(t -> t.worstError < Options.defaults().maxError());
  }

  private static void count(Question question, Tally tally) {
    Answer answer;
    try {
      answer = question.call().get();
    } catch (DoubtfulResultException flagged) {
      return;
    }
    double error = Grids.error(answer.matrix(), question.truth());
    double ratio = error / answer.report().errorEstimate();
    tally.answered++;
    tally.wrongRank += answer.report().rank() == question.rank() ? 0 : 1;
    tally.aboveEstimate += ratio > 1 ? 1 : 0;
    tally.worstRatio = Math.max(tally.worstRatio, ratio);
    tally.worstError = Math.max(tally.worstError, error);
  }
}
