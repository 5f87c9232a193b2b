package org.coreep.internal.memory;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Freed regions, kept for later calls. The C library hands large ones back to the system, and
 * faulting their pages in again can cost as much as the arithmetic done on them. Small ones cost
 * more to set up than a small problem takes. Not thread-safe.
 */
final class Cache {
  /** Up to here, regions come in powers of two, so that finding one takes no search. */
  private static final long LARGEST_SMALL = 1 << 12;

  private static final int MOST_OF_A_KIND = 256;

  /** A region up to this size may still be in the cache of the core that used it. */
  private static final long LARGEST_HOT = 1 << 20;

  /** It counts as cold once this many regions have come back after it. */
  private static final int COOLING = 256;

  private final long limit;

  /** By the logarithm of a small size, with all large regions first. Each has its newest first. */
  private final List<Deque<Region>> kinds =
      Stream.<Deque<Region>>generate(ArrayDeque::new).limit(kind(LARGEST_SMALL) + 1L).toList();

  private long bytes;
  private long given;

  Cache(long limit) {
    this.limit = limit;
  }

  /** The size to allocate for a request, if the region is to be reused. */
  static long sizeFor(long request) {
    return request > LARGEST_SMALL ? request : Long.highestOneBit(Math.max(request, 64) * 2 - 1);
  }

  private static int kind(long size) {
    return size > LARGEST_SMALL ? 0 : Long.numberOfTrailingZeros(sizeFor(size));
  }

  long bytes() {
    return bytes;
  }

  /** A region with a size in this range, if there is one. */
  @Nullable Region take(long least, long most) {
    for (Iterator<Region> all = kinds.get(kind(least)).iterator(); all.hasNext(); ) {
      Region region = all.next();
      if (region.bytes() >= least && region.bytes() <= most && !isHotElsewhere(region)) {
        all.remove();
        bytes -= region.bytes();
        return region;
      }
    }
    return null;
  }

  /** Threads that swapped such regions would keep pulling them from each other's cores. */
  private boolean isHotElsewhere(Region region) {
    return region.givenBy != Thread.currentThread().getId()
        && region.bytes() <= LARGEST_HOT
        && given - region.givenAt < COOLING;
  }

  void put(Region region) {
    if (region.bytes() > limit || region.bytes() != sizeFor(region.bytes())) {
      region.free();
      return;
    }
    Deque<Region> kind = kinds.get(kind(region.bytes()));
    region.givenBy = Thread.currentThread().getId();
    region.givenAt = ++given;
    kind.addFirst(region);
    bytes += region.bytes();
    if (kind.size() > MOST_OF_A_KIND) {
      evict(kind);
    }
    shrinkTo(limit);
  }

  /** Frees the oldest large regions first. */
  void shrinkTo(long size) {
    for (int kind = 0; bytes > size; kind++) {
      while (bytes > size && !kinds.get(kind).isEmpty()) {
        evict(kinds.get(kind));
      }
    }
  }

  private void evict(Deque<Region> kind) {
    Region oldest = kind.removeLast();
    bytes -= oldest.bytes();
    oldest.free();
  }
}
