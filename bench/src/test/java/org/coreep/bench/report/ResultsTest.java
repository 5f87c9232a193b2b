package org.coreep.bench.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsTest {
  @Test
  void eachRowIsOnDiskAtOnceWithItsMachine(@TempDir Path folder) {
    Results results = new Results(folder, new Machine(Map.of("CPU", "a, b")), "bench");

    results.table("times", "Times", "", "Work", "ms").add("x|y", 1.23456);

    assertThat(folder.resolve("times.csv")).hasContent("Work,ms,CPU\nx|y,1.23456,\"a, b\"");
    assertThat(results.report()).content(UTF_8).contains("CPU: a, b", "| x\\|y | 1.23 |");
  }

  @ParameterizedTest
  @CsvSource({"0.7, 0.700", "12345, 12300", "1e-10, 1.0e-10", "2.5e10, 2.5e+10", "0, 0"})
  void figuresAreShort(double value, String text) {
    assertThat(Figures.of(value)).isEqualTo(text);
  }
}
