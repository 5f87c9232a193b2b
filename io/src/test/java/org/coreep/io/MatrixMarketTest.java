package org.coreep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coreep.io.Samples.real;
import static org.coreep.io.Samples.row;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.coreep.Matrix;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MatrixMarketTest {
  @TempDir Path folder;

  /** A slash stands for a line end. */
  private static String file(String text) {
    return "%%MatrixMarket matrix " + text.replace('/', '\n') + "\n";
  }

  static Stream<Arguments> wellFormed() {
    return Stream.of(
        arguments("array real general/% note/2 3/1/2/3/4/5/6", real(row(1, 3, 5), row(2, 4, 6))),
        arguments("array integer symmetric/2 2/1/2/3", real(row(1, 2), row(2, 3))),
        arguments("array real skew-symmetric/2 2/7", real(row(0, -7), row(7, 0))),
        arguments(
            "coordinate real general/2 3 3/1 3 1.5/2 1 4/1 3 1",
            real(row(0, 0, 2.5), row(4, 0, 0))),
        arguments("coordinate pattern symmetric/2 2 2/2 1/2 2", real(row(0, 1), row(1, 1))),
        arguments("coordinate real general/1 2 0", real(row(0, 0))),
        arguments(
            "coordinate complex hermitian/2 2 2/1 1 5 0/2 1 1 2",
            Matrix.ofRows(new double[][] {{5, 1}, {1, 0}}, new double[][] {{0, -2}, {2, 0}})));
  }

  @ParameterizedTest
  @MethodSource("wellFormed")
  void readsEachLayoutAndSymmetry(String text, Matrix expected) throws IOException {
    assertThat(new Samples(folder).read("a.mtx", file(text))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "array quaternion general/1 1/1, 'quaternion'",
    "array real general/2 2/1/2/3, the file ends",
    "array real general/1 1/1/2, line 4: there are more entries",
    "array real general/1 1/inf, not finite",
    "array integer general/1 1/1.5, not an integer",
    "array real symmetric/2 3/1/2/3, no symmetry",
    "array real skew-symmetric/2 2/0/7/0, omits its diagonal",
    "array real general/40000 40000/1, too short",
    "coordinate real general/2 2 1/0 1 5, indices start at 1",
    "coordinate complex general/2 2 1/1 1 5, needs 4 numbers",
    "coordinate real symmetric/2 2 2/2 1 5/1 2 5, entries in both",
    "coordinate real general/1 1 2/1 1 1e308/1 1 1e308, must be finite",
    "coordinate real general/900000 900000 0, 900000x900000 matrix is too large"
  })
  void namesTheCause(String text, String cause) {
    new Samples(folder).assertRefused("a.mtx", file(text), cause);
  }
}
