package org.coreep.bench.part;

import java.util.ArrayList;
import java.util.List;
import org.coreep.bench.report.Table;
import org.coreep.bench.report.Verdict;
import org.coreep.bench.work.Job;
import org.coreep.bench.work.Shape;
import org.coreep.bench.work.Singular;

/** The default method's time and memory as a singular problem grows at the same share of rank. */
final class SingularSizes {
  static final List<Integer> PERCENTS = List.of(10, 50, 99);

  private SingularSizes() {}

  static Singular input(Plan plan, Shape shape, int percent) {
    return Singular.withShare(shape, plan.field(), percent, 1, 2);
  }

  static List<Singular> inputs(Plan plan) {
    List<Singular> inputs = new ArrayList<>();
    String usual = "1000x1000 3200x3200";
    for (int percent : PERCENTS) {
      for (Shape shape : plan.sizes("10x10 32x32", usual, usual)) {
        inputs.add(input(plan, shape, percent));
      }
    }
    if (plan.chosenSizes().isEmpty()) {
      inputs.add(input(plan, Shape.square(plan.mode().pick(30, 3000, 3000)), 10));
    }
    return inputs;
  }

  static void measure(Run run) {
    Table table =
        run.results()
            .table(
                "singular-scale",
                "Scale of singular problems",
                "Each problem has index 1 and is built from its answer. A square one has no weight."
                    + " The gemm forms the smaller of AW and WA, for a W of any entries. The memory"
                    + " includes A, W and X.",
                "Size",
                "Rank",
                "Time (ms)",
                "In gemms",
                "Peak (MB)",
                "In sizes of A",
                "Rank found",
                "True error",
                "Right answer");
    for (Singular input : inputs(run.plan())) {
      Shape shape = input.shape();
      Solved ours = Solved.measure(run, input, new Job.Default(input));
      Shape wide = shape.m() > shape.n() ? shape.transposed() : shape;
      table.add(
          shape,
          input.rank(),
          ours.millis(),
          ours.millis() / run.briefTime(new Job.Gemm(run.uniform(wide))),
          ours.peak() / 1e6,
          ours.peakInSizesOfA(),
          ours.rank(),
          ours.error(),
          Verdict.of(ours.isRight()));
    }
    run.results().highlight(table.markdown());
  }
}
