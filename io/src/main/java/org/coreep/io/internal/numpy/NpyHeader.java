package org.coreep.io.internal.numpy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coreep.Field;
import org.coreep.Matrix;
import org.coreep.io.internal.Malformed;
import org.coreep.io.internal.Shape;
import org.coreep.io.internal.Variable;

/** What precedes the entries in a {@code .npy} file, as {@code numpy.lib.format} defines it. */
record NpyHeader(String descriptor, boolean columnMajor, String dimensions, int length) {
  private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
  private static final int LONGEST = 1 << 16;
  private static final int ALIGNMENT = 64;

  private static final Pattern DESCR = entry("descr", "['\"]?(\\[|[^'\"]*)");
  private static final Pattern ORDER = entry("fortran_order", "(True|False)");
  private static final Pattern SHAPE = entry("shape", "\\(([^)]*)\\)");

  /** Python 2 wrote long integers with an L. */
  private static final Pattern DIMENSION = Pattern.compile("([0-9]{1,18})L?");

  private static Pattern entry(String key, String value) {
    return Pattern.compile("['\"]" + key + "['\"]\\s*:\\s*" + value);
  }

  static NpyHeader read(InputStream in) throws IOException {
    if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
      throw new Malformed("it does not start as a NumPy .npy file does");
    }
    int version = exactly(in, 2)[0];
    if (version < 1 || version > 3) {
      throw new Malformed("version " + version + " of the .npy format is unknown");
    }
    int lengthBytes = version == 1 ? 2 : 4;
    int length =
        ByteBuffer.wrap(Arrays.copyOf(exactly(in, lengthBytes), 4))
            .order(ByteOrder.LITTLE_ENDIAN)
            .getInt();
    if (length < 0 || length > LONGEST) {
      throw new Malformed("the header is longer than " + LONGEST + " bytes");
    }
    String text = new String(exactly(in, length), StandardCharsets.ISO_8859_1);
    return new NpyHeader(
        value(DESCR, text, "'descr'"),
        value(ORDER, text, "'fortran_order'").equals("True"),
        value(SHAPE, text, "'shape'"),
        MAGIC.length + 2 + lengthBytes + length);
  }

  NpyType type() throws Malformed {
    return NpyType.parse(descriptor);
  }

  /** The version 1 header of little-endian doubles in column-major order. */
  static byte[] of(Matrix matrix) {
    String text =
        "{'descr': '"
            + (matrix.field() == Field.REAL ? "<f8" : "<c16")
            + "', 'fortran_order': True, 'shape': ("
            + matrix.rows()
            + ", "
            + matrix.columns()
            + "), }";
    int preamble = MAGIC.length + 4;
    text += " ".repeat(Math.floorMod(-(preamble + text.length() + 1), ALIGNMENT)) + "\n";
    return ByteBuffer.allocate(preamble + text.length())
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC)
        .put((byte) 1)
        .put((byte) 0)
        .putShort((short) text.length())
        .put(text.getBytes(StandardCharsets.US_ASCII))
        .array();
  }

  /** A vector is a column, and a scalar is 1×1. */
  Shape shape() throws Malformed {
    List<String> words =
        Stream.of(dimensions.split(",", -1))
            .map(String::strip)
            .filter(word -> !word.isEmpty())
            .toList();
    if (words.size() > 2) {
      throw Variable.notTwoDimensional(words.size());
    }
    long[] sides = {1, 1};
    for (int i = 0; i < words.size(); i++) {
      Matcher matcher = DIMENSION.matcher(words.get(i));
      if (!matcher.matches()) {
        throw new Malformed(Malformed.quote(dimensions) + " is not a valid shape");
      }
      sides[i] = Long.parseLong(matcher.group(1));
    }
    return new Shape(sides[0], sides[1], type().field());
  }

  private static String value(Pattern entry, String text, String name) throws Malformed {
    Matcher matcher = entry.matcher(text);
    if (!matcher.find()) {
      throw new Malformed("the header has no " + name);
    }
    return matcher.group(1);
  }

  private static byte[] exactly(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new Malformed("the file ends inside its header");
    }
    return bytes;
  }
}
