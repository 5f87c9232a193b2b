package org.coreep.bench.part;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.coreep.bench.report.Figures;
import org.coreep.bench.report.Plot;
import org.coreep.bench.report.Plot.Axis;
import org.coreep.bench.report.Table;
import org.coreep.bench.report.Verdict;
import org.coreep.bench.timing.Timing;
import org.coreep.bench.work.Conditioned;
import org.coreep.bench.work.Job;
import org.coreep.bench.work.Shape;

/** Times the formulas over sizes and powers, beside what §5 of the paper predicts. */
final class Growth {
  private record Point(Shape shape, int l) {}

  private static final String SOURCE = "§5";

  private final Run run;
  private final Table table;
  private final Set<Point> points = new LinkedHashSet<>();
  private final Map<Job, Double> ratios = new HashMap<>();

  Growth(Run run) {
    this.run = run;
    table =
        run.results()
            .table(
                "growth",
                "Predicted and measured times",
                "The prediction is the paper's expression. A multiply-add costs what it does in the"
                    + " gemm that forms AW, or WA for (2.9), and each pinv is timed at its shape"
                    + " and rank. A has singular values from 0.995 to 1, and W is its adjoint.",
                "Formula",
                "Size",
                "l",
                "Predicted (ms)",
                "Measured (ms)",
                "Ratio");
  }

  void measure() {
    Plan plan = run.plan();
    List<Shape> sizes =
        plan.sizes(
            "4x8 8x16 16x32",
            "200x400 400x800 800x1600",
            "125x250 250x500 500x1000 1000x2000 2000x4000");
    List<Integer> powers = plan.powers(1, 4, 64, 1024);
    int usualPower = powers.get(Math.min(1, powers.size() - 1));
    Shape usualSize = sizes.get(sizes.size() / 2);
    overSizes(sizes, usualPower);
    overPowers(usualSize, powers);
    judgeSecondPinv();
    run.results()
        .text("Measured times are " + Figures.range(ratios.values()) + " times the predicted.");
  }

  private void overSizes(List<Shape> sizes, int l) {
    Plot plot = new Plot("Time against size, at l = " + l, Axis.log("√(mn)"), Axis.log("ms"));
    List<Verdict> cases = new ArrayList<>();
    List<String> evidence = new ArrayList<>();
    for (Formula formula : Formula.values()) {
      SortedMap<Double, Double> times = new TreeMap<>();
      for (Shape shape : sizes) {
        times.put(shape.side(), time(formula, new Point(shape, l), plot, shape.side()));
      }
      if (times.size() >= Fits.LEAST_POINTS && haveOneProportion(sizes)) {
        double exponent = Fits.exponent(times);
        cases.add(Verdict.of(Math.round(exponent) == 3));
        evidence.add(formula + " " + Figures.of(exponent));
      }
    }
    run.results().plot("growth-size", plot);
    run.results()
        .claim(
            SOURCE,
            "Time is cubic in the size: the exponent over the three largest rounds to 3",
            cases,
            "exponents " + String.join(", ", evidence));
  }

  /** An exponent means something only if m and n grow together. */
  private static boolean haveOneProportion(List<Shape> sizes) {
    Shape first = sizes.get(0);
    return sizes.stream()
        .allMatch(shape -> (long) shape.m() * first.n() == (long) shape.n() * first.m());
  }

  private void overPowers(Shape shape, List<Integer> powers) {
    Plot plot = new Plot("Time against the power, at " + shape, Axis.log("l"), Axis.linear("ms"));
    List<Verdict> cases = new ArrayList<>();
    List<String> evidence = new ArrayList<>();
    for (Formula formula : Formula.values()) {
      SortedMap<Double, Double> times = new TreeMap<>();
      for (int l : powers) {
        times.put((double) l, time(formula, new Point(shape, l), plot, l));
      }
      if (times.size() >= Fits.LEAST_POINTS) {
        double logarithmic = Fits.correlation(times, Math::log);
        double linear = Fits.correlation(times, l -> l);
        cases.add(Verdict.of(logarithmic > Math.max(0, linear)));
        evidence.add(formula + " " + Figures.of(logarithmic) + " and " + Figures.of(linear));
      }
    }
    run.results().plot("growth-power", plot);
    run.results()
        .claim(
            SOURCE,
            "Time is logarithmic in l: it follows log l more closely than l",
            cases,
            "correlations " + String.join(", ", evidence));
  }

  private void judgeSecondPinv() {
    Race race = new Race();
    for (Point point : points) {
      race.add(timing(Formula.AW, point), timing(Formula.DOUBLE_PINV, point));
    }
    race.judge(run, SOURCE, "(2.8) is cheaper than (1.3)");
  }

  private double time(Formula formula, Point point, Plot plot, double x) {
    double predicted = predicted(formula, point);
    double measured = timing(formula, point).median();
    plot.add(formula.toString(), x, measured);
    plot.addDashed(formula.toString(), "predicted", x, predicted);
    points.add(point);
    if (ratios.putIfAbsent(job(formula, point), measured / predicted) == null) {
      table.add(formula, point.shape, point.l, predicted, measured, measured / predicted);
    }
    return measured;
  }

  private Timing timing(Formula formula, Point point) {
    return run.stopwatch().time(job(formula, point));
  }

  private Job job(Formula formula, Point point) {
    return formula.job(run.conditioned(point.shape), point.l);
  }

  private double predicted(Formula formula, Point point) {
    Shape left = formula.leftFactor(point.shape);
    double gemm = run.stopwatch().time(new Job.Gemm(run.uniform(left))).median();
    double millis = formula.multiplyAdds(point.shape, point.l) * gemm / left.entries() / left.m();
    for (Shape pinv : formula.besidesPower(point.shape).pinvs()) {
      Conditioned matrix = new Conditioned(pinv, run.plan().field(), point.shape.least());
      millis += run.stopwatch().time(new Job.Pinv(matrix)).median();
    }
    return millis;
  }
}
