package org.coreep;

import java.lang.ref.Reference;
import org.coreep.internal.lapack.Dense;

/**
 * A matrix outside the Java heap, made by an {@link Engine}, which computes with it in place. Close
 * it when done; a forgotten one is reclaimed after a garbage collection, with a warning.
 *
 * <p>Any use after closing throws {@link IllegalStateException}. Several threads may use it, and
 * may close it at any time: calls in progress keep the memory until they end. Like an array, it
 * does not order one thread's writes with another's reads, so do not write to it during a call.
 */
public final class NativeMatrix extends Matrix implements AutoCloseable {
  private final Holding holding;
  private final Dense entries;
  private final boolean readOnly;
  private final long chargedBytes;

  NativeMatrix(Holding holding, Dense entries, Field field, boolean readOnly, long chargedBytes) {
    super(entries.rows(), entries.columns(), field);
    this.holding = holding;
    this.entries = entries;
    this.readOnly = readOnly;
    this.chargedBytes = chargedBytes;
  }

  /**
   * Sets an entry to a real number.
   *
   * @param row its row
   * @param column its column
   * @param value the number
   */
  public void set(int row, int column, double value) {
    set(row, column, value, 0);
  }

  /**
   * Sets an entry.
   *
   * @param row its row
   * @param column its column
   * @param real its real part
   * @param imaginary its imaginary part, which must be 0 in a real matrix
   */
  public void set(int row, int column, double real, double imaginary) {
    requireEntry(row, column);
    requireWritable();
    if (field() == Field.REAL && imaginary != 0) {
      throw new IllegalArgumentException(
          "a real matrix cannot take the imaginary part " + imaginary);
    }
    enter();
    try {
      entries.setPart(row * field().width(), column, real);
      if (field() == Field.COMPLEX) {
        entries.setPart(2 * row + 1, column, imaginary);
      }
    } finally {
      leave();
    }
  }

  /**
   * Fills a block in bulk.
   *
   * @param row the row of its first entry
   * @param column the column of its first entry
   * @param height its rows
   * @param width its columns
   * @param source starts with its entries, laid out as for {@link #ofColumnMajor}
   */
  public void setBlock(int row, int column, int height, int width, double[] source) {
    requireBlock(row, column, height, width, source);
    requireWritable();
    enter();
    try {
      entries.view(row, column, height, width).copyFrom(source);
    } finally {
      leave();
    }
  }

  /** Gives the memory back to the engine. Closing twice is harmless. */
  @Override
  public void close() {
    try {
      holding.close();
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  @Override
  double part(int row, int column, int part) {
    return entries.part(row * field().width() + part, column);
  }

  @Override
  void copyBlock(int row, int column, int height, int width, double[] target) {
    entries.view(row, column, height, width).copyTo(target);
  }

  @Override
  void enter() {
    try {
      holding.enter();
    } finally {
      // Until here, the collector must not take this matrix for forgotten.
      Reference.reachabilityFence(this);
    }
  }

  @Override
  void leave() {
    holding.leave();
  }

  /** Valid between {@link #enter} and {@link #leave}. */
  Dense entries() {
    return entries;
  }

  /** The bytes of this matrix that do not count against the limit of these resources. */
  long bytesOutside(Resources resources) {
    return (long) entries.parts() * columns() * Double.BYTES
        - (holding.belongsTo(resources) ? chargedBytes : 0);
  }

  void requireWritable() {
    if (readOnly) {
      throw new IllegalArgumentException("the " + this + " wraps a read-only buffer");
    }
  }
}
