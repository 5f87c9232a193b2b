package org.coreep;

import java.lang.ref.Cleaner;
import org.coreep.internal.memory.SharedArena;
import org.jspecify.annotations.Nullable;

/** The native memory of one object that a caller must close. */
final class Holding {
  private static final Cleaner CLEANER = Cleaner.create();

  private final Resources resources;
  private final SharedArena shared;
  private final boolean ownsMemory;
  private volatile Cleaner.@Nullable Cleanable cleanable;

  Holding(Resources resources, SharedArena shared, boolean ownsMemory) {
    this.resources = resources;
    this.shared = shared;
    this.ownsMemory = ownsMemory;
  }

  /** Runs an action, which must not refer to the object, once the object is unreachable. */
  static Cleaner.Cleanable whenForgotten(Object object, Runnable action) {
    return CLEANER.register(object, action);
  }

  /** Reclaims the memory if the owner is forgotten. */
  void watch(Object owner) {
    cleanable = whenForgotten(owner, this::reclaim);
  }

  boolean belongsTo(Resources other) {
    return resources == other;
  }

  void enter() {
    shared.retain();
  }

  void leave() {
    shared.release();
  }

  void close() {
    release();
    Cleaner.Cleanable registered = cleanable;
    if (registered != null) {
      registered.clean();
    }
  }

  private boolean release() {
    resources.forget(this);
    return shared.close();
  }

  private void reclaim() {
    if (release() && ownsMemory) {
      System.getLogger("org.coreep")
          .log(
              System.Logger.Level.WARNING,
              "a " + shared.name() + " was never closed; its native memory is now reclaimed");
    }
  }
}
