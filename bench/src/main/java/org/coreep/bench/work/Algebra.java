package org.coreep.bench.work;

/** What formula (2.8) needs of a library whose real matrices have the type M. */
interface Algebra<M> {
  M of(double[][] rows);

  double[][] rows(M a);

  M product(M a, M b);

  M pinv(M a);

  /** Σ† from the singular values in any order, cut at max(m, n)·eps·σ₁ as the engine's is. */
  static double[] reciprocals(double[] values, Shape shape) {
    double[] reciprocals = new double[shape.least()];
    double largest = 0;
    for (int i = 0; i < reciprocals.length; i++) {
      largest = Math.max(largest, values[i]);
    }
    double cut = Math.max(shape.m(), shape.n()) * Math.ulp(1.0) * largest;
    for (int i = 0; i < reciprocals.length; i++) {
      reciprocals[i] = values[i] > cut ? 1 / values[i] : 0;
    }
    return reciprocals;
  }
}
