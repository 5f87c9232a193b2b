package org.coreep.spark;

import java.io.Serializable;

/** A way to scale each operand of each slice by a power of two, which is exact. */
interface Units extends Serializable {
  /** The exponent to give an operand that is not zero in a slice with these exponents. */
  int exponent(int operand, int[] exponents);

  /**
   * A and W each as a whole to size 1. Then no norm overflows, and neither operand can drown the
   * other.
   */
  static Units given(Survey survey) {
    int[] largest = {survey.exponent(0), survey.exponent(1)};
    return (operand, exponents) -> exponents[operand] - largest[operand];
  }

  /** Each operand in each slice to size 1, which keeps the ranks of A and of W. */
  static Units equilibrated() {
    return (operand, exponents) -> 0;
  }

  /**
   * A and W to the same size in each slice, with their product kept up to one common factor. That
   * keeps the ranks of all products.
   */
  static Units balanced(Survey survey) {
    int largest = survey.exponentOfProduct();
    return (operand, exponents) ->
        exponents[1 - operand] == Layout.ZERO
            ? 0
            : Math.floorDiv(exponents[0] + exponents[1] - largest + operand, 2);
  }

  default Piece apply(Layout layout, Piece slice) {
    int[] exponents = layout.exponents(slice);
    double[] scaled = new double[slice.entries.length];
    int length = scaled.length / exponents.length;
    for (int operand = 0; operand < exponents.length; operand++) {
      if (exponents[operand] != Layout.ZERO) {
        int shift = exponent(operand, exponents) - exponents[operand];
        for (int p = operand * length; p < (operand + 1) * length; p++) {
          scaled[p] = Math.scalb(slice.entries[p], shift);
        }
      }
    }
    return new Piece(slice.position, slice.rows, 1, scaled);
  }
}
