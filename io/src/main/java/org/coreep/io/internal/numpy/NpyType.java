package org.coreep.io.internal.numpy;

import java.io.InputStream;
import java.nio.ByteOrder;
import org.coreep.Field;
import org.coreep.io.internal.Malformed;
import org.coreep.io.internal.NumberStream;
import org.coreep.io.internal.NumberType;
import org.coreep.io.internal.Shape;

/** The type of the entries of a NumPy array, from its {@code descr}, such as {@code <f8}. */
record NpyType(ByteOrder order, Field field, NumberType part) {
  static NpyType parse(String descriptor) throws Malformed {
    String code = descriptor.replaceFirst("^[<>|=]", "");
    String partCode =
        switch (code) {
          case "?" -> "b1";
          case "c8" -> "f4";
          case "c16" -> "f8";
          default -> code;
        };
    NumberType part = NumberType.ofCode(partCode).orElse(null);
    if (part == null) {
      throw new Malformed(
          "the array holds " + describe(descriptor) + "; save it as float64 or complex128");
    }
    ByteOrder order =
        switch (descriptor.charAt(0)) {
          case '<' -> ByteOrder.LITTLE_ENDIAN;
          case '>' -> ByteOrder.BIG_ENDIAN;
          default -> ByteOrder.nativeOrder();
        };
    return new NpyType(order, code.startsWith("c") ? Field.COMPLEX : Field.REAL, part);
  }

  /** True also for extended precision, which is then refused rather than passed over. */
  static boolean isNumeric(String descriptor) {
    return descriptor.matches("[<>|=]?(\\?|[biufc][0-9]+)");
  }

  static String describe(String descriptor) {
    if (descriptor.startsWith("[")) {
      return "records with named fields";
    }
    return descriptor.matches("[<>|=]?O[48]?")
        ? "Python objects"
        : "entries of type " + Malformed.quote(descriptor);
  }

  NumberStream numbers(InputStream in, long entries) {
    return new NumberStream(in, part, order, entries * Shape.parts(field));
  }
}
