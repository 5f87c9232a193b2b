package org.coreep.internal.memory;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Owns blocks and nested arenas, and frees them all when closed. For one thread at a time. */
public final class Arena implements AutoCloseable {
  private final Budget budget;
  private final @Nullable Arena parent;
  private final ArrayList<Block> blocks = new ArrayList<>();
  private final List<Arena> children = new ArrayList<>();
  private boolean closed;

  public Arena(Budget budget) {
    this(budget, null);
  }

  private Arena(Budget budget, @Nullable Arena parent) {
    this.budget = budget;
    this.parent = parent;
  }

  /** An arena that closes with this one, if not before. */
  public Arena nested() {
    requireOpen();
    Arena child = new Arena(budget, this);
    children.add(child);
    return child;
  }

  /** A block with undefined contents. */
  public Block doubles(long count) {
    prepare();
    return own(budget.take(Math.multiplyExact(count, Double.BYTES)), count);
  }

  /** The same for a caller's matrix, which is charged at exactly its size. */
  public Block exactly(long count) {
    prepare();
    return own(budget.takeExactly(Math.multiplyExact(count, Double.BYTES)), count);
  }

  /** A block with room for {@code count} 32-bit integers. */
  public Block ints(long count) {
    return doubles((count + 1) / 2);
  }

  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    while (!children.isEmpty()) {
      children.get(children.size() - 1).close();
    }
    for (Block block : blocks) {
      budget.give(block.release());
    }
    blocks.clear();
    if (parent != null) {
      parent.children.remove(parent.children.lastIndexOf(this));
    }
  }

  /** Grows the list first, so that a full heap cannot strand native memory there. */
  private void prepare() {
    requireOpen();
    blocks.ensureCapacity(blocks.size() + 1);
  }

  private Block own(Region region, long count) {
    Block block = new Block(region, count);
    blocks.add(block);
    return block;
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the arena is closed");
    }
  }
}
