package org.coreep.internal.memory;

import java.nio.Buffer;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Pointer;

/**
 * A stretch of native memory with undefined contents.
 *
 * <p>It comes from {@code malloc}, since JavaCPP's own allocation counts against {@code -Xmx}, and
 * a caller's {@code PointerScope} would take it over.
 */
final class Region {
  /** A NIO buffer holds less than 2 GiB, so Java sees a region through windows of 1 GiB. */
  static final int WINDOW_BITS = 27;

  static final int WINDOW = 1 << WINDOW_BITS;

  /** A cache line, so that vector loads do not straddle two. */
  private static final int ALIGNMENT = 64;

  private final Pointer memory;
  private final long address;
  private final long bytes;
  private final DoubleBuffer[] windows;
  private final DoublePointer start;

  /** For the cache: the thread that gave this region back, and how many had come back by then. */
  long returnedBy;

  long returnedAt;

  private Region(Pointer memory, long address, long bytes, DoubleBuffer[] windows) {
    this.memory = memory;
    this.address = address;
    this.bytes = bytes;
    this.windows = windows;
    this.start = new DoublesAt(address);
  }

  static Region allocate(long bytes) {
    Pointer memory = Pointer.malloc(bytes + ALIGNMENT);
    if (memory == null || memory.isNull()) {
      throw new OutOfMemoryError("the system refused " + Bytes.text(bytes) + " of native memory");
    }
    try {
      long address = (memory.address() + ALIGNMENT - 1) & -ALIGNMENT;
      return new Region(memory, address, bytes, windows(address, bytes / Double.BYTES));
    } catch (RuntimeException | Error e) {
      Pointer.free(memory);
      throw e;
    }
  }

  /** The remaining part of a caller's direct buffer, which the region keeps reachable. */
  static Region of(DoubleBuffer buffer) {
    DoubleBuffer slice = buffer.slice();
    Pointer memory = new Pointer((Buffer) slice);
    if (memory.address() % Double.BYTES != 0) {
      throw new IllegalArgumentException("the buffer must start at a multiple of 8 bytes");
    }
    DoubleBuffer[] windows = new DoubleBuffer[count(slice.remaining())];
    Arrays.setAll(
        windows, i -> slice.slice(i * WINDOW, Math.min(WINDOW, slice.remaining() - i * WINDOW)));
    return new Region(memory, memory.address(), (long) slice.remaining() * Double.BYTES, windows);
  }

  private static DoubleBuffer[] windows(long address, long length) {
    DoubleBuffer[] windows = new DoubleBuffer[count(length)];
    for (int i = 0; i < windows.length; i++) {
      long start = (long) i << WINDOW_BITS;
      windows[i] =
          new DoublesAt(address + start * Double.BYTES)
              .capacity(Math.min(WINDOW, length - start))
              .asByteBuffer()
              .asDoubleBuffer();
    }
    return windows;
  }

  private static int count(long length) {
    return (int) ((length + WINDOW - 1) >>> WINDOW_BITS);
  }

  long address() {
    return address;
  }

  long bytes() {
    return bytes;
  }

  /** The window that holds the double at {@code index}. */
  DoubleBuffer window(long index) {
    return windows[(int) (index >>> WINDOW_BITS)];
  }

  /** A pointer that owns nothing, and must not be changed. */
  DoublePointer pointer(long index) {
    return index == 0 ? start : new DoublesAt(address + index * Double.BYTES);
  }

  void clear(long length) {
    // JavaCPP takes a capacity of zero for one element.
    if (length > 0) {
      new DoublesAt(address).capacity(length).zero();
    }
  }

  /** Only for an allocated region. */
  void free() {
    Pointer.free(memory);
  }

  private static final class DoublesAt extends DoublePointer {
    DoublesAt(long address) {
      this.address = address;
    }
  }
}
