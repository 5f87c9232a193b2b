package org.coreep.internal.dense;

import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;

/** The permutation matrix P for which column j of A P is column {@code order[j]} of A. */
public final class Permutation {
  private final int[] order;

  Permutation(int[] order) {
    this.order = order;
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

  /** P B. */
  public Dense times(Scope scope, Dense b) {
    Dense result = scope.allocate(b.rows(), b.columns());
    int width = b.scalar().width();
    for (int j = 0; j < b.columns(); j++) {
      for (int i = 0; i < order.length; i++) {
        for (int part = 0; part < width; part++) {
          result.setPart(order[i] * width + part, j, b.part(i * width + part, j));
        }
      }
    }
    return result;
  }
}
