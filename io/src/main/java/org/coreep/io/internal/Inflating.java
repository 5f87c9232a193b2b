package org.coreep.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/** Decompresses as it is read, and no further than the memory limit. */
public final class Inflating extends InflaterInputStream {
  /** Deflate spends at least two bits on 258 bytes. */
  private static final int BEST_RATIO = 1032;

  private static final int BUFFER = 1 << 14;

  private final Target target;

  private Inflating(InputStream in, boolean raw, Target target) {
    super(in, new Inflater(raw), BUFFER);
    this.target = target;
  }

  /** A zlib stream, whose checksum is tested when its end is read. */
  public static InputStream zlib(InputStream in, Target target) {
    return new Inflating(in, false, target);
  }

  /** Bare deflate data, as in a zip archive. */
  public static InputStream raw(InputStream in, Target target) {
    return new Inflating(in, true, target);
  }

  /** The most bytes that so many compressed ones can hold. */
  public static long mostFrom(long compressedBytes) {
    return BEST_RATIO * compressedBytes;
  }

  @Override
  public int read(byte[] into, int from, int count) throws IOException {
    int got = super.read(into, from, count);
    if (inf.needsDictionary()) {
      throw new ZipException("it asks for a dictionary");
    }
    target.requireExpansion(inf.getBytesWritten());
    return got;
  }

  @Override
  public void close() throws IOException {
    inf.end();
    super.close();
  }
}
