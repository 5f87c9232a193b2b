package org.coreep.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.coreep.Field;
import org.coreep.Matrix;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
    MatrixFiles.write(matrix, folder.resolve(name));
    assertThat(MatrixFiles.read(folder.resolve(name))).isEqualTo(matrix);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.csv", "x.mtx", "x.npy", "X.CSV"})
  void keepsEveryBit(String name) throws IOException {
    Random random = new Random(1);
    for (Field field : Field.values()) {
      for (int[] shape : new int[][] {{1, 1}, {1, 9}, {9, 1}, {3, 5}, {130, 70}, {1, 20_000}}) {
        assertReadsBack(randomBits(random, shape[0], shape[1], field), name);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.mtx", "x.npy"})
  void keepsAnEmptyShape(String name) throws IOException {
    assertReadsBack(Matrix.ofColumnMajor(0, 3, Field.REAL, new double[0]), name);
    assertReadsBack(Matrix.ofColumnMajor(3, 0, Field.COMPLEX, new double[0]), name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.csv", "x.mtx", "x.npy"})
  void answersDamageWithAMatrixOrAMessage(String name) throws IOException {
    Random random = new Random(2);
    Path file = folder.resolve(name);
    MatrixFiles.write(randomBits(random, 3, 2, Field.COMPLEX), file);
    byte[] whole = Files.readAllBytes(file);
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      byte[] damaged =
          Arrays.copyOf(whole, trial % 4 == 0 ? random.nextInt(1, whole.length) : whole.length);
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
      try {
        assertThat(Arrays.stream(new Samples(folder).read(name, damaged).toColumnMajor()))
            .allMatch(Double::isFinite);
      } catch (MatrixFileException e) {
        assertThat(e).hasMessageStartingWith(file + ": ").hasMessageNotContaining("\n");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(100);
  }
}
