package org.coreep.io.internal.hdf5;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import org.coreep.io.internal.Content;

/** An HDF5 file in the library's default layout. Addresses count from its superblock. */
public record Hdf5File(Content content, long base) {
  /** The address of what was never written. */
  static final long UNDEFINED = -1;

  private static final int LONGEST_STRUCTURE = 1 << 23;

  interface Leaf {
    void accept(Fields key, long address) throws IOException;
  }

  public Node root() throws IOException {
    Fields superblock = at(0, 16).skip(1).expect("HDF").skip(4);
    int version = superblock.u8();
    if (version > 1) {
      throw Fields.unsupported("superblock version " + version);
    }
    if (superblock.skip(4).u8() != Long.BYTES || superblock.u8() != Long.BYTES) {
      throw Fields.unsupported("addresses that are not of 8 bytes");
    }
    return node(at(version == 0 ? 64 : 68, Long.BYTES).u64());
  }

  public Node node(long address) throws IOException {
    return new Node(this, address);
  }

  Fields at(long address, long length) throws IOException {
    if (length < 0 || length > LONGEST_STRUCTURE) {
      throw Fields.damaged("a structure claims " + Long.toUnsignedString(length) + " bytes");
    }
    return new Fields(content.bytes(position(address), (int) length));
  }

  boolean holds(long address, long length) throws IOException {
    return content.holds(position(address), length);
  }

  InputStream stream(long address, long length) throws IOException {
    return content.stream(position(address), length);
  }

  private long position(long address) {
    return address < 0 ? address : base + address;
  }

  /** Visits what a version 1 B-tree points to, in order. */
  void walk(long tree, int keyBytes, Leaf leaf) throws IOException {
    walk(tree, keyBytes, leaf, Integer.MAX_VALUE, new HashSet<>());
  }

  private void walk(long address, int keyBytes, Leaf leaf, int parentLevel, Set<Long> seen)
      throws IOException {
    Fields head = at(address, 8).expect("TREE").skip(1);
    int level = head.u8();
    int children = head.u16();
    if (level >= parentLevel || !seen.add(address)) {
      throw Fields.damaged("a B-tree has a cycle");
    }
    Fields entries = at(address + 24, (long) children * (keyBytes + Long.BYTES));
    for (int i = 0; i < children; i++) {
      Fields key = entries.take(keyBytes);
      if (level == 0) {
        leaf.accept(key, entries.u64());
      } else {
        walk(entries.u64(), keyBytes, leaf, level, seen);
      }
    }
  }
}
