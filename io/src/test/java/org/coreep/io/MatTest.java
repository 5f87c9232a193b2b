package org.coreep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coreep.io.Mat5Sample.CHAR;
import static org.coreep.io.Mat5Sample.COMPLEX;
import static org.coreep.io.Mat5Sample.DOUBLE;
import static org.coreep.io.Mat5Sample.LOGICAL;
import static org.coreep.io.Mat5Sample.SPARSE;
import static org.coreep.io.Samples.assertRefused;
import static org.coreep.io.Samples.join;
import static org.coreep.io.Samples.matrix;
import static org.coreep.io.Samples.read;
import static org.coreep.io.Samples.source;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.coreep.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Versions 4, 5 and 7. */
class MatTest {
  private static final Mat5Sample MAT = new Mat5Sample(ByteOrder.LITTLE_ENDIAN);
  private static final Matrix SPARSE_VALUE = matrix("0 5; 6 0", "0 1; -1 0");

  static List<ByteOrder> orders() {
    return List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN);
  }

  /** A complex Z, text, and a complex sparse S. */
  static byte[] version4(ByteOrder order) {
    int machine = order == ByteOrder.BIG_ENDIAN ? 1000 : 0;
    Bytes file = new Bytes(order);
    file.ints(4, machine + 30, 1, 2, 1, 2).text("Z\0").ints(2, 1, 2, -3, 4);
    file.ints(4, machine + 51, 1, 2, 0, 2).text("t\0hi");
    file.ints(4, machine + 2, 3, 4, 0, 2).text("S\0").doubles(2, 1, 2, 1, 2, 2, 6, 5, 0, -1, 1, 0);
    return file.toArray();
  }

  @ParameterizedTest
  @MethodSource("orders")
  void readsVersion4(ByteOrder order) throws IOException {
    byte[] file = version4(order);
    assertThat(read(source(file, "Z"))).isEqualTo(matrix("1 2", "-3 4"));
    assertThat(read(source(file, "S"))).isEqualTo(SPARSE_VALUE);
    assertRefused(source(file), "from 'Z', 'S'");
    assertRefused(source(Arrays.copyOf(file, 24)), "'Z': the file is too short for the 1x2");
  }

  @ParameterizedTest
  @MethodSource("orders")
  void readsVersion5PlainAndCompressed(ByteOrder order) throws IOException {
    Mat5Sample mat = new Mat5Sample(order);
    // The real parts are stored as bytes, which share eight with their tag.
    byte[] narrow = mat.piece(2, new byte[] {1, 2, 3, (byte) 200});
    byte[] dense = mat.array("dense", DOUBLE | COMPLEX, 2, 2, narrow, mat.doubles(0.5, 0, 0, -1));
    byte[] sparse = mat.complexSparse("S");
    for (byte[] file :
        List.of(mat.file(dense, sparse), mat.file(mat.compressed(dense), mat.compressed(sparse)))) {
      assertThat(read(source(file, "dense"))).isEqualTo(matrix("1 3; 2 200", "0.5 0; 0 -1"));
      assertThat(read(source(file, "S"))).isEqualTo(SPARSE_VALUE);
    }
  }

  @Test
  void readsLogicalSparseMatricesAsMatlabAndOctaveWriteThem() throws IOException {
    byte[] places = join(MAT.ints(1, 0), MAT.ints(0, 1, 2));
    byte[] matlab = MAT.array("B", SPARSE | LOGICAL, 2, 2, places, MAT.piece(9, new byte[] {1, 1}));
    byte[] octave = MAT.array("B", 9 | LOGICAL, 2, 2, places, MAT.doubles(1, 1));
    byte[] dense = MAT.array("B", 9 | LOGICAL, 2, 2, MAT.piece(2, new byte[] {0, 1, 1, 0}));
    for (byte[] variable : List.of(matlab, octave, dense)) {
      assertThat(read(source(MAT.file(variable)))).isEqualTo(matrix("0 1; 1 0"));
    }
  }

  static byte[] collectionStruct(String name) {
    return MAT.struct(
        name,
        "title none A aux",
        MAT.array("", CHAR, 1, 5, MAT.text("title")),
        MAT.piece(14, new byte[0]),
        MAT.complexSparse(""),
        MAT.struct("", "b", MAT.array("", DOUBLE, 1, 1, MAT.doubles(8))));
  }

  @Test
  void takesTheMatrixOfASuiteSparseProblem() throws IOException {
    byte[] file = MAT.file(MAT.compressed(collectionStruct("Problem")));
    assertThat(read(source(file))).isEqualTo(SPARSE_VALUE);
    assertThat(read(source(file, "Problem"))).isEqualTo(SPARSE_VALUE);
    assertThat(read(source(file, "Problem.aux.b"))).isEqualTo(matrix("8"));
    assertRefused(source(file, "Problem.title"), "'title' is text");
    assertRefused(source(MAT.file(collectionStruct("other"))), "from 'other.none', 'other.A'");
  }

  @Test
  void passesOverTextObjectsAndTheirHiddenState() throws IOException {
    byte[] file =
        MAT.file(
            MAT.array("t", CHAR, 1, 2, MAT.text("hi")),
            MAT.piece(14, join(MAT.ints(17, 0), MAT.text("table"), MAT.text("MCOS"))),
            MAT.array("A", DOUBLE, 1, 1, MAT.doubles(3)),
            MAT.array("", 9, 1, 2, MAT.text("..")));
    assertThat(read(source(file))).isEqualTo(matrix("3"));
    assertRefused(source(file, "table"), "is an object");
  }

  @Test
  void namesTheCause() {
    byte[] one = MAT.array("A", DOUBLE, 1, 1, MAT.doubles(1));
    assertRefused(source(MAT.file()), "no numeric matrix");
    assertRefused(source(MAT.file(one, one), "A"), "several variables are named 'A'");
    assertRefused(
        source(Arrays.copyOf(MAT.file(one), 128 + one.length - 1)), "too short for the 1x1");
    assertRefused(
        source(MAT.file(MAT.array("A", DOUBLE, 9, 9, MAT.doubles(1)))), "short for the 9x9");
    assertRefused(source(MAT.file(MAT.array("A", DOUBLE, 1, 1, MAT.doubles(1, 2)))), "too long");
    byte[] cube = join(MAT.ints(DOUBLE, 0), MAT.ints(1, 1, 2), MAT.text("A"), MAT.doubles(1, 2));
    assertRefused(source(MAT.file(MAT.piece(14, cube))), "3 dimensions");
    byte[] outside = MAT.array("S", SPARSE, 1, 1, MAT.ints(1), MAT.ints(0, 1), MAT.doubles(1));
    assertRefused(source(MAT.file(outside)), "outside the 1x1 matrix");
  }

  @Test
  void testsTheChecksumOfCompressedData() {
    double[] values = new Random(1).doubles(1000).toArray();
    byte[] file = MAT.file(MAT.compressed(MAT.array("A", DOUBLE, 1000, 1, MAT.doubles(values))));
    file[file.length - 1] ^= 1;
    assertRefused(source(file), "compressed data is damaged");
  }
}
