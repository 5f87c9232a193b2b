package org.coreep.bench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coreep.bench.report.Verdict.FAILS;
import static org.coreep.bench.report.Verdict.HOLDS;
import static org.coreep.bench.report.Verdict.NOT_MEASURED;
import static org.coreep.bench.report.Verdict.OPEN;

import java.util.List;
import org.coreep.bench.timing.Timing;
import org.junit.jupiter.api.Test;

class VerdictTest {
  @Test
  void aRaceIsDecidedByQuartilesAndNotByOutliers() {
    Timing fast = Timing.of(10, 11, 99, 12, 13);
    Timing slow = Timing.of(1, 20, 21, 22, 23);

    assertThat(fast).isEqualTo(new Timing(12, 11, 13, 5));
    assertThat(Verdict.faster(fast, slow)).isEqualTo(HOLDS);
    assertThat(Verdict.faster(slow, fast)).isEqualTo(FAILS);
    assertThat(Verdict.faster(fast, Timing.of(12, 13, 14))).isEqualTo(OPEN);
  }

  @Test
  void oneCaseAgainstAClaimFailsIt() {
    assertThat(Verdict.ofAll(List.of(HOLDS, OPEN, FAILS))).isEqualTo(FAILS);
    assertThat(Verdict.ofAll(List.of(HOLDS, OPEN))).isEqualTo(OPEN);
    assertThat(Verdict.ofAll(List.of(HOLDS, HOLDS))).isEqualTo(HOLDS);
    assertThat(Verdict.ofAll(List.of())).isEqualTo(NOT_MEASURED);
  }
}
