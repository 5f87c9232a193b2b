package org.coreep.bench.part;

import java.util.ArrayList;
import java.util.List;
import org.coreep.bench.report.Figures;
import org.coreep.bench.report.Verdict;
import org.coreep.bench.timing.Timing;

/** The evidence on a claim that one thing is faster than another. */
final class Race {
  private final List<Verdict> cases = new ArrayList<>();
  private final List<Double> ratios = new ArrayList<>();

  void add(Timing claimed, Timing other) {
    cases.add(Verdict.faster(claimed, other));
    ratios.add(claimed.over(other));
  }

  void judge(Run run, String source, String claim) {
    judge(run, source, claim, "");
  }

  void judge(Run run, String source, String claim, String moreEvidence) {
    run.results()
        .claim(
            source,
            claim,
            cases,
            "it takes " + Figures.range(ratios) + " times as long" + moreEvidence);
  }
}
