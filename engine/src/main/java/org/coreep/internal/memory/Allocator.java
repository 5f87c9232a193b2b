package org.coreep.internal.memory;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.bytedeco.javacpp.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * {@code malloc}, behind a small cache of freed allocations. The C library hands large ones back to
 * the system, and faulting their pages in again can cost as much as the arithmetic done on them.
 *
 * <p>JavaCPP's own allocation is avoided: it counts against {@code -Xmx}, and a caller's {@code
 * PointerScope} would take it over.
 */
final class Allocator {
  static final Allocator SHARED = new Allocator(128L << 20);

  /** The C library reuses smaller allocations well enough. */
  private static final long SMALLEST_CACHED = 1 << 15;

  private static final int MOST_CACHED = 256;

  /** Memory with undefined contents. */
  record Allocation(Pointer memory, long bytes) {}

  private final long cacheLimit;
  private final Deque<Allocation> newestFirst = new ArrayDeque<>();
  private long cachedBytes;

  Allocator(long cacheLimit) {
    this.cacheLimit = cacheLimit;
  }

  /** At least this many bytes, and at most a quarter more. */
  Allocation take(long bytes) {
    Allocation cached = bytes < SMALLEST_CACHED ? null : takeCached(bytes);
    if (cached != null) {
      return cached;
    }
    // malloc(0) may return null, and LAPACK wants a valid address even for an empty array.
    Pointer memory = Pointer.malloc(Math.max(1, bytes));
    if (memory == null || memory.isNull()) {
      throw new OutOfMemoryError("cannot allocate " + bytes + " bytes of native memory");
    }
    return new Allocation(memory, bytes);
  }

  void give(Allocation allocation) {
    if (allocation.bytes() < SMALLEST_CACHED || allocation.bytes() > cacheLimit) {
      Pointer.free(allocation.memory());
    } else {
      cache(allocation);
    }
  }

  synchronized long cachedBytes() {
    return cachedBytes;
  }

  private synchronized @Nullable Allocation takeCached(long bytes) {
    for (Iterator<Allocation> all = newestFirst.iterator(); all.hasNext(); ) {
      Allocation allocation = all.next();
      if (allocation.bytes() >= bytes && allocation.bytes() - bytes <= bytes / 4) {
        all.remove();
        cachedBytes -= allocation.bytes();
        return allocation;
      }
    }
    return null;
  }

  private synchronized void cache(Allocation allocation) {
    newestFirst.addFirst(allocation);
    cachedBytes += allocation.bytes();
    while (cachedBytes > cacheLimit || newestFirst.size() > MOST_CACHED) {
      Allocation oldest = newestFirst.removeLast();
      cachedBytes -= oldest.bytes();
      Pointer.free(oldest.memory());
    }
  }
}
