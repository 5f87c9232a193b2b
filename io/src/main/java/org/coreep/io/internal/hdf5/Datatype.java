package org.coreep.io.internal.hdf5;

import java.nio.ByteOrder;
import org.coreep.Field;
import org.coreep.io.internal.Malformed;
import org.coreep.io.internal.NumberType;
import org.coreep.io.internal.Shape;

/** An integer, an IEEE number, or a compound of two such named "real" and "imag". */
record Datatype(NumberType part, ByteOrder order, Field field) {
  static final int REFERENCE = 7;
  static final int VARIABLE_LENGTH = 9;

  private static final int INTEGER = 0;
  private static final int FLOAT = 1;
  private static final int COMPOUND = 6;
  private static final int ENUMERATION = 8;
  private static final int BIG_ENDIAN_FLAG = 1;
  private static final int SIGNED_FLAG = 8;

  static int classOf(Fields message) throws Malformed {
    return message.copy().u8() & 0xf;
  }

  static Datatype read(Fields message) throws Malformed {
    return switch (classOf(message)) {
      case COMPOUND -> complex(message);
      // Booleans from h5py, over an integer type.
      case ENUMERATION -> real(message.skip(8));
      default -> real(message);
    };
  }

  int bytes() {
    return part.bytes() * Shape.parts(field);
  }

  private static Datatype real(Fields message) throws Malformed {
    int kind = message.u8() & 0xf;
    int flags = message.u8();
    long size = message.skip(2).u32();
    if ((kind != INTEGER && kind != FLOAT) || message.u16() != 0 || message.u16() != 8 * size) {
      throw notNumbers();
    }
    message.skip(kind == FLOAT ? 8 : 0);
    String code = (kind == FLOAT ? "f" : (flags & SIGNED_FLAG) != 0 ? "i" : "u") + size;
    return new Datatype(
        NumberType.ofCode(code).orElseThrow(Datatype::notNumbers),
        (flags & BIG_ENDIAN_FLAG) != 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
        Field.REAL);
  }

  private static Datatype complex(Fields message) throws Malformed {
    int version = message.u8() >> 4;
    int members = message.u16();
    long size = message.skip(1).u32();
    Datatype real = member(message, version, "real", 0);
    if (members != 2
        || size != 2L * real.bytes()
        || !member(message, version, "imag", real.bytes()).equals(real)) {
      throw notNumbers();
    }
    return new Datatype(real.part, real.order, Field.COMPLEX);
  }

  private static Datatype member(Fields message, int version, String name, int offset)
      throws Malformed {
    boolean packed = version >= 3;
    if (!(packed ? message : message.take(8)).text().equals(name)
        || (packed ? message.u8() : message.u32()) != offset) {
      throw notNumbers();
    }
    return real(message.skip(version == 1 ? 28 : 0));
  }

  private static Malformed notNumbers() {
    return Fields.unsupported("a type that is neither a real nor a complex number");
  }
}
