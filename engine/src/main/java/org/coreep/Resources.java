package org.coreep;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.coreep.internal.memory.Arena;
import org.coreep.internal.memory.Budget;
import org.coreep.internal.memory.SharedArena;
import org.coreep.nativeconfig.internal.Admission;

/** What one engine owns: its budget, and the matrices and decompositions that are still open. */
final class Resources {
  private final Budget budget;
  private final Turns turns = new Turns();
  private final Set<Holding> holdings = ConcurrentHashMap.newKeySet();
  private volatile boolean closed;

  Resources(Budget budget) {
    this.budget = budget;
  }

  Budget budget() {
    return budget;
  }

  Turns turns() {
    return turns;
  }

  /** A listener holds a core, so work that it started and waited for might never get one. */
  void requireCallable() {
    Admission.requireNone();
    requireOpen();
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the engine is closed");
    }
  }

  /** Makes an object that owns an arena. If that fails, the arena is freed. */
  <T> T hold(String name, boolean ownsMemory, BiFunction<Holding, Arena, T> maker) {
    Arena arena = new Arena(budget);
    Holding holding = new Holding(this, new SharedArena(arena, name), ownsMemory);
    holding.enter();
    try {
      // Added before the check, so that closing the engine at this moment cannot miss it.
      holdings.add(holding);
      requireOpen();
      T owner = maker.apply(holding, arena);
      holding.watch(owner);
      return owner;
    } catch (RuntimeException | Error e) {
      holding.close();
      throw e;
    } finally {
      holding.leave();
    }
  }

  void forget(Holding holding) {
    holdings.remove(holding);
  }

  void close() {
    closed = true;
    holdings.forEach(Holding::close);
    budget.close();
  }
}
