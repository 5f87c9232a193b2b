package org.coreep.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.coreep.io.Samples.real;
import static org.coreep.io.Samples.row;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.coreep.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,-2.5\n300,0.04\n",
        "1,-2.5\r\n3e2,4E-2",
        "\uFEFF\n +1. , -2.5\n\"300\",.04\n\n"
      })
  void readsRows(String text) throws IOException {
    assertThat(new Samples(folder).read("a.csv", text))
        .isEqualTo(real(row(1, -2.5), row(300, 0.04)));
  }

  @Test
  void readsComplexCellsAsNumPyAndMatlabWriteThem() throws IOException {
    assertThat(new Samples(folder).read("a.csv", "1,2\n (1e+1-2e-1j),3+4i\n-5j,6\n"))
        .isEqualTo(
            Matrix.ofRows(
                new double[][] {{1, 2}, {10, 3}, {0, 6}},
                new double[][] {{0, 0}, {-0.2, 4}, {-5, 0}}));
  }

  @ParameterizedTest
  @ValueSource(strings = {"4", "4\n", "4\r\n"})
  void readsAFileShorterThanAByteOrderMark(String text) throws IOException {
    assertThat(new Samples(folder).read("a.csv", text)).isEqualTo(real(row(4)));
  }

  @Test
  void writesRows() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MatrixFiles.writeCsv(
        Matrix.ofRows(new double[][] {{1, 0.5}, {3, 4}}, new double[][] {{-2, 0}, {0, 1}}), out);
    assertThat(out.toString(UTF_8)).isEqualTo("1.0-2.0j,0.5+0.0j\n3.0+0.0j,4.0+1.0j\n");
  }

  static Stream<Arguments> broken() {
    return Stream.of(
        arguments("", "empty"),
        arguments("\n \n", "empty"),
        arguments("1,2\n3\n", "line 2 has 1 cell"),
        arguments("1,2\n3,\n", "line 2, column 2: the cell is empty"),
        arguments("1\n\n2\n", "line 2 is empty"),
        arguments("1,2\n3,4O\n", "line 2, column 2: '4O' is not a number"),
        arguments("3f\n", "not a number"),
        arguments("0x10\n", "not a number"),
        arguments("1,NaN\n", "'NaN' is not finite"),
        arguments("1-infj\n", "not finite"),
        arguments("1e999\n", "not finite"));
  }

  @ParameterizedTest
  @MethodSource("broken")
  void namesThePlaceAndTheCause(String text, String cause) {
    new Samples(folder).assertRefused("a.csv", text, cause);
  }
}
