package org.coreep.bench.work;

import org.coreep.Matrix;

/**
 * The inverse of a pair whose smaller product is nonsingular, in closed form and about 32 digits.
 * It shares no code with the engine, and uses no power, no SVD and no rank decision.
 */
final class FullRankTruth {
  private FullRankTruth() {}

  static Matrix of(Matrix a, Matrix w) {
    DoubleDouble preciseA = DoubleDouble.of(RealForm.of(a));
    DoubleDouble preciseW = DoubleDouble.of(RealForm.of(w));
    DoubleDouble x = a.rows() <= a.columns() ? wide(preciseA, preciseW) : tall(preciseA, preciseW);
    return RealForm.back(x.rounded(), a.field());
  }

  /** X = (AW)⁻¹ W† = (W*W AW)⁻¹ W*. */
  private static DoubleDouble wide(DoubleDouble a, DoubleDouble w) {
    return w.transposed().times(w).times(a.times(w)).solve(w.transposed());
  }

  /** X = A (WA)⁻², by Theorem 2.3. */
  private static DoubleDouble tall(DoubleDouble a, DoubleDouble w) {
    DoubleDouble wa = w.times(a);
    return wa.times(wa).transposed().solve(a.transposed()).transposed();
  }
}
