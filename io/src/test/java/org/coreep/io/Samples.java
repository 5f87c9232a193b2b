package org.coreep.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coreep.Matrix;

/** Writes test files, and reads them through the public entry point. */
record Samples(Path folder) {
  static Matrix real(double[]... rows) {
    return Matrix.ofRows(rows);
  }

  static double[] row(double... entries) {
    return entries;
  }

  Matrix read(String name, String text) throws IOException {
    return read(name, text.getBytes(UTF_8));
  }

  Matrix read(String name, byte[] content) throws IOException {
    return MatrixFiles.read(Files.write(folder.resolve(name), content));
  }

  void assertRefused(String name, String text, String cause) {
    assertRefused(name, text.getBytes(UTF_8), cause);
  }

  void assertRefused(String name, byte[] content, String cause) {
    assertThatExceptionOfType(MatrixFileException.class)
        .isThrownBy(() -> read(name, content))
        .withMessageStartingWith(folder.resolve(name) + ": ")
        .withMessageContaining(cause)
        .withMessageNotContaining("\n");
  }
}
