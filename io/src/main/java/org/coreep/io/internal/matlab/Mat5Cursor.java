package org.coreep.io.internal.matlab;

import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.coreep.io.internal.Malformed;
import org.coreep.io.internal.NumberStream;
import org.coreep.io.internal.NumberType;

/** Walks forward over the tagged pieces of a version 5 variable. */
final class Mat5Cursor implements Closeable {
  static final int INT8 = 1;
  static final int INT32 = 5;
  static final int UINT32 = 6;
  static final int DOUBLE = 9;
  static final int MATRIX = 14;
  static final int COMPRESSED = 15;
  static final int TAG_BYTES = 8;

  private static final int LONGEST_HEADER_PIECE = 1 << 23;

  private final InputStream in;
  private final ByteOrder order;
  private long position;
  private long nextTag;
  private int type;
  private long bytes;

  Mat5Cursor(InputStream source, ByteOrder order, long firstTag) {
    this.order = order;
    nextTag = firstTag;
    in =
        new FilterInputStream(source) {
          @Override
          public int read(byte[] into, int from, int count) throws IOException {
            int got = super.read(into, from, count);
            position += Math.max(0, got);
            return got;
          }
        };
  }

  /** Moves to the data of the next piece, or to the first piece inside a matrix. */
  Mat5Cursor next() throws IOException {
    try {
      in.skipNBytes(nextTag - position);
    } catch (EOFException e) {
      throw endsEarly();
    }
    position = nextTag;
    int word = read(Integer.BYTES).getInt();
    // A piece of up to four bytes may share eight with its tag.
    boolean small = word >>> 16 != 0;
    type = word & 0xffff;
    bytes = small ? word >>> 16 : Integer.toUnsignedLong(read(Integer.BYTES).getInt());
    if (small && bytes > Integer.BYTES) {
      throw new Malformed("the tag of a data element is damaged");
    }
    nextTag += TAG_BYTES + (small || type == MATRIX ? 0 : padded(bytes));
    return this;
  }

  /** Moves on by several pieces. */
  Mat5Cursor next(int pieces) throws IOException {
    for (int i = 0; i < pieces; i++) {
      next();
    }
    return this;
  }

  /** The offset of the tag that comes next. */
  long nextTag() {
    return nextTag;
  }

  /** Leaves out the pieces before this offset. */
  void jumpTo(long tag) throws Malformed {
    if (tag < nextTag) {
      throw new Malformed("an array is longer than its tag declares");
    }
    nextTag = tag;
  }

  int type() {
    return type;
  }

  long bytes() {
    return bytes;
  }

  /** All of a piece that describes an array. */
  ByteBuffer data() throws IOException {
    if (bytes > LONGEST_HEADER_PIECE) {
      throw new Malformed("the header of an array is damaged");
    }
    return read((int) bytes);
  }

  /** MATLAB stores numbers in the narrowest type that holds them, whatever their class. */
  NumberStream numbers() throws Malformed {
    return numbers(
        switch (type) {
          case INT8 -> NumberType.INT8;
          case 2 -> NumberType.UINT8;
          case 3 -> NumberType.INT16;
          case 4 -> NumberType.UINT16;
          case INT32 -> NumberType.INT32;
          case UINT32 -> NumberType.UINT32;
          case 7 -> NumberType.FLOAT32;
          case DOUBLE -> NumberType.FLOAT64;
          case 12 -> NumberType.INT64;
          case 13 -> NumberType.UINT64;
          default -> throw new Malformed("data of type " + type + " stands where numbers belong");
        });
  }

  NumberStream numbers(NumberType as) {
    return new NumberStream(in, as, order, bytes / as.bytes());
  }

  /** Reads to the end of compressed data, where its checksum is tested. */
  void drain() throws IOException {
    try {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (EOFException e) {
      // Some releases of MATLAB leave the stream open after the last number, as SciPy notes.
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  static long padded(long bytes) {
    return (bytes + TAG_BYTES - 1) & -TAG_BYTES;
  }

  /** A name, which may be padded with zeros. */
  static String name(byte[] bytes) {
    String name = new String(bytes, StandardCharsets.UTF_8);
    return name.indexOf(0) < 0 ? name : name.substring(0, name.indexOf(0));
  }

  private ByteBuffer read(int count) throws IOException {
    byte[] data = in.readNBytes(count);
    if (data.length < count) {
      throw endsEarly();
    }
    return ByteBuffer.wrap(data).order(order);
  }

  private static Malformed endsEarly() {
    return new Malformed("the data of a variable ends early");
  }
}
