package org.coreep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coreep.io.Samples.assertRefused;
import static org.coreep.io.Samples.matrix;
import static org.coreep.io.Samples.read;
import static org.coreep.io.Samples.source;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import org.coreep.Matrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NpyTest {
  static byte[] file(int version, String type, String fortran, String shape, byte[] data) {
    String header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': (%s), }\n".formatted(type, fortran, shape);
    return new Bytes()
        .text("\u0093NUMPY")
        .ints(1, version, 0)
        .ints(version == 1 ? 2 : 4, header.length())
        .text(header)
        .add(data)
        .toArray();
  }

  private static MatrixSource hex(
      int version, String type, String fortran, String shape, String hex) {
    return source(file(version, type, fortran, shape, HexFormat.of().parseHex(hex)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void readsBothOrders(int version) throws IOException {
    assertThat(read(hex(version, "|i1", "False", "2, 3", "010203040506")))
        .isEqualTo(matrix("1 2 3; 4 5 6"));
    assertThat(read(hex(version, "|i1", "True", "2, 3", "010203040506")))
        .isEqualTo(matrix("1 3 5; 2 4 6"));
    assertThat(read(hex(version, "|i1", "False", "2,", "0102"))).isEqualTo(matrix("1; 2"));
  }

  @ParameterizedTest
  @CsvSource({
    "|b1, 01, 1, 0",
    "|u1, ff, 255, 0",
    "<i2, feff, -2, 0",
    ">u2, fffe, 65534, 0",
    ">i4, fffffffe, -2, 0",
    "<u4, ffffffff, 4294967295, 0",
    "<i8, feffffffffffffff, -2, 0",
    ">u8, 8000000000000000, 9223372036854775808, 0",
    ">f2, be00, -1.5, 0",
    "<f2, 0100, 5.9604644775390625e-8, 0",
    "<f4, 0000c03f, 1.5, 0",
    ">f8, 3ff8000000000000, 1.5, 0",
    ">c8, 3fc00000c0000000, 1.5, -2",
    "<c16, 000000000000f83f00000000000000c0, 1.5, -2"
  })
  void readsEachType(String type, String hex, double real, double imaginary) throws IOException {
    Matrix matrix = read(hex(1, type, "False", "1, 1", hex));
    assertThat(List.of(matrix.real(0, 0), matrix.imaginary(0, 0))).containsExactly(real, imaginary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "|O; 1, 1; 00; Python objects",
        "<U3; 1, 1; 00; '<U3'",
        "|i1; 1, 1, 1; 00; 3 dimensions",
        "|i1; 2, 2; 000000; too short",
        "|i1; 1, 1; 0000; too long",
        "<f8; 300, 300; 00; too short for the 300x300",
        "<f8; 3000000, 3000000; 00; 3000000x3000000 matrix is too large",
        "<f16; 1, 1; 00; save it as float64",
        "<f2; 1, 1; 007c; Infinity",
        ">f4; 1, 2; 000000007fc00000; row 1, column 2 is NaN"
      })
  void namesTheCause(String type, String shape, String hex, String cause) {
    assertRefused(hex(1, type, "False", shape, hex), cause);
  }
}
