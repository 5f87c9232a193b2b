package org.coreep.bench.work;

import java.io.Serializable;

/** A is m×n, and W is n×m. */
public record Shape(int m, int n) implements Serializable {
  public Shape {
    if (m < 1 || n < 1) {
      throw new IllegalArgumentException("a size must be at least 1x1, not " + m + "x" + n);
    }
    // A complex entry takes two places in an array.
    if ((long) m * n > 1_000_000_000) {
      throw new IllegalArgumentException(m + "x" + n + " has more than 10^9 entries");
    }
  }

  /** From text such as {@code 500x1000}. */
  public static Shape parse(String text) {
    if (!text.matches("[0-9]{1,9}[x×][0-9]{1,9}")) {
      throw new IllegalArgumentException("'" + text + "' is not a size such as 500x1000");
    }
    String[] sides = text.split("[x×]", 2);
    return new Shape(Integer.parseInt(sides[0]), Integer.parseInt(sides[1]));
  }

  public static Shape square(int n) {
    return new Shape(n, n);
  }

  public Shape transposed() {
    return new Shape(n, m);
  }

  public int least() {
    return Math.min(m, n);
  }

  public long entries() {
    return (long) m * n;
  }

  /** The geometric mean of the sides. */
  public double side() {
    return Math.sqrt((double) entries());
  }

  @Override
  public String toString() {
    return m + "x" + n;
  }
}
