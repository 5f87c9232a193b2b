package org.coreep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a JVM of its own can show: exit statuses, native output, and a failed load. */
class ProcessTest {
  @TempDir Path folder;

  private Run launch(boolean withBinaries, Object... arguments) throws Exception {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(jar -> withBinaries || !jar.matches(".*openblas-.*-(linux|macosx|windows)-.*"))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                classPath,
                Main.class.getName()));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    Path out = folder.resolve("out.csv");
    Path err = folder.resolve("err");
    ProcessBuilder java =
        new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
    // The JVM announces these on standard error.
    java.environment()
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    int exit = java.start().waitFor();
    return new Run(exit, Files.readString(out), Files.readString(err));
  }

  @Test
  void printsOnlyTheResultAndItsReport() throws Exception {
    Run run = launch(true, "inverse", Run.A, "--weight", Run.W);
    assertThat(run.exit()).isZero();
    assertThat(run.err()).hasLineCount(1);
    Run.assertIsTheSampleInverse(folder.resolve("out.csv"));
  }

  @Test
  void describesTheNativeLibrary() throws Exception {
    assertThat(launch(true, "info").out())
        .containsPattern("OpenBLAS +0\\.3\\.\\d+")
        .containsPattern("kernel +\\w+")
        .containsPattern("threads +[1-9]");
  }

  @Test
  void saysWhatToDoAboutMissingBinaries() throws Exception {
    Run run = launch(false, "inverse", Run.COMPLEX);
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.err()).contains("could not be loaded", "with the classifier").hasLineCount(1);
  }

  @Test
  void refusesABadSettingBeforeAnyNativeCall() throws Exception {
    launch(false, "inverse", Run.A, "--power", 2).assertRefused("a power needs a method");
  }
}
