package org.coreep.internal.formula;

import org.coreep.internal.lapack.Dense;

/** Theorems 2.2 and 2.3: X = A [(WA)^⊕]². */
public final class Square {
  private Square() {}

  public static Dense of(Terms terms) {
    Dense inner = AwPower.of(terms.of(terms.wa()));
    return terms.product(terms.a(), terms.product(inner, inner));
  }
}
