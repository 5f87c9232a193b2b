package org.coreep.bench.part;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.coreep.bench.report.Figures;
import org.coreep.bench.report.Plot;
import org.coreep.bench.report.Plot.Axis;
import org.coreep.bench.report.Table;
import org.coreep.bench.timing.Timing;
import org.coreep.bench.work.Input;
import org.coreep.bench.work.Shape;

/** Finds the proportion m/n at which (2.9) overtakes (2.8). The paper puts it at 1. */
final class Crossover {
  private static final List<Double> PROPORTIONS = List.of(0.5, 0.7, 0.9, 1.0, 1.1, 1.4, 2.0);

  private Crossover() {}

  static void measure(Run run) {
    List<Shape> sizes = run.plan().sizes("10x10", "400x400", "1000x1000");
    int n = sizes.get(sizes.size() / 2).least();
    List<Integer> powers = run.plan().powers(4);
    int l = powers.get(Math.min(1, powers.size() - 1));
    Table table =
        run.results()
            .table("crossover", "AW or WA", "", "Size", "l", "(2.8) (ms)", "(2.9) (ms)", "Ratio");
    Plot plot =
        new Plot(
            "AW against WA, at n = " + n + ", l = " + l, Axis.linear("m/n"), Axis.linear("ms"));
    Race wide = new Race();
    Race tall = new Race();
    SortedMap<Double, Double> ratios = new TreeMap<>();
    for (int m : PROPORTIONS.stream().map(p -> (int) Math.round(p * n)).distinct().toList()) {
      Input input = run.conditioned(new Shape(m, n));
      Timing aw = run.stopwatch().time(Formula.AW.job(input, l));
      Timing wa = run.stopwatch().time(Formula.WA.job(input, l));
      table.add(input.shape(), l, aw.median(), wa.median(), aw.over(wa));
      double proportion = (double) m / n;
      plot.add(Formula.AW.toString(), proportion, aw.median());
      plot.add(Formula.WA.toString(), proportion, wa.median());
      ratios.put(proportion, aw.over(wa));
      if (m < n) {
        wide.add(aw, wa);
      } else {
        tall.add(wa, aw);
      }
    }
    run.results().plot("crossover", plot);
    OptionalDouble crossing = Fits.crossing(ratios);
    wide.judge(run, "§5", "AW, (2.8), is better when m < n");
    tall.judge(
        run,
        "§5",
        "WA, (2.9), is better when m ≥ n",
        crossing.isPresent()
            ? "; the crossover is at m/n = " + Figures.of(crossing.getAsDouble())
            : "; no crossover in this range");
  }
}
