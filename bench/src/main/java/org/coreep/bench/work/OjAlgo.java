package org.coreep.bench.work;

import org.ojalgo.OjAlgoUtils;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.RawStore;

/**
 * ojAlgo's fastest choices: products of {@link RawStore}s, which took under half the time of its
 * default store's, and the SVD that it keeps for large matrices, which was faster from 200×100 on.
 */
final class OjAlgo implements Algebra<RawStore> {
  private static final int LARGE = 2000;

  static {
    // Otherwise it prints a notice on hardware that it does not know.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  OjAlgo(int threads) {
    OjAlgoUtils.limitThreadsTo(threads);
  }

  @Override
  public RawStore of(double[][] rows) {
    return RawStore.wrap(rows);
  }

  @Override
  public double[][] rows(RawStore a) {
    return a.data;
  }

  @Override
  public RawStore product(RawStore a, RawStore b) {
    return a.multiply(b);
  }

  @Override
  public RawStore pinv(RawStore a) {
    SingularValue<Double> svd = SingularValue.R064.make(LARGE, LARGE);
    if (!svd.decompose(a)) {
      throw new IllegalStateException("ojAlgo's SVD did not converge");
    }
    double[] reciprocals =
        Algebra.reciprocals(
            svd.getSingularValues().toRawCopy1D(), new Shape(a.getRowDim(), a.getColDim()));
    RawStore v = RawStore.FACTORY.copy(svd.getV());
    for (double[] row : v.data) {
      for (int j = 0; j < row.length; j++) {
        row[j] *= reciprocals[j];
      }
    }
    return product(v, RawStore.FACTORY.transpose(svd.getU()));
  }
}
