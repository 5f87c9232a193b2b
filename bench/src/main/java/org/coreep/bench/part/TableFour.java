package org.coreep.bench.part;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coreep.Matrix;
import org.coreep.bench.report.Figures;
import org.coreep.bench.report.Plot;
import org.coreep.bench.report.Plot.Axis;
import org.coreep.bench.report.Table;
import org.coreep.bench.report.Verdict;
import org.coreep.bench.timing.Timing;
import org.coreep.bench.work.Input;
import org.coreep.bench.work.Job;
import org.coreep.bench.work.Native;
import org.coreep.bench.work.Operands;
import org.coreep.bench.work.Shape;

/** Repeats the paper's Table 4, adds the true error, and judges the conclusions of its §6. */
final class TableFour {
  private record Entry(Timing time, Accuracy accuracy) {}

  /** The two formulas at one size and power, and the true inverse rounded to doubles. */
  private record Row(Entry doublePinv, Entry aw, Accuracy ofTruth) {
    Stream<Accuracy> both() {
      return Stream.of(doublePinv.accuracy, aw.accuracy);
    }
  }

  /** A residual above this is bad, and an error above it leaves an answer useless. */
  private static final double BAD = 1e-3;

  /** Residuals this close count as equal. */
  private static final double TIE = 0.01;

  private static final int PLOTTED_POWERS = 4;

  private final Run run;
  private final Table table;
  private final Table errors;
  private final List<Row> rows = new ArrayList<>();
  private final Plot plot =
      new Plot("True error against the power", Axis.log("l"), Axis.log("relative error"));

  TableFour(Run run) {
    this.run = run;
    table =
        run.results()
            .table(
                "table4",
                "The paper's Table 4",
                "A and W are uniform on [0, 1). k is the paper's: 3 from 500 rows on, else 4. The"
                    + " true index is 1, or 0 if m = n. The true inverse is (W\\*W AW)⁻¹ W\\*, or A"
                    + " (WA)⁻² if m > n, by elimination in 32 digits.",
                "Size",
                "Method",
                "l",
                "Time (ms)",
                "r₁",
                "r₂",
                "r₃",
                "True error",
                "Rank");
    errors = run.results().csv("table4-error", "Size", "Formula", "l", "True error");
  }

  void measure() {
    for (Shape shape : run.plan().sizes("10x20", "100x200 500x1000", "100x200 500x1000")) {
      measure(run.uniform(shape), shape.m() >= 500 ? 3 : 4);
    }
    run.results().plot("table4-error", plot);
    judge();
  }

  private void measure(Input input, int k) {
    List<Integer> powers = run.plan().powers(k, k + 5, k + 15, k + 25);
    Operands operands = input.operands();
    Matrix truth = run.truth(input);
    Accuracy ofTruth = Accuracy.of(operands, k, truth, truth);
    add(input, "true inverse", Table.NONE, Table.NONE, ofTruth);

    Job.Default usual = new Job.Default(input);
    Accuracy ofDefault = Accuracy.of(operands, k, run.answer(usual), truth);
    add(input, "default", Table.NONE, run.stopwatch().time(usual).median(), ofDefault);
    for (int l : powers) {
      rows.add(
          new Row(
              entry(Formula.DOUBLE_PINV, input, k, l), entry(Formula.AW, input, k, l), ofTruth));
    }

    // The digits go at powers below the paper's.
    Set<Integer> plotted = new TreeSet<>(powers);
    IntStream.rangeClosed(1, PLOTTED_POWERS).forEach(plotted::add);
    for (int l : plotted) {
      for (Formula formula : List.of(Formula.DOUBLE_PINV, Formula.AW)) {
        double error = Native.error(run.answer(formula.job(input, l)), truth);
        errors.add(input.shape(), formula, l, error);
        plot.add(formula + " at " + input.shape(), l, error);
      }
      plot.add("default at " + input.shape(), l, ofDefault.error());
    }
  }

  private Entry entry(Formula formula, Input input, int k, int l) {
    Job.Bare job = formula.job(input, l);
    Accuracy accuracy = Accuracy.of(input.operands(), k, run.answer(job), run.truth(input));
    Timing time = run.stopwatch().time(job);
    add(input, formula, l, time.median(), accuracy);
    return new Entry(time, accuracy);
  }

  private void add(Input input, Object method, Object l, Object millis, Accuracy found) {
    table.add(
        input.shape(),
        method,
        l,
        millis,
        found.r1(),
        found.r2(),
        found.r3(),
        found.error(),
        found.rank());
  }

  private void judge() {
    Race race = new Race();
    rows.forEach(row -> race.add(row.aw.time, row.doublePinv.time));
    race.judge(run, "§6 (1)", "(2.8) is faster than (1.3)");

    judgeRatio("§6 (2)", "(2.8) has the smaller r₁", row -> ratio(row, Accuracy::r1));
    judgeRatio("§6 (2)", "(2.8) has the smaller r₂", row -> ratio(row, Accuracy::r2));
    judgeRatio("§6 (3)", "(1.3) has the smaller r₃", row -> 1 / ratio(row, Accuracy::r3));

    List<Double> r1 = rows.stream().flatMap(Row::both).map(Accuracy::r1).toList();
    judge(
        "§6 (4)",
        "Both have a bad r₁, above " + BAD,
        r1,
        value -> Verdict.of(value > BAD),
        "r₁ is ");
    judge(
        "§6 (4)",
        "The formulas' powers are the reason: the true inverse has a good r₁",
        rows.stream().map(Row::ofTruth).distinct().map(Accuracy::r1).toList(),
        value -> Verdict.of(value <= BAD),
        "rounded to doubles, it has r₁ = ");
    judge(
        "§6",
        "The residuals measure accuracy: an answer with r₂ and r₃ below " + BAD + " is that close",
        rows.stream()
            .flatMap(Row::both)
            .filter(found -> Math.max(found.r2(), found.r3()) < BAD)
            .map(Accuracy::error)
            .toList(),
        value -> Verdict.of(value < BAD),
        "the true error is ");
  }

  /** That of (2.8) over that of (1.3). */
  private static double ratio(Row row, ToDoubleFunction<Accuracy> residual) {
    return residual.applyAsDouble(row.aw.accuracy)
        / residual.applyAsDouble(row.doublePinv.accuracy);
  }

  private void judgeRatio(String source, String claim, ToDoubleFunction<Row> ratio) {
    List<Double> ratios = rows.stream().map(ratio::applyAsDouble).toList();
    judge(
        source,
        claim,
        ratios,
        value -> Math.abs(value - 1) < TIE ? Verdict.OPEN : Verdict.of(value < 1),
        "its ratio to the other's is ");
  }

  private void judge(
      String source,
      String claim,
      List<Double> values,
      DoubleFunction<Verdict> verdict,
      String lead) {
    List<Verdict> cases = values.stream().map(verdict::apply).toList();
    run.results().claim(source, claim, cases, lead + Figures.range(values));
  }
}
