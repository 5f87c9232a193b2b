package org.coreep.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteOrder;

/** Builds the content of a binary test file. */
final class Bytes {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteOrder order;

  Bytes() {
    this(ByteOrder.LITTLE_ENDIAN);
  }

  Bytes(ByteOrder order) {
    this.order = order;
  }

  /** Integers of {@code size} bytes each. */
  Bytes ints(int size, long... values) {
    for (long value : values) {
      for (int i = 0; i < size; i++) {
        out.write((int) (value >> (8 * (order == ByteOrder.LITTLE_ENDIAN ? i : size - 1 - i))));
      }
    }
    return this;
  }

  Bytes doubles(double... values) {
    for (double value : values) {
      ints(8, Double.doubleToRawLongBits(value));
    }
    return this;
  }

  Bytes text(String text) {
    return add(text.getBytes(ISO_8859_1));
  }

  Bytes add(byte[] bytes) {
    out.writeBytes(bytes);
    return this;
  }

  Bytes padTo(int multiple) {
    return add(new byte[Math.floorMod(-size(), multiple)]);
  }

  int size() {
    return out.size();
  }

  byte[] toArray() {
    return out.toByteArray();
  }
}
