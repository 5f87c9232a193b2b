package org.coreep.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.coreep.io.Samples.assertRefused;
import static org.coreep.io.Samples.gzip;
import static org.coreep.io.Samples.matrix;
import static org.coreep.io.Samples.read;
import static org.coreep.io.Samples.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Names of sources, and telling their format. */
class MatrixSourceTest {
  @TempDir Path folder;

  private MatrixSource file(String name) {
    return MatrixSource.of(folder.resolve(name));
  }

  private MatrixSource written(String name, String content) throws IOException {
    return MatrixSource.of(Files.write(folder.resolve(name), content.getBytes(ISO_8859_1)));
  }

  @Test
  void splitsANameFromAFile() throws IOException {
    written("data", "");
    assertThat(MatrixSource.parse("data", folder)).isEqualTo(file("data"));
    assertThat(MatrixSource.parse("data:p.A", folder)).isEqualTo(file("data").withName("p.A"));
    assertThat(MatrixSource.parse("data:a:b", folder)).isEqualTo(file("data").withName("a:b"));
    MatrixSource absent = MatrixSource.parse(folder.resolve("later.MAT") + ":W");
    assertThat(absent.file()).contains(folder.resolve("later.MAT"));
    assertThat(absent).hasToString(folder.resolve("later.MAT") + ":W");
    assertRefused(absent, "no such file");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC}) // Windows allows no colon in a file name.
  void keepsAColonThatBelongsToThePath() throws IOException {
    written("run 12:30.mat", "");
    written("a.mat:A", "");
    written("a.mat", "");
    assertThat(MatrixSource.parse("run 12:30.mat:A", folder))
        .isEqualTo(file("run 12:30.mat").withName("A"));
    assertThat(MatrixSource.parse("a.mat:A", folder)).isEqualTo(file("a.mat:A"));
    assertThat(MatrixSource.parse("C:\\b.mat", folder)).isEqualTo(file("C:\\b.mat"));
    assertThat(MatrixSource.parse("C:\\b.mat:A", folder))
        .isEqualTo(file("C:\\b.mat").withName("A"));
  }

  @Test
  void takesADashForStandardInput() {
    assertThat(MatrixSource.parse("-").file()).isEmpty();
    assertThat(MatrixSource.parse("-:A")).isEqualTo(MatrixSource.of(System.in, "").withName("A"));
  }

  @Test
  void goesByTheContentBeforeTheExtension() throws IOException {
    assertThat(read(written("ascii.mat", " 1.0e+00 2.0e+00\n"))).isEqualTo(matrix("1 2"));
    assertThat(read(written("a.csv", new String(NpzTest.vector(3), ISO_8859_1))))
        .isEqualTo(matrix("3"));
    assertThat(read(written("unpacked.csv.gz", "4"))).isEqualTo(matrix("4"));
  }

  @ParameterizedTest
  @CsvSource({
    "a.npy, 1 2, does not start as a NumPy .npy file",
    "a.mtx, 1 2, expected a banner",
    "a.mat, MATLAB 5.0 MAT-file, cut short",
    "a.mat, Octave-1-L, save it with -v7",
    "a.h5, \u0089HDF, not a MATLAB 7.3 file",
    "a.xls, \u00d0\u00cf\u0011\u00e0, Excel",
    "a.npy, \u0080\u0004., pickle"
  })
  void saysWhatAWrongFileIs(String name, String content, String cause) throws IOException {
    assertRefused(written(name, content), cause);
  }

  @Test
  void refusesAFolderAndANameWhereThereIsNone() {
    assertRefused(MatrixSource.of(folder), "it is a folder");
    assertRefused(source("1").withName("A"), "has no name");
  }

  @Test
  void readsAllMembersOfAGzipFileAndTestsThem() throws IOException {
    byte[] file = Samples.join(gzip("1,2\n".getBytes(UTF_8)), gzip("3,4\n".getBytes(UTF_8)));
    assertThat(read(source(file))).isEqualTo(matrix("1 2; 3 4"));
    assertRefused(source(Arrays.copyOf(file, file.length - 3)), "cut short");
    file[file.length - 8] ^= 1;
    assertRefused(source(file), "damaged");
  }
}
