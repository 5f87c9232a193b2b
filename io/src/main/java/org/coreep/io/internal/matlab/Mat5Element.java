package org.coreep.io.internal.matlab;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import org.coreep.io.internal.Content;
import org.coreep.io.internal.Inflating;
import org.coreep.io.internal.Target;

/** The range of a version 5 file that holds one variable, from its tag on or compressed. */
record Mat5Element(
    Content content, ByteOrder order, long start, long length, boolean compressed, Target target) {
  private static final int BUFFER = 1 << 10;

  /** A cursor before the tag at this offset. Each compressed one inflates from the start. */
  Mat5Cursor open(long offset) throws IOException {
    InputStream in = content.stream(start, length);
    in = compressed ? Inflating.zlib(in, target) : in;
    return new Mat5Cursor(new BufferedInputStream(in, BUFFER), order, offset);
  }

  long mostBytes() {
    return compressed ? Inflating.mostFrom(length) : length;
  }
}
