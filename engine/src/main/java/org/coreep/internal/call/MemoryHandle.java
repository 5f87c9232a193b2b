package org.coreep.internal.call;

import java.lang.ref.Cleaner;
import java.util.function.Consumer;
import org.coreep.internal.memory.SharedArena;
import org.jspecify.annotations.Nullable;

/** The native memory of one object that its user must close, or else the garbage collector will. */
final class MemoryHandle {
  private static final Cleaner CLEANER = Cleaner.create();

  private final SharedArena arena;
  private final boolean warnIfLeaked;
  private final Consumer<MemoryHandle> onClose;
  private volatile Cleaner.@Nullable Cleanable cleanable;

  /** {@code onClose} may run more than once. */
  MemoryHandle(SharedArena arena, boolean warnIfLeaked, Consumer<MemoryHandle> onClose) {
    this.arena = arena;
    this.warnIfLeaked = warnIfLeaked;
    this.onClose = onClose;
  }

  /** Runs an action, which must not refer to the object, once the object is unreachable. */
  static Cleaner.Cleanable whenUnreachable(Object object, Runnable action) {
    return CLEANER.register(object, action);
  }

  void closeWhenUnreachable(Object owner) {
    cleanable = whenUnreachable(owner, this::reclaim);
  }

  /** Keeps the memory until {@link #release}, even if another thread closes the handle. */
  void retain() {
    arena.retain();
  }

  void release() {
    arena.release();
  }

  void close() {
    closeArena();
    Cleaner.Cleanable registered = cleanable;
    if (registered != null) {
      registered.clean();
    }
  }

  /** Returns whether it was open. */
  private boolean closeArena() {
    onClose.accept(this);
    return arena.close();
  }

  private void reclaim() {
    if (closeArena() && warnIfLeaked) {
      System.getLogger("org.coreep")
          .log(
              System.Logger.Level.WARNING,
              "a " + arena.name() + " was never closed; its native memory is now reclaimed");
    }
  }
}
