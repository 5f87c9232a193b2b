package org.coreep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coreep.io.MatrixFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void copySamples() throws IOException {
    for (Path sample : List.of(Run.A, Run.W, Run.COMPLEX, Run.NEARLY_SINGULAR)) {
      Files.copy(sample, folder.resolve(sample.getFileName()));
    }
  }

  private Path manifest(String... lines) throws IOException {
    return Files.write(folder.resolve("jobs.csv"), List.of(lines));
  }

  private static List<Object> values(Run run, String key) {
    return run.reports().stream().map(report -> report.get(key)).toList();
  }

  @Test
  void reportsEveryJobInOrderAndLetsABadOneFailAlone() throws IOException {
    Run run =
        Run.of(
            "batch",
            manifest(
                "output,matrix,weight,tolerance",
                "0.csv,absent.csv,,",
                "1.npy,a.csv,w.csv,",
                "2.csv,nearly-singular.csv,,",
                "3.csv,nearly-singular.csv,,1e-12",
                "4.csv,complex.mtx,,tiny",
                ",complex.mtx,,"));
    assertThat(values(run, "status"))
        .containsExactly("error", "ok", "doubtful", "ok", "error", "error");
    assertThat((String) values(run, "message").get(4)).contains("line 6", "'tiny'");
    assertThat(run.exit()).isEqualTo(2);
    Run.assertIsTheSampleInverse(folder.resolve("1.npy"));
    assertThat(folder.toFile().list((parent, name) -> name.matches("[.0-9].*")))
        .containsExactlyInAnyOrder("1.npy", "2.csv", "3.csv");
  }

  @Test
  void exitsWithItsWorstJob() throws IOException {
    assertThat(Run.of("batch", manifest("matrix,output")).exit()).isZero();
    assertThat(Run.of("batch", manifest("matrix,output", "complex.mtx,x.csv"), "--jobs", 1).exit())
        .isZero();
    assertThat(
            Run.of(
                    "batch",
                    manifest("matrix,output", "complex.mtx,x.csv", "nearly-singular.csv,y.csv"))
                .exit())
        .isEqualTo(3);
  }

  @Test
  void resumesOnlyWhatDidNotFinish() throws IOException {
    Path jobs =
        manifest(
            "matrix,output",
            "nearly-singular.csv,kept.csv",
            "complex.mtx,lost.csv",
            "complex.mtx,cut.csv");
    String printed = Run.of("batch", jobs).out();
    Path reports =
        Files.writeString(folder.resolve("reports"), printed.substring(0, printed.length() - 5));
    Files.writeString(folder.resolve("kept.csv"), "untouched");
    Files.writeString(folder.resolve("cut.csv"), "stale");
    Files.delete(folder.resolve("lost.csv"));

    Run resumed = Run.of("batch", jobs, "--resume", reports);

    assertThat(resumed.exit()).isEqualTo(3);
    assertThat(resumed.out().lines().findFirst()).isEqualTo(printed.lines().findFirst());
    assertThat(values(resumed, "status")).containsExactly("doubtful", "ok", "ok");
    assertThat(folder.resolve("kept.csv")).hasContent("untouched");
    assertThat(MatrixFiles.read(folder.resolve("lost.csv")).imaginary(0, 0))
        .isCloseTo(-0.5, within(1e-14));
    assertThat(folder.resolve("cut.csv")).hasSameTextualContentAs(folder.resolve("lost.csv"));
  }

  @Test
  void runsAJobAgainIfItsRowChanged() throws IOException {
    String printed = Run.of("batch", manifest("matrix,output", "nearly-singular.csv,x.csv")).out();
    Path reports = Files.writeString(folder.resolve("reports"), printed);
    Path jobs = manifest("matrix,output,tolerance", "nearly-singular.csv,x.csv,1e-12");
    assertThat(Run.of("batch", jobs, "--resume", reports).report()).containsEntry("status", "ok");
  }

  @Test
  void refusesABadManifestBeforeAnyWork() throws IOException {
    Run.of("batch", manifest("matrix,output,wieght", "complex.mtx,x.csv,"))
        .assertRefused("'wieght'");
    Run.of("batch", manifest("matrix", "complex.mtx")).assertRefused("matrix and output");
    Run.of("batch", manifest("matrix,output", "complex.mtx,x.csv", "complex.mtx,./x.csv"))
        .assertRefused("two jobs");
    Run.of("batch", manifest("matrix,output", "complex.mtx,x.csv", "x.csv,y.csv"))
        .assertRefused("both an input");
    Run.of("batch", manifest("matrix,output", "complex.mtx,x.csv"), "--jobs", 0)
        .assertRefused("--jobs");
    Run.of("batch", folder.resolve("absent.csv")).assertRefused("no such file");
    assertThat(folder.resolve("x.csv")).doesNotExist();
  }
}
