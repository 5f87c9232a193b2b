package org.coreep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class IndexCommandTest {
  @Test
  void givesTheRanksOfThePowers() {
    Run run = Run.of("index", Run.A, "--weight", Run.W, "--json");
    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("\"ranksAW\":[3,2]", "\"ranksWA\":[4,3,2]");
    assertThat(run.report()).containsEntry("index", 2.0).doesNotContainKey("errorEstimate");
  }

  @Test
  void givesThemInWords() {
    assertThat(Run.of("index", Run.COMPLEX).out().lines())
        .containsExactly("rank 1, index 2", "ranks of the powers of A, from 0: 3, 2, 1");
  }

  @Test
  void flagsAnOpenRankUntilAToleranceSettlesIt() {
    Run open = Run.of("index", Run.NEARLY_SINGULAR);
    assertThat(open.exit()).isEqualTo(3);
    assertThat(open.err()).contains("doubtful", "the rank of A is open");
    assertThat(Run.of("index", Run.NEARLY_SINGULAR, "--tolerance", "1e-12").exit()).isZero();
  }
}
