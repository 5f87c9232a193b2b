package org.coreep.io;

import java.util.Map;
import java.util.TreeMap;

/** Writes a MATLAB 7.3 file: HDF5 with a version 0 superblock. Objects are known by address. */
final class Mat73Sample {
  static final byte[] DOUBLE =
      new Bytes()
          .ints(1, 0x11, 0x20, 63, 0)
          .ints(4, 8)
          .ints(2, 0, 64)
          .ints(1, 52, 11, 0, 52)
          .ints(4, 1023)
          .toArray();
  static final byte[] COMPLEX =
      new Bytes()
          .ints(1, 0x16, 2, 0, 0)
          .ints(4, 16)
          .add(member("real", 0))
          .add(member("imag", 8))
          .toArray();
  static final int DEFLATE = 1;
  static final int SHUFFLE = 2;
  static final int FLETCHER = 3;

  private static final int SUPERBLOCK_BYTES = 96;

  /** HDF5 reads B-tree and symbol nodes at their full size, however few entries they have. */
  private static final int NODE_BYTES = 2648;

  private final Bytes body = new Bytes();

  /** A stored chunk, at an offset in HDF5's order of dimensions. */
  static final class Piece {
    final byte[] bytes;
    final long[] offset;

    Piece(byte[] bytes, long... offset) {
      this.bytes = bytes;
      this.offset = offset;
    }
  }

  static byte[] unsigned(int bytes) {
    return new Bytes().ints(4, 0x10, bytes).ints(2, 0, 8L * bytes).toArray();
  }

  private static byte[] member(String name, int offset) {
    return new Bytes().text(name).padTo(8).ints(4, offset).padTo(40).add(DOUBLE).toArray();
  }

  private static byte[] message(int type, Bytes data) {
    return new Bytes().ints(2, type, data.padTo(8).size()).ints(4, 0).add(data.toArray()).toArray();
  }

  private static byte[] attribute(String name, byte[] type, Bytes value) {
    Bytes data =
        new Bytes().ints(2, 1, name.length() + 1, type.length, 8).text(name + "\0").padTo(8);
    return message(12, data.add(type).padTo(8).ints(8, 1).add(value.toArray()));
  }

  static byte[] matlabClass(String name) {
    byte[] string = new Bytes().ints(4, 0x13, name.length()).toArray();
    return attribute("MATLAB_class", string, new Bytes().text(name));
  }

  static byte[] number(String name, long value) {
    return attribute(name, unsigned(8), new Bytes().ints(8, value));
  }

  static byte[] filters(int... identifiers) {
    Bytes data = new Bytes().ints(1, 1, identifiers.length).padTo(8);
    for (int identifier : identifiers) {
      data.ints(2, identifier, 0, 0, 1).ints(8, 8);
    }
    return message(11, data);
  }

  static byte[] shape(byte[] type, long... sides) {
    Bytes space = new Bytes().ints(1, 1, sides.length).padTo(8).ints(8, sides);
    return Samples.join(message(1, space), message(3, new Bytes().add(type)));
  }

  static byte[] compact(Bytes data) {
    return message(8, new Bytes().ints(1, 3, 0).ints(2, data.size()).add(data.toArray()));
  }

  byte[] contiguous(Bytes data) {
    return message(8, new Bytes().ints(1, 3, 1).ints(8, store(data.toArray()), data.size()));
  }

  /** {@code sides} ends with the bytes of an entry. */
  byte[] chunked(long[] sides, Piece... pieces) {
    Bytes tree = treeNode(1, pieces.length);
    for (Piece piece : pieces) {
      tree.ints(4, piece.bytes.length, 0).ints(8, piece.offset).ints(8, 0, store(piece.bytes));
    }
    tree.ints(8, 0);
    for (long side : sides) {
      tree.ints(8, 1000 * side);
    }
    return message(8, new Bytes().ints(1, 3, 2, sides.length).ints(8, node(tree)).ints(4, sides));
  }

  /** All messages stand in a continuation block. */
  long object(byte[]... messages) {
    byte[] block = Samples.join(messages);
    int count = 1;
    for (int at = 0; at < block.length; count++) {
      at += 8 + (block[at + 2] & 0xff) + (block[at + 3] << 8);
    }
    byte[] continuation = message(16, new Bytes().ints(8, store(block), block.length));
    Bytes header = new Bytes().ints(2, 1, count).ints(4, 1, continuation.length, 0);
    return store(header.add(continuation).toArray());
  }

  long group(Map<String, Long> members, byte[]... attributes) {
    Bytes names = new Bytes().ints(8, 0);
    Bytes symbols = new Bytes().text("SNOD").ints(2, 1, members.size());
    long lastName = 0;
    for (Map.Entry<String, Long> member : new TreeMap<>(members).entrySet()) {
      lastName = names.size();
      symbols.ints(8, lastName, member.getValue(), 0, 0, 0);
      names.text(member.getKey() + "\0").padTo(8);
    }
    Bytes heap = new Bytes().text("HEAP").padTo(8).ints(8, names.size(), 1, store(names.toArray()));
    long tree = node(treeNode(0, 1).ints(8, 0, node(symbols), lastName));
    byte[] table = message(17, new Bytes().ints(8, tree, store(heap.toArray())));
    return object(table, Samples.join(attributes));
  }

  byte[] file(Map<String, Long> variables) {
    long root = group(variables);
    Bytes file = new Bytes().text("MATLAB 7.3").padTo(124).ints(2, 0x200, 0x4d49).padTo(512);
    file.text("\u0089HDF\r\n\u001a\n").ints(1, 0, 0, 0, 0, 0, 8, 8, 0).ints(2, 8, 16, 0, 0);
    file.ints(8, 512, -1, 512L + SUPERBLOCK_BYTES + body.size(), -1, 0, root, 0, 0, 0);
    return file.add(body.toArray()).toArray();
  }

  private static Bytes treeNode(int type, int children) {
    return new Bytes().text("TREE").ints(1, type, 0).ints(2, children).ints(8, -1, -1);
  }

  private long node(Bytes node) {
    return store(node.padTo(NODE_BYTES).toArray());
  }

  private long store(byte[] bytes) {
    long address = (long) SUPERBLOCK_BYTES + body.size();
    body.add(bytes).padTo(8);
    return address;
  }
}
