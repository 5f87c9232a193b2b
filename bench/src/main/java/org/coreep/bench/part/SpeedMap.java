package org.coreep.bench.part;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.coreep.bench.report.Figures;
import org.coreep.bench.report.HeatMap;
import org.coreep.bench.report.Table;
import org.coreep.bench.report.Verdict;
import org.coreep.bench.work.Native;
import org.coreep.bench.work.Singular;

/** The default method against the paper's formula, over the shapes and ranks of singular input. */
final class SpeedMap {
  private SpeedMap() {}

  static void measure(Run run) {
    Table table =
        run.results()
            .table(
                "map",
                "Map of singular problems",
                "Each problem is built from its answer. Its field, index, condition and tolerance"
                    + (" come from the seed " + run.plan().seed() + ".")
                    + " The formula is told the index and checks nothing. The ratio is its time to"
                    + " the default method's. The memory includes A, W and X.",
                "Problem",
                "Default (ms)",
                "Formula",
                "Formula (ms)",
                "Ratio",
                "Peak in sizes of A",
                "Rank found",
                "True error",
                "Formula's error",
                "Right answer");
    HeatMap map =
        new HeatMap(
            "Time of the paper's formula, to the default method's",
            "rank, as a share of the short side (k: index, cond: of the core, tol: with a"
                + " tolerance)",
            "default is slower",
            "default is faster");
    List<Duel> duels = new ArrayList<>();
    for (Cell cell : Cell.of(run.plan())) {
      Singular input = cell.input();
      Solved ours = Solved.measure(run, input, cell.ours());
      double theirError = Native.error(run.answer(cell.theirs()), input.operands().truth().get());
      Duel duel = new Duel(cell, ours, run.briefTime(cell.theirs()));
      duels.add(duel);
      table.add(
          cell,
          ours.millis(),
          cell.formula(),
          duel.formulaMillis(),
          duel.ratio(),
          ours.peakInSizesOfA(),
          ours.rank(),
          ours.error(),
          theirError,
          Verdict.of(ours.isRight()));
      map.add(
          input.shape() + (input.isWeighted() ? ", weighted" : ", no weight"),
          cell.percent() + "%",
          duel.ratio(),
          ours.isRight() ? cell.traits() : "WRONG ANSWER");
    }
    String summary = summary(duels);
    run.results().text(summary);
    run.results().plot("map", map);
    run.results().highlight(table.markdown() + "\n" + summary + "\n");
  }

  private static String summary(List<Duel> duels) {
    Duel worst = Collections.min(duels, Comparator.comparingDouble(Duel::ratio));
    return ("The geometric mean of the ratios is " + Figures.of(Duel.geometricMean(duels)) + ".")
        + (" The worst is " + Figures.of(worst.ratio()) + ", for " + worst.cell() + ".");
  }
}
