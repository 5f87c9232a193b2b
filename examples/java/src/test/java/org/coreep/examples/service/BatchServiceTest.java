package org.coreep.examples.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.coreep.DeadlineExceededException;
import org.coreep.Field;
import org.coreep.Matrix;
import org.coreep.MemoryLimitException;
import org.coreep.Outcome;
import org.coreep.Outcome.Status;
import org.coreep.Report;
import org.coreep.io.MatrixFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchServiceTest {
  private static final long BUDGET = 4 << 20;
  private static final Duration AMPLE = Duration.ofHours(1);

  @TempDir Path inbox;
  @TempDir Path outbox;

  @Test
  void invertsMoreThanTheBudgetHoldsAtOnce() throws IOException {
    int n = 200;
    int jobs = 20;
    for (int job = 1; job <= jobs; job++) {
      MatrixFiles.write(secondDifferences(n, job), inbox.resolve(job + ".npy"));
    }

    assertThat(drain(AMPLE)).hasSize(jobs).allMatch(outcome -> outcome.get().rank() == n);

    for (int job = 1; job <= jobs; job++) {
      // The inverse is the Green's function of a string that is fixed at both ends.
      Matrix x = MatrixFiles.read(outbox.resolve(job + ".npy"));
      double worst = 0;
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          double green = (Math.min(i, j) + 1.0) * (n - Math.max(i, j)) / (n + 1) / job;
          worst = Math.max(worst, Math.abs(x.real(i, j) / green - 1));
        }
      }
      assertThat(worst).isLessThan(1e-10);
    }
  }

  @Test
  void aBadJobFailsAlone() throws IOException {
    Files.writeString(inbox.resolve("1-ragged.csv"), "1,2\n3\n");
    MatrixFiles.write(secondDifferences(500, 1), inbox.resolve("2-large.npy"));
    Files.copy(Path.of("../matrices/nearly-singular.csv"), inbox.resolve("3-doubtful.csv"));
    // With one row, X is A / (A W)^2.
    Files.writeString(inbox.resolve("4-weighted.csv"), "3,1,2\n");
    Files.writeString(
        Files.createDirectory(inbox.resolve("weights")).resolve("4-weighted.csv"), "3\n1\n2\n");

    List<Outcome<Report>> outcomes = drain(AMPLE);

    assertThat(outcomes)
        .extracting(Outcome::status)
        .containsExactly(Status.ERROR, Status.ERROR, Status.DOUBTFUL, Status.OK);
    assertThat(outcomes.get(1).failure()).containsInstanceOf(MemoryLimitException.class);
    assertThat(outbox.toFile().list()).containsExactly("4-weighted.csv");
    assertThat(MatrixFiles.read(outbox.resolve("4-weighted.csv")).toColumnMajor())
        .containsExactly(new double[] {3 / 196.0, 1 / 196.0, 2 / 196.0}, within(1e-16));
  }

  @Test
  void aLateJobIsStopped() throws IOException {
    MatrixFiles.write(secondDifferences(3, 1), inbox.resolve("late.csv"));
    assertThat(drain(Duration.ZERO).get(0).failure())
        .containsInstanceOf(DeadlineExceededException.class);
    assertThat(outbox).isEmptyDirectory();
  }

  @Test
  void neverOverwritesItsInput() {
    outbox = inbox;
    assertThatIllegalArgumentException().isThrownBy(() -> drain(AMPLE));
  }

  private List<Outcome<Report>> drain(Duration timeout) throws IOException {
    List<Outcome<Report>> outcomes = new ArrayList<>();
    try (BatchService service = new BatchService(BUDGET, timeout)) {
      service.drain(inbox, outbox, (file, outcome) -> outcomes.add(outcome));
      assertThat(service.engine().peakMemory()).isBetween(1L, BUDGET);
      assertThat(service.engine().memoryInUse()).isZero();
    }
    return outcomes;
  }

  private static Matrix secondDifferences(int n, double scale) {
    double[] entries = new double[n * n];
    for (int i = 0; i < n; i++) {
      entries[i * n + i] = 2 * scale;
      if (i > 0) {
        entries[i * n + i - 1] = -scale;
        entries[(i - 1) * n + i] = -scale;
      }
    }
    return Matrix.ofColumnMajor(n, n, Field.REAL, entries);
  }
}
