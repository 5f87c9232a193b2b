package org.coreep.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.coreep.io.Samples.real;
import static org.coreep.io.Samples.row;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.coreep.Matrix;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NpyTest {
  @TempDir Path folder;

  private static byte[] file(int version, String type, String fortran, String shape, String hex) {
    byte[] header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': (%s), }\n"
            .formatted(type, fortran, shape)
            .getBytes(UTF_8);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', (byte) version, 0});
    file.writeBytes(Arrays.copyOf(new byte[] {(byte) header.length}, version == 1 ? 2 : 4));
    file.writeBytes(header);
    file.writeBytes(HexFormat.of().parseHex(hex));
    return file.toByteArray();
  }

  private Matrix read(byte[] content) throws IOException {
    return new Samples(folder).read("a.npy", content);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void readsBothOrders(int version) throws IOException {
    assertThat(read(file(version, "|i1", "False", "2, 3", "010203040506")))
        .isEqualTo(real(row(1, 2, 3), row(4, 5, 6)));
    assertThat(read(file(version, "|i1", "True", "2, 3", "010203040506")))
        .isEqualTo(real(row(1, 3, 5), row(2, 4, 6)));
    assertThat(read(file(version, "|i1", "False", "2,", "0102"))).isEqualTo(real(row(1), row(2)));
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
    "<f4, 0000c03f, 1.5, 0",
    ">f8, 3ff8000000000000, 1.5, 0",
    ">c8, 3fc00000c0000000, 1.5, -2",
    "<c16, 000000000000f83f00000000000000c0, 1.5, -2"
  })
  void readsEachType(String type, String hex, double real, double imaginary) throws IOException {
    Matrix matrix = read(file(1, type, "False", "1, 1", hex));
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
        "<f8; 3000000, 3000000; 00; too short for the 3000000x3000000",
        ">f4; 1, 2; 000000007fc00000; row 1, column 2 is NaN"
      })
  void namesTheCause(String type, String shape, String hex, String cause) {
    new Samples(folder).assertRefused("a.npy", file(1, type, "False", shape, hex), cause);
  }
}
