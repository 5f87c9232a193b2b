package org.coreep.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coreep.Field;
import org.coreep.MemoryNeed;
import org.coreep.Options;
import org.coreep.io.MatrixFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource({"';', UTF-8", "'\t', UTF-16"})
  void readsAManifestAsSpreadsheetsSaveIt(String separator, Charset charset) throws IOException {
    String text = "\"matrix\"|weight|output\r\na.csv|w.csv|x,1.csv\r\n".replace("|", separator);
    assertThat(Run.of("batch", Files.writeString(folder.resolve("jobs"), text, charset)).exit())
        .isZero();
    Run.assertIsTheSampleInverse(folder.resolve("x,1.csv"));
  }

  @Test
  void writesNoOutputUnderAGarbledName() throws IOException {
    Path jobs =
        Files.writeString(folder.resolve("jobs"), "matrix,output\ncomplex.mtx,ü.csv", ISO_8859_1);
    assertThat((String) Run.of("batch", jobs).report().get("message")).contains("line 2", "UTF-8");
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
  void takesKindsMethodsAndPowers() throws IOException {
    Run run =
        Run.of(
            "batch",
            manifest(
                "matrix,weight,output,kind,method,power",
                "complex.mtx,,0.npy,,wa-power,3.0",
                "a.csv,,1.npy,PINV,,",
                "a.csv,w.csv,2.npy,,aw-power,1",
                "a.csv,w.csv,3.npy,,aw-pwoer,",
                "a.csv,w.csv,4.npy,,,2",
                "-,,5.npy,,,"));
    assertThat(run.reports().get(0))
        .containsEntry("method", "wa-power")
        .containsEntry("power", 3.0);
    assertThat(MatrixFiles.read(folder.resolve("0.npy")).imaginary(0, 0))
        .isCloseTo(-0.5, within(1e-14));
    assertThat(MatrixFiles.read(folder.resolve("1.npy")).rows()).isEqualTo(4);
    assertThat(values(run, "message").subList(2, 6))
        .map(String::valueOf)
        .zipSatisfy(
            List.of("below the index 2", "mean 'aw-power'?", "needs a method", "takes files"),
            (message, cause) -> assertThat(message).contains(cause));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",,          | core-ep,staircase, | 1",
        ",power,     | ,power,            | 1",
        ",power,     | ,wa-power,2        | 1",
        ",,          | drazin,,           | 0",
        ",,          | ,qr,               | 0",
        ",qr,        | ,,                 | 0",
        ",aw-power,  | ,power,            | 0",
        ",aw-power,3 | ,aw-power,         | 0",
        ",aw-power,  | ,aw-power,3        | 0"
      })
  void resumesOnlyTheSameComputation(String before, String after, int taken) throws IOException {
    String start = "matrix,output,kind,method,power\ncomplex.mtx,x.csv,";
    Path reports =
        Files.writeString(
            folder.resolve("reports"), Run.of("batch", manifest(start + before)).out());
    assertThat(Run.of("batch", manifest(start + after), "--resume", reports).err())
        .startsWith("1 ok, 0 doubtful, 0 failed; " + taken + " taken");
  }

  @Test
  void believesOnlyTheLastReportOnAnOutput() throws IOException {
    String start = "matrix,output,kind\ncomplex.mtx,x.csv,";
    String printed =
        Run.of("batch", manifest(start + "core-ep")).out()
            + Run.of("batch", manifest(start + "pinv")).out();
    Path reports = Files.writeString(folder.resolve("reports"), printed);
    assertThat(Run.of("batch", manifest(start + "core-ep"), "--resume", reports).err())
        .contains("0 taken");
  }

  @Test
  void runsJobsInTurnThatDoNotFitTogether() throws IOException {
    int size = 400;
    Shifted.write(size, folder.resolve("big.npy"));
    Path jobs = Shifted.manifest(folder, "big.npy", 8, "npy");
    long need = MemoryNeed.of(size, size, Field.REAL, false, Options.defaults()).least();

    Run run = Run.of("batch", jobs, "--memory-limit", (need / 1024 + 1) + "K");
    assertThat(values(run, "status")).hasSize(8).containsOnly("ok");
    Shifted.assertIsTheInverse(size, folder.resolve("7.npy"));

    assertThat(values(Run.of("batch", jobs, "--memory-limit", "2M"), "message"))
        .hasSize(8)
        .allSatisfy(message -> assertThat((String) message).contains("big.npy", "2.0 MiB"));
  }

  @Test
  void showsProgressOnlyOnATerminalAndErasesIt() throws IOException {
    Path jobs = manifest("matrix,output", "complex.mtx,x.csv", "complex.mtx,y.csv");
    Run watched = Run.onTerminal("batch", jobs);
    assertThat(watched.err()).containsPattern("100% \\[=+] 2/2[^\r]*\r +\r2 ok");
    assertThat(values(watched, "status")).containsExactly("ok", "ok");
    assertThat(Run.of("batch", jobs).err().lines()).containsExactly("2 ok, 0 doubtful, 0 failed");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void seesTwoOutputsMeetThroughALinkToNothing() throws IOException {
    Files.createSymbolicLink(folder.resolve("link.csv"), Path.of("x.csv"));
    Run.of("batch", manifest("matrix,output", "complex.mtx,x.csv", "complex.mtx,link.csv"))
        .assertRefused("two jobs");
  }

  @Test
  void refusesABadManifestBeforeAnyWork() throws IOException {
    Run.of("batch", manifest("matrix,output,wieght", "complex.mtx,x.csv,"))
        .assertRefused("'wieght'", "mean 'weight'?");
    Run.of("batch", manifest("matrix,output", "a.csv:A,y.csv", "complex.mtx,a.csv"))
        .assertRefused("both an input");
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
