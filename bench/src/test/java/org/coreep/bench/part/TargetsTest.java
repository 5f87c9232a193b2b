package org.coreep.bench.part;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coreep.Field;
import org.coreep.bench.report.Machine;
import org.coreep.bench.report.Results;
import org.coreep.bench.timing.Effort;
import org.coreep.bench.timing.Stopwatch;
import org.coreep.bench.work.Shape;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetsTest {
  @ParameterizedTest
  @CsvSource({"1000, 100 | holds", "1010, 101 | FAILS"})
  void judgesOnlyWhatWasMeasured(long bytes, String judgement, @TempDir Path folder) {
    Plan plan = new Plan(Plan.Mode.TINY, Field.REAL, 1, List.of(), List.of(), 2, 1, List.of());
    Results results = new Results(folder, new Machine(Map.of()), "");
    Run run = new Run(plan, new Stopwatch(Effort.TINY, 1, null), results);
    run.peakMemory().put(run.uniform(new Shape(500, 1000)), 10L);
    run.peakMemory().put(run.uniform(new Shape(5000, 10000)), bytes);

    assertThat(new Targets(run).markdown().lines().skip(2))
        .filteredOn(line -> !line.endsWith("| not measured |"))
        .containsExactly("| Memory at 5000x10000, to 500x1000 | at most 100 | " + judgement + " |");
  }
}
