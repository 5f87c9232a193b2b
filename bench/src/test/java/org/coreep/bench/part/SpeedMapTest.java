package org.coreep.bench.part;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.coreep.Field;
import org.coreep.bench.work.Job;
import org.coreep.bench.work.Native;
import org.coreep.bench.work.Shape;
import org.coreep.bench.work.Singular;
import org.coreep.bench.work.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SpeedMapTest {
  private static final Singular INPUT = new Singular(new Shape(10, 20), Field.COMPLEX, 5, 1, 2);

  static List<Cell> cells() {
    return Cell.drawn(40, 1);
  }

  @Test
  void theSeedDrawsAllButShapeAndRank() {
    List<Cell> cells = Cell.drawn(500, 0);

    assertThat(cells).isEqualTo(Cell.drawn(500, 0)).isNotEqualTo(Cell.drawn(500, 1));
    assertThat(cells)
        .extracting(cell -> cell.input().shape() + " " + cell.input().rank())
        .hasSize(24)
        .doesNotHaveDuplicates()
        .contains("500x500 50", "500x505 250", "500x2000 450", "1000x500 495");
    assertThat(cells).extracting(cell -> cell.input().index()).containsOnly(1, 2, 4);
    assertThat(cells).extracting(cell -> cell.input().field()).containsOnly(Field.values());
    assertThat(cells).extracting(cell -> cell.input().condition()).containsOnly(2, 100);
    assertThat(cells).extracting(cell -> cell.ours().tolerance()).containsOnly(null, 1e-9);
  }

  @ParameterizedTest
  @MethodSource("cells")
  void bothSidesFindThePlantedAnswer(Cell cell) {
    assertThat(error(cell, cell.ours())).isLessThan(1e-10);
    // At a higher index, the formula's own cut of the rank can depend on the kernel's rounding.
    if (cell.input().index() == 1) {
      assertThat(error(cell, cell.theirs())).isLessThan(1e-8);
    }
  }

  @ParameterizedTest
  @CsvSource({"5, 1e-13, true", "4, 1e-13, false", "5, 1e-3, false", "5, NaN, false"})
  void anAnswerNeedsThePlantedRankAndEntries(int rank, double error, boolean right) {
    assertThat(new Solved(INPUT, rank, error, 0, 1).isRight()).isEqualTo(right);
  }

  @Test
  void ratiosFavourTheFasterDefaultAndMemoryCountsBothParts() {
    Solved ours = new Solved(INPUT, 5, 0, 9600, 2);
    Cell cell = new Cell(INPUT, 50, false);
    List<Duel> duels = List.of(new Duel(cell, ours, 1), new Duel(cell, ours, 16));

    assertThat(duels).extracting(Duel::ratio).containsExactly(0.5, 8.0);
    assertThat(Duel.geometricMean(duels)).isCloseTo(2, within(1e-12));
    assertThat(ours.peakInSizesOfA()).isEqualTo(3);
  }

  private static double error(Cell cell, Job.Solving job) {
    try (Trial.Solving trial = job.prepare(1)) {
      trial.run();
      return Native.error(trial.answer(), cell.input().operands().truth().get());
    }
  }
}
