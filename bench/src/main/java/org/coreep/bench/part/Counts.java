package org.coreep.bench.part;

import java.util.ArrayList;
import java.util.List;
import org.coreep.bench.report.Figures;
import org.coreep.bench.report.Table;
import org.coreep.bench.report.Verdict;
import org.coreep.bench.work.Shape;

/** Compares the calls that each formula makes with the paper's Tables 1 to 3. */
final class Counts {
  private Counts() {}

  static void measure(Run run) {
    Table table =
        run.results()
            .table(
                "counts",
                "Calls to gemm and gesdd",
                "M(a,b,c) is a gemm of an a×b by a b×c matrix. Each gesdd is followed by one more"
                    + " gemm, which belongs to its pseudoinverse and is not listed. The paper's"
                    + " logarithms are taken to base 2.",
                "Formula",
                "Size",
                "l",
                "gemm",
                "gesdd",
                "Multiply-adds",
                "The paper's",
                "Ratio");
    for (Formula formula : Formula.values()) {
      List<Verdict> cases = new ArrayList<>();
      List<Double> ratios = new ArrayList<>();
      for (Shape shape : run.plan().sizes("3x5", "100x200 200x100", "100x200 200x100")) {
        for (int l : run.plan().powers(1, 2, 4, 7, 29)) {
          Operations made = Operations.observed(formula, run.conditioned(shape), l);
          double expected = formula.multiplyAdds(shape, l);
          double ratio = made.multiplyAdds() / expected;
          table.add(
              formula,
              shape,
              l,
              Operations.sum(made.products()),
              Operations.sum(made.pinvs()),
              made.multiplyAdds(),
              Math.round(expected),
              ratio);
          cases.add(Verdict.of(fitsTable(made, formula, shape, l)));
          ratios.add(ratio);
        }
      }
      run.results()
          .claim(
              formula.table(),
              formula + " makes the listed calls, with at most 2 log₂ l products for the power",
              cases,
              "multiply-adds are " + Figures.range(ratios) + " times the expression");
    }
  }

  static boolean fitsTable(Operations made, Formula formula, Shape shape, int l) {
    Operations listed = formula.besidesPower(shape);
    int forPower = made.products().size() - listed.products().size();
    return forPower >= 0
        && Math.pow(2, forPower) <= (double) l * l
        && made.equals(listed.plus(forPower, formula.squaring(shape)));
  }
}
