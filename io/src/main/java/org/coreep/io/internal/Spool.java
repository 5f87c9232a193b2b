package org.coreep.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The content of a stream, kept as far as it was asked for: the start on the heap, and the rest in
 * a temporary file. So a bad header is refused without waiting for what follows it.
 */
public final class Spool extends Content {
  private static final int ON_HEAP = 1 << 22;
  private static final int STEP = 1 << 16;

  private final InputStream in;
  private final Target target;
  private final byte[] step = new byte[STEP];
  private byte[] head = new byte[STEP];
  private @Nullable FileChannel tail;
  private long size;
  private boolean ended;

  /** The stream stays its owner's to close. */
  public Spool(InputStream in, Target target) {
    this.in = in;
    this.target = target;
  }

  @Override
  int read(long position, byte[] into, int from, int count) throws IOException {
    int got = (int) Math.max(0, sizeUpTo(position + count) - position);
    if (got == 0) {
      return -1;
    }
    if (position >= ON_HEAP) {
      return tail().read(ByteBuffer.wrap(into, from, got), position - ON_HEAP);
    }
    got = Math.min(got, ON_HEAP - (int) position);
    System.arraycopy(head, (int) position, into, from, got);
    return got;
  }

  @Override
  long sizeUpTo(long most) throws IOException {
    // Once over the limit, every further question fails too.
    for (target.requireExpansion(size); size < most && !ended; target.requireExpansion(size)) {
      int got = in.readNBytes(step, 0, STEP);

      keep(got);
      size += got;
      ended = got < STEP;
    }
    return Math.min(size, most);
  }

  private void keep(int count) throws IOException {
    if (size < ON_HEAP) {
      head = size < head.length ? head : Arrays.copyOf(head, 2 * head.length);
      System.arraycopy(step, 0, head, (int) size, count);
      return;
    }
    try {
      for (ByteBuffer rest = ByteBuffer.wrap(step, 0, count); rest.hasRemaining(); ) {
        tail().write(rest);
      }
    } catch (IOException e) {
      throw new IOException(
          "it needs room in the temporary folder (java.io.tmpdir): " + e.getMessage(), e);
    }
  }

  private FileChannel tail() throws IOException {
    if (tail == null) {
      tail =
          FileChannel.open(
              Files.createTempFile("coreep-", ".tmp"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    return tail;
  }

  @Override
  public void close() throws IOException {
    if (tail != null) {
      tail.close();
    }
  }
}
