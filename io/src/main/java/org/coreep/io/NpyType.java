package org.coreep.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coreep.Field;

/** The type of the entries of a NumPy array, from its {@code descr}, such as {@code <f8}. */
record NpyType(ByteOrder order, Field field, int bytes, ToDoubleFunction<ByteBuffer> part) {
  private static final Pattern DESCRIPTOR = Pattern.compile("([<>|=]?)([a-z][0-9]{1,2})");

  static NpyType parse(String descriptor) throws Malformed {
    Matcher matcher = DESCRIPTOR.matcher(descriptor);
    if (!matcher.matches()) {
      throw unsupported(descriptor);
    }
    String code = matcher.group(2);
    ToDoubleFunction<ByteBuffer> part =
        switch (code) {
          case "b1" -> buffer -> buffer.get() == 0 ? 0 : 1;
          case "i1" -> ByteBuffer::get;
          case "i2" -> ByteBuffer::getShort;
          case "i4" -> ByteBuffer::getInt;
          case "i8" -> buffer -> (double) buffer.getLong();
          case "u1" -> buffer -> Byte.toUnsignedInt(buffer.get());
          case "u2" -> buffer -> Short.toUnsignedInt(buffer.getShort());
          case "u4" -> buffer -> (double) Integer.toUnsignedLong(buffer.getInt());
          case "u8" -> buffer -> unsigned(buffer.getLong());
          case "f4", "c8" -> ByteBuffer::getFloat;
          case "f8", "c16" -> ByteBuffer::getDouble;
          default -> throw unsupported(descriptor);
        };
    ByteOrder order =
        switch (matcher.group(1)) {
          case "<" -> ByteOrder.LITTLE_ENDIAN;
          case ">" -> ByteOrder.BIG_ENDIAN;
          default -> ByteOrder.nativeOrder();
        };
    return new NpyType(
        order,
        code.startsWith("c") ? Field.COMPLEX : Field.REAL,
        Integer.parseInt(code.substring(1)),
        part);
  }

  /** Keeping the last bit while halving makes the one rounding come out right. */
  private static double unsigned(long value) {
    return value >= 0 ? (double) value : 2 * (double) ((value >>> 1) | (value & 1));
  }

  private static Malformed unsupported(String descriptor) {
    String type =
        descriptor.endsWith("O")
            ? "Python objects"
            : "entries of type " + Malformed.quote(descriptor);
    return new Malformed("the array holds " + type + "; save it as float64 or complex128");
  }
}
