package org.coreep.internal.dense;

import java.util.Arrays;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;
import org.coreep.internal.lapack.Side;

/** The permutation matrix P for which column j of A P is column {@code order[j]} of A. */
public final class Permutation {
  private final int[] order;

  Permutation(int[] order) {
    this.order = order;
  }

  static Permutation identity(int size) {
    int[] order = new int[size];
    Arrays.setAll(order, j -> j);
    return new Permutation(order);
  }

  public int[] order() {
    return order.clone();
  }

  /** A op(P). */
  public Dense ofColumns(Scope scope, Dense a, Op op) {
    Dense result = scope.allocate(a.rows(), a.columns());
    for (int j = 0; j < order.length; j++) {
      int from = op == Op.PLAIN ? order[j] : j;
      int to = op == Op.PLAIN ? j : order[j];
      scope.blas().lacpy(a.columns(from, 1), result.columns(to, 1));
    }
    return result;
  }

  public Basis asBasis() {
    return (scope, side, op, b) ->
        side == Side.LEFT ? ofRows(scope.copy(b), op) : ofColumns(scope, b, op);
  }

  /** B ← op(P) B. Returns B. */
  Dense ofRows(Dense b, Op op) {
    if (isIdentity()) {
      return b;
    }
    int width = b.scalar().width();
    double[] column = new double[b.parts()];
    double[] moved = new double[b.parts()];
    for (int j = 0; j < b.columns(); j++) {
      b.columns(j, 1).copyTo(column);
      for (int i = 0; i < order.length; i++) {
        int from = (op == Op.PLAIN ? i : order[i]) * width;
        int to = (op == Op.PLAIN ? order[i] : i) * width;
        moved[to] = column[from];
        moved[to + width - 1] = column[from + width - 1];
      }
      b.columns(j, 1).copyFrom(moved);
    }
    return b;
  }

  private boolean isIdentity() {
    for (int j = 0; j < order.length; j++) {
      if (order[j] != j) {
        return false;
      }
    }
    return true;
  }

  /** Exchanges two columns of A P, in P and in the product. */
  void swap(Scope scope, Dense product, int one, int other) {
    scope.blas().swap(product, one, other);
    int held = order[one];
    order[one] = order[other];
    order[other] = held;
  }
}
