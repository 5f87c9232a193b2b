package org.coreep.io.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** The bytes of a file, which several streams of one thread can read at once, from any place. */
public abstract class Content implements Closeable {
  public static Content of(Path regularFile) throws IOException {
    SeekableByteChannel channel = Files.newByteChannel(regularFile);
    return new Content() {
      @Override
      int read(long position, byte[] into, int from, int count) throws IOException {
        return channel.position(position).read(ByteBuffer.wrap(into, from, count));
      }

      @Override
      long sizeUpTo(long most) throws IOException {
        return Math.min(most, channel.size());
      }

      @Override
      public void close() throws IOException {
        channel.close();
      }
    };
  }

  /** Like {@link InputStream#read(byte[], int, int)}, for a count above zero. */
  abstract int read(long position, byte[] into, int from, int count) throws IOException;

  abstract long sizeUpTo(long most) throws IOException;

  public long size() throws IOException {
    return sizeUpTo(Long.MAX_VALUE);
  }

  /** Whether this range exists. Either number may come straight from a damaged file. */
  public boolean holds(long position, long length) throws IOException {
    long end = position + length;
    return position >= 0 && length >= 0 && end >= 0 && sizeUpTo(end) == end;
  }

  /** The first bytes, or all if there are fewer. */
  public byte[] head(int count) throws IOException {
    return stream().readNBytes(count);
  }

  /** A range that must exist, as a little-endian buffer. */
  public ByteBuffer bytes(long position, int length) throws IOException {
    return ByteBuffer.wrap(stream(position, length).readNBytes(length))
        .order(ByteOrder.LITTLE_ENDIAN);
  }

  /** All bytes, unbuffered. Such a stream owns nothing. */
  public InputStream stream() {
    return new Range(0, Long.MAX_VALUE);
  }

  /** A range that must exist. */
  public InputStream stream(long position, long length) throws IOException {
    if (!holds(position, length)) {
      throw new Malformed(
          "the file is cut short or damaged: it does not hold the "
              + Long.toUnsignedString(length)
              + " bytes expected at byte "
              + Long.toUnsignedString(position));
    }
    return new Range(position, position + length);
  }

  private final class Range extends InputStream {
    private final long end;
    private long position;

    Range(long position, long end) {
      this.position = position;
      this.end = end;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int from, int count) throws IOException {
      if (count == 0) {
        return 0;
      }
      int wanted = (int) Math.min(count, end - position);
      int got = wanted == 0 ? -1 : Content.this.read(position, into, from, wanted);
      position += Math.max(0, got);
      return got;
    }

    @Override
    public long skip(long count) throws IOException {
      long start = position;
      position = sizeUpTo(start + Math.min(Math.max(0, count), end - start));
      return position - start;
    }

    /** {@code GZIPInputStream} drops the later members of a file unless this is exact about 0. */
    @Override
    public int available() throws IOException {
      return position < end && holds(position, 1) ? 1 : 0;
    }
  }
}
