package org.coreep.internal.memory;

import java.nio.DoubleBuffer;
import java.util.concurrent.atomic.AtomicLong;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;

/** A run of doubles in native memory, owned by one {@link Arena}. */
public final class Block {
  /** A NIO buffer holds less than 2 GiB, so Java sees a block through windows of 1 GiB. */
  private static final int WINDOW_BITS = 27;

  private static final int WINDOW = 1 << WINDOW_BITS;
  private static final DoubleBuffer[] UNMAPPED = {};
  private static final AtomicLong LIVE_BYTES = new AtomicLong();

  private final Allocator.Allocation allocation;
  private final long length;
  private DoubleBuffer[] windows = UNMAPPED;
  private boolean freed;

  Block(long length) {
    this.length = length;
    allocation = Allocator.SHARED.take(bytes());
    LIVE_BYTES.addAndGet(bytes());
  }

  /** The size of all blocks of this process that are not yet freed. */
  public static long liveBytes() {
    return LIVE_BYTES.get();
  }

  public double get(long index) {
    return window(index).get((int) index & (WINDOW - 1));
  }

  public void set(long index, double value) {
    window(index).put((int) index & (WINDOW - 1), value);
  }

  /** Copies {@code count} doubles from the heap to this block, starting at {@code index}. */
  public void write(long index, double[] source, int from, int count) {
    for (int done = 0; done < count; ) {
      int start = (int) (index + done) & (WINDOW - 1);
      int piece = Math.min(count - done, WINDOW - start);
      window(index + done).put(start, source, from + done, piece);
      done += piece;
    }
  }

  /** Copies {@code count} doubles from this block, starting at {@code index}, to the heap. */
  public void read(long index, double[] target, int from, int count) {
    for (int done = 0; done < count; ) {
      int start = (int) (index + done) & (WINDOW - 1);
      int piece = Math.min(count - done, WINDOW - start);
      window(index + done).get(start, target, from + done, piece);
      done += piece;
    }
  }

  /** A pointer to the double at {@code index}. It owns nothing. */
  public DoublePointer doubles(long index) {
    requireLive();
    return new DoublesAt(allocation.memory().address() + index * Double.BYTES);
  }

  /** A pointer to this block as 32-bit integers. It owns nothing. */
  public IntPointer ints() {
    requireLive();
    return new IntPointer(allocation.memory());
  }

  void free() {
    freed = true;
    windows = UNMAPPED;
    Allocator.SHARED.give(allocation);
    LIVE_BYTES.addAndGet(-bytes());
  }

  private long bytes() {
    return Math.multiplyExact(length, Double.BYTES);
  }

  private DoubleBuffer window(long index) {
    if (windows.length == 0) {
      mapWindows();
    }
    return windows[(int) (index >>> WINDOW_BITS)];
  }

  /** Lazy, since most blocks are only ever seen by LAPACK. */
  private void mapWindows() {
    requireLive();
    windows = new DoubleBuffer[(int) ((length + WINDOW - 1) >>> WINDOW_BITS)];
    for (int i = 0; i < windows.length; i++) {
      long start = (long) i << WINDOW_BITS;
      windows[i] =
          doubles(start).capacity(Math.min(WINDOW, length - start)).asByteBuffer().asDoubleBuffer();
    }
  }

  private void requireLive() {
    if (freed) {
      throw new IllegalStateException("native memory is used after its owner was closed");
    }
  }

  private static final class DoublesAt extends DoublePointer {
    DoublesAt(long address) {
      this.address = address;
    }
  }
}
