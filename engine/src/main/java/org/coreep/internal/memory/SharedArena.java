package org.coreep.internal.memory;

import java.util.concurrent.atomic.AtomicInteger;

/** A reference-counted arena. It is freed once it is closed and every user has released it. */
public final class SharedArena {
  private static final int CLOSED = Integer.MIN_VALUE;

  private final Arena arena;
  private final String name;

  /** The number of users, with the sign bit set once closed. */
  private final AtomicInteger state = new AtomicInteger();

  public SharedArena(Arena arena, String name) {
    this.arena = arena;
    this.name = name;
  }

  public String name() {
    return name;
  }

  /** Keeps the memory until {@link #release}. Throws if the arena is closed. */
  public void retain() {
    if (state.getAndUpdate(users -> users < 0 ? users : users + 1) < 0) {
      throw new IllegalStateException("the " + name + " is closed");
    }
  }

  public void release() {
    if (state.decrementAndGet() == CLOSED) {
      arena.close();
    }
  }

  /** Returns whether it was open. */
  public boolean close() {
    int before = state.getAndUpdate(users -> users | CLOSED);
    if (before == 0) {
      arena.close();
    }
    return before >= 0;
  }
}
