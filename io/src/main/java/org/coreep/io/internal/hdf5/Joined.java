package org.coreep.io.internal.hdf5;

import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;

/** Chunks as one stream. Unlike {@code SequenceInputStream}, it opens each only to read it. */
final class Joined extends InputStream {
  interface Opener {
    InputStream open(Chunk chunk) throws IOException;
  }

  private final Iterator<Chunk> chunks;
  private final Opener opener;
  private InputStream current = InputStream.nullInputStream();

  Joined(List<Chunk> chunks, Opener opener) {
    this.chunks = chunks.iterator();
    this.opener = opener;
  }

  @Override
  public int read() throws IOException {
    byte[] one = readNBytes(1);
    return one.length == 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] into, int from, int count) throws IOException {
    int got = current.read(into, from, count);
    while (got < 0 && chunks.hasNext()) {
      current.close();
      current = opener.open(chunks.next());
      got = current.read(into, from, count);
    }
    return got;
  }

  @Override
  public void close() throws IOException {
    current.close();
  }
}
