package org.coreep.internal.memory;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Owns blocks and nested arenas, and frees them all when closed. For one thread at a time. */
public final class Arena implements AutoCloseable {
  private final @Nullable Arena parent;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Arena> children = new ArrayList<>();
  private boolean closed;

  public Arena() {
    this(null);
  }

  private Arena(@Nullable Arena parent) {
    this.parent = parent;
  }

  /** An arena that closes with this one, if not before. */
  public Arena nested() {
    requireOpen();
    Arena child = new Arena(this);
    children.add(child);
    return child;
  }

  /** A block with undefined contents. */
  public Block doubles(long count) {
    requireOpen();
    Block block = new Block(count);
    blocks.add(block);
    return block;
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
    blocks.forEach(Block::free);
    blocks.clear();
    if (parent != null) {
      parent.children.remove(this);
    }
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the arena is closed");
    }
  }
}
