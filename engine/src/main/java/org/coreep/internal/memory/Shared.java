package org.coreep.internal.memory;

import java.util.concurrent.atomic.AtomicInteger;

/** An arena that several threads use. Once closed, it is freed when the last of them has left. */
public final class Shared {
  private static final int CLOSED = Integer.MIN_VALUE;

  private final Arena arena;
  private final String name;

  /** The users, with the sign bit set once closed. */
  private final AtomicInteger state = new AtomicInteger();

  public Shared(Arena arena, String name) {
    this.arena = arena;
    this.name = name;
  }

  public String name() {
    return name;
  }

  /** Keeps the memory until {@link #leave}. */
  public void enter() {
    if (state.getAndUpdate(users -> users < 0 ? users : users + 1) < 0) {
      throw new IllegalStateException("the " + name + " is closed");
    }
  }

  public void leave() {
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
