package org.coreep.io;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coreep.Field;
import org.coreep.Matrix;
import org.coreep.io.internal.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  private static final double[] AWKWARD = {
    -0.0, 0.0, Double.MIN_VALUE, -Double.MAX_VALUE, Double.MIN_NORMAL, 0.1, 2e-3, 1e22, -1e-5
  };

  @TempDir Path folder;

  private static Matrix randomBits(Random random, int rows, int columns, Field field) {
    double[] entries =
        DoubleStream.concat(
                DoubleStream.of(AWKWARD), random.longs().mapToDouble(Double::longBitsToDouble))
            .filter(Double::isFinite)
            .limit((long) rows * columns * (field == Field.REAL ? 1 : 2))
            .toArray();
    return Matrix.ofColumnMajor(rows, columns, field, entries);
  }

  private void assertReadsBack(Matrix matrix, String name) throws IOException {
    Path file = folder.resolve(name);
    MatrixFiles.write(matrix, file);
    assertThat(MatrixFiles.read(file)).isEqualTo(matrix);
    try (InputStream in = Files.newInputStream(file)) {
      Reading<Matrix> piped = MatrixFiles.read(MatrixSource.of(in, name), ReadOptions.defaults());
      assertThat(piped.matrix()).isEqualTo(matrix);
      assertThat(piped.notes()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.csv", "x.mtx", "x.npy", "x.mat", "X.CSV.GZ", "x.mat.gz"})
  void keepsEveryBit(String name) throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      Field field = random.nextBoolean() ? Field.REAL : Field.COMPLEX;
      assertReadsBack(randomBits(random, random.nextInt(1, 9), random.nextInt(1, 9), field), name);
    }
  }

  /** Blocks hold 65,536 entries, and a stream spills to a file after 4 MiB. */
  @ParameterizedTest
  @CsvSource({
    "x.csv, 2, 66000, REAL",
    "x.csv, 300, 230, COMPLEX",
    "x.mtx, 66000, 2, REAL",
    "x.npy, 700, 400, COMPLEX",
    "x.mat, 66000, 5, COMPLEX"
  })
  void keepsEntriesInPlaceAcrossBlocks(String name, int rows, int columns, Field field)
      throws IOException {
    double[] entries =
        IntStream.range(0, rows * columns * (field == Field.REAL ? 1 : 2))
            .asDoubleStream()
            .toArray();
    assertReadsBack(Matrix.ofColumnMajor(rows, columns, field, entries), name);
  }

  /** Small whole numbers are the ones that could pass for labels. */
  @Test
  void readsTypedTablesOfSmallNumbersAsTheyStand() throws IOException {
    Random random = new Random(2);
    List<String> numbers = List.of("0", "1", "2", "3", "-1", "12");
    for (int trial = 0; trial < 500; trial++) {
      int columns = random.nextInt(1, 4);
      String delimiter = List.of(",", ", ", ";", "\t", " ").get(random.nextInt(5));
      List<String> rows = new ArrayList<>();
      for (int i = random.nextInt(4); i >= 0; i--) {
        rows.add(
            random.ints(columns, 0, numbers.size()).mapToObj(numbers::get).collect(joining(" ")));
      }
      String text = String.join("\n", rows).replace(" ", delimiter);
      assertThat(Samples.read(Samples.source(text)))
          .as(text)
          .isEqualTo(Samples.matrix(String.join("; ", rows)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.mtx", "x.npy", "x.mat"})
  void keepsAnEmptyShape(String name) throws IOException {
    assertReadsBack(Matrix.ofColumnMajor(0, 3, Field.REAL, new double[0]), name);
    assertReadsBack(Matrix.ofColumnMajor(3, 0, Field.COMPLEX, new double[0]), name);
  }

  @Test
  void refusesAShapeThatTheFormatCannotHold() {
    assertThatExceptionOfType(MatrixFileException.class)
        .isThrownBy(() -> new Output(folder.resolve("x.csv")).requireHolds(new Shape(0, 3, false)))
        .withMessageContaining("CSV cannot hold a 0x3 matrix");
    assertThatExceptionOfType(MatrixFileException.class)
        .isThrownBy(
            () -> new Output(folder.resolve("x.mat")).requireHolds(new Shape(12_000, 12_000, true)))
        .withMessageContaining("too large for a .mat file");
  }
}
