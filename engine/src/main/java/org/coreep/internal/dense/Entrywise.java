package org.coreep.internal.dense;

import java.util.function.IntBinaryOperator;
import org.coreep.internal.lapack.Dense;

/** In-place operations that treat each entry by itself. */
public final class Entrywise {
  private Entrywise() {}

  /** Y ← Y + factor·X. */
  public static void add(Dense y, double factor, Dense x) {
    if (x.rows() != y.rows() || x.columns() != y.columns() || x.scalar() != y.scalar()) {
      throw new IllegalStateException("cannot add " + x + " to " + y);
    }
    for (int j = 0; j < y.columns(); j++) {
      for (int p = 0; p < y.parts(); p++) {
        y.setPart(p, j, y.part(p, j) + factor * x.part(p, j));
      }
    }
  }

  /** Multiplies entry (i, j) by 2^exponent(i, j), which is exact unless it leaves the range. */
  public static void scale(Dense a, IntBinaryOperator exponent) {
    int width = a.scalar().width();
    for (int j = 0; j < a.columns(); j++) {
      for (int p = 0; p < a.parts(); p++) {
        a.setPart(p, j, Math.scalb(a.part(p, j), exponent.applyAsInt(p / width, j)));
      }
    }
  }

  /** ⌊log₂ x⌋ for a positive x, subnormal or not. */
  public static int exponent(double x) {
    return x < Double.MIN_NORMAL ? Math.getExponent(x * 0x1p54) - 54 : Math.getExponent(x);
  }
}
