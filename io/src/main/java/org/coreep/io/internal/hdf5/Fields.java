package org.coreep.io.internal.hdf5;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.coreep.io.internal.Malformed;

/** The little-endian fields of one HDF5 structure, in turn. Running out of them is damage. */
final class Fields {
  private final ByteBuffer bytes;

  Fields(ByteBuffer bytes) {
    this.bytes = bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
  }

  static Malformed damaged(String what) {
    return new Malformed("the HDF5 data is damaged: " + what);
  }

  static Malformed unsupported(String what) {
    return new Malformed(
        "it is damaged, or uses a part of HDF5 that MATLAB does not write: " + what);
  }

  int remaining() {
    return bytes.remaining();
  }

  int u8() throws Malformed {
    return Byte.toUnsignedInt(require(1).get());
  }

  int u16() throws Malformed {
    return require(2).getChar();
  }

  long u32() throws Malformed {
    return Integer.toUnsignedLong(require(4).getInt());
  }

  long u64() throws Malformed {
    return require(8).getLong();
  }

  Fields skip(long count) throws Malformed {
    require(count).position(bytes.position() + (int) count);
    return this;
  }

  Fields expect(String signature) throws Malformed {
    if (!take(signature.length()).text().equals(signature)) {
      throw damaged("a " + signature + " block is missing");
    }
    return this;
  }

  /** The next bytes as a structure of their own. */
  Fields take(long count) throws Malformed {
    return new Fields(buffer(count));
  }

  ByteBuffer buffer(long count) throws Malformed {
    ByteBuffer part = require(count).slice(bytes.position(), (int) count);
    skip(count);
    return part;
  }

  /** The rest, to be read without moving on here. */
  Fields copy() {
    return new Fields(bytes);
  }

  /** The text up to the next zero byte, which is passed, or up to the end. */
  String text() {
    int start = bytes.position();
    int length = 0;
    while (bytes.hasRemaining() && bytes.get() != 0) {
      length++;
    }
    return StandardCharsets.UTF_8.decode(bytes.slice(start, length)).toString();
  }

  static long padded(long count) {
    return (count + 7) & -8;
  }

  private ByteBuffer require(long count) throws Malformed {
    if (count < 0 || count > bytes.remaining()) {
      throw damaged("a structure is shorter than its content");
    }
    return bytes;
  }
}
