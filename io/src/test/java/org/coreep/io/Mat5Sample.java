package org.coreep.io;

import java.nio.ByteOrder;

/** Writes the pieces of a version 5 MAT-file. */
record Mat5Sample(ByteOrder order) {
  static final int STRUCT = 2;
  static final int CHAR = 4;
  static final int SPARSE = 5;
  static final int DOUBLE = 6;
  static final int LOGICAL = 0x200;
  static final int COMPLEX = 0x800;

  byte[] file(byte[]... variables) {
    Bytes header = new Bytes(order).text("MATLAB 5.0").padTo(124).ints(2, 0x100, 0x4d49);
    return header.add(Samples.join(variables)).toArray();
  }

  byte[] piece(int type, byte[] data) {
    Bytes piece = new Bytes(order);
    if (data.length > 0 && data.length <= 4) {
      piece.ints(4, data.length * 0x10000L + type);
    } else {
      piece.ints(4, type, data.length);
    }
    return piece.add(data).padTo(8).toArray();
  }

  byte[] compressed(byte[] variable) {
    byte[] data = Samples.zlib(variable);
    return new Bytes(order).ints(4, 15, data.length).add(data).toArray();
  }

  byte[] array(String name, int flags, int rows, int columns, byte[]... parts) {
    return piece(
        14, Samples.join(ints(flags, 0), ints(rows, columns), text(name), Samples.join(parts)));
  }

  byte[] struct(String name, String fieldNames, byte[]... fields) {
    Bytes names = new Bytes();
    for (String field : fieldNames.split(" ", -1)) {
      names.text(field).padTo(8);
    }
    return array(name, STRUCT, 1, 1, ints(8), piece(1, names.toArray()), Samples.join(fields));
  }

  byte[] text(String text) {
    return piece(1, new Bytes().text(text).toArray());
  }

  byte[] ints(long... values) {
    return piece(5, new Bytes(order).ints(4, values).toArray());
  }

  byte[] doubles(double... values) {
    return piece(9, new Bytes(order).doubles(values).toArray());
  }

  /** Rows (0, 5 + i) and (6 - i, 0), with room for a third entry. */
  byte[] complexSparse(String name) {
    return array(
        name, SPARSE | COMPLEX, 2, 2, ints(1, 0, 0), ints(0, 1, 2), doubles(6, 5), ints(-1, 1));
  }
}
