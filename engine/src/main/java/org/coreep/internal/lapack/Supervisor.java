package org.coreep.internal.lapack;

/** Watches one computation, and may stop it by throwing. */
public interface Supervisor {
  Supervisor NONE = new Supervisor() {};

  /** How much longer the computation may wait for a core. */
  default long patienceNanos() {
    return Long.MAX_VALUE;
  }

  /** Called before each native call, and in long loops. */
  default void checkpoint() {}

  /** Called as a stage begins. */
  default void step(String description) {}

  /** Called before each native call, with the matrices that it is given. */
  default void observe(String routine, Dense... operands) {}
}
