package org.coreep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coreep.Field;
import org.coreep.Matrix;
import org.coreep.io.MatrixFiles;

/** A dense matrix of any size: 2I + P, where P averages. Its inverse is I/2 − P/6. */
final class Shifted {
  private Shifted() {}

  private static double[] entries(int size, double ofIdentity, double ofProjector) {
    double[] entries = new double[size * size];
    Arrays.setAll(entries, i -> (i % (size + 1) == 0 ? ofIdentity : 0) + ofProjector / size);
    return entries;
  }

  static Path write(int size, Path file) throws IOException {
    MatrixFiles.write(Matrix.ofColumnMajor(size, size, Field.REAL, entries(size, 2, 1)), file);
    return file;
  }

  /** Jobs that invert one matrix into 0.EXTENSION, 1.EXTENSION, and so on. */
  static Path manifest(Path folder, String matrix, int count, String extension) throws IOException {
    Stream<String> rows =
        IntStream.range(0, count).mapToObj(i -> matrix + "," + i + "." + extension);
    return Files.write(
        folder.resolve("jobs.csv"), Stream.concat(Stream.of("matrix,output"), rows).toList());
  }

  static void assertIsTheInverse(int size, Path file) throws IOException {
    double[] expected = entries(size, 0.5, -1.0 / 6);
    double[] found = MatrixFiles.read(file).toColumnMajor();
    assertThat(found.length).isEqualTo(expected.length);
    double worst =
        IntStream.range(0, found.length)
            .mapToDouble(i -> Math.abs(found[i] - expected[i]))
            .reduce(0, Math::max);
    assertThat(worst).isLessThan(1e-13);
  }
}
