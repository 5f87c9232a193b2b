package org.coreep.io.internal;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.Stream;

/** How a binary file stores one number. */
public enum NumberType {
  BOOLEAN('b', 1),
  INT8('i', 1),
  UINT8('u', 1),
  INT16('i', 2),
  UINT16('u', 2),
  INT32('i', 4),
  UINT32('u', 4),
  INT64('i', 8),
  UINT64('u', 8),
  FLOAT16('f', 2),
  FLOAT32('f', 4),
  FLOAT64('f', 8);

  private final String code;
  private final int bytes;

  NumberType(char kind, int bytes) {
    this.code = kind + Integer.toString(bytes);
    this.bytes = bytes;
  }

  /** The type of a kind and a size in NumPy's spelling, such as "f8". */
  public static Optional<NumberType> ofCode(String code) {
    return Stream.of(values()).filter(type -> type.code.equals(code)).findFirst();
  }

  public int bytes() {
    return bytes;
  }

  /** The next number, rounded only if it is an integer beyond 2^53. */
  public double get(ByteBuffer buffer) {
    return switch (this) {
      case BOOLEAN -> buffer.get() == 0 ? 0 : 1;
      case INT8 -> buffer.get();
      case UINT8 -> Byte.toUnsignedInt(buffer.get());
      case INT16 -> buffer.getShort();
      case UINT16 -> Short.toUnsignedInt(buffer.getShort());
      case INT32 -> buffer.getInt();
      case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt());
      case INT64 -> (double) buffer.getLong();
      case UINT64 -> unsigned(buffer.getLong());
      case FLOAT16 -> half(buffer.getShort());
      case FLOAT32 -> buffer.getFloat();
      case FLOAT64 -> buffer.getDouble();
    };
  }

  /** Keeping the last bit while halving makes the one rounding come out right. */
  private static double unsigned(long value) {
    return value >= 0 ? (double) value : 2 * (double) ((value >>> 1) | (value & 1));
  }

  /** IEEE 754 binary16: a sign, 5 bits of exponent and 10 of fraction. */
  private static double half(short bits) {
    int exponent = (bits >> 10) & 0x1f;
    int fraction = bits & 0x3ff;
    double magnitude =
        switch (exponent) {
          case 0 -> Math.scalb((double) fraction, -24);
          case 0x1f -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
          default -> Math.scalb((double) (0x400 + fraction), exponent - 25);
        };
    return bits < 0 ? -magnitude : magnitude;
  }
}
