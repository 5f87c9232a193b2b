package org.coreep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coreep.io.Samples.assertRefused;
import static org.coreep.io.Samples.matrix;
import static org.coreep.io.Samples.read;
import static org.coreep.io.Samples.source;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LiteralTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "[7 -2.5; 30 1/25]",
        "% rates\nA = [7, -2.5;  % first\n  30, ...\n 0.04;\n];\n",
        "[\n7 -2.5\r\n30 0.04\n]",
        "[[7 -2.5]; [30 0.04]]",
        "[[7, -2.5], [30, 0.04],]",
        "[\n [\n  7,\n  -2.5\n ],\n [\n  30,\n  0.04\n ]\n]",
        "[[ 7.e+00\n  -2.5]\n [30.    0.04]]",
        "a = np.array([[7, -2.5],  # first\n [30, 0.04]], dtype=np.float64)"
      })
  void readsMatlabAndPython(String text) throws IOException {
    assertThat(read(source(text))).isEqualTo(matrix("7 -2.5; 30 0.04"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[1 + 2i, -3i]", "[1+2i -3i]", "[[(1+2j), -3j]]", "[[1.  +2.j 0.  -3.j]]"})
  void readsComplexEntries(String text) throws IOException {
    assertThat(read(source(text))).isEqualTo(matrix("1 0", "2 -3"));
  }

  @Test
  void keepsMatlabsRowAndMakesNumPysVectorAColumn() throws IOException {
    assertThat(read(source("[1, 2]"))).isEqualTo(matrix("1 2"));
    assertThat(read(source("array([1, 2,\n 3])"))).isEqualTo(matrix("1; 2; 3"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[1 2; 3 4 | never closed",
        "[1 2; 3] | the row has 1 entry",
        "[[1, 2], []] | the row has 0 entries",
        "[1 2; 3 4]' | follows the closing bracket",
        "[1,,2] | column 2: the entry is empty",
        "[1,5 2,5] | some entries with commas",
        "[1 - 2] | '1-2' is not a number",
        "[[1 2 ... 9]] | left out",
        "[[[1]]] | 2 dimensions",
        "[[1], 2] | where a row in brackets should",
        "[] | empty"
      })
  void namesTheCause(String text, String cause) {
    assertRefused(source(text), cause);
  }
}
