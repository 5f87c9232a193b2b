package org.coreep.bench.work;

import org.ejml.concurrency.EjmlConcurrency;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_MT_DDRM;
import org.ejml.dense.row.decomposition.svd.SvdImplicitQrDecompose_DDRM;

/**
 * EJML's fastest choices: its procedural interface, threads for large products only, and one reused
 * SVD that reduces a tall matrix first. Its threaded SVD and its block products were slower.
 */
final class Ejml implements Algebra<DMatrixRMaj> {
  private static final long LEAST_WORK_FOR_THREADS = 500_000;

  private final SvdImplicitQrDecompose_DDRM svd =
      new SvdImplicitQrDecompose_DDRM(true, true, true, true);
  private final boolean threaded;

  Ejml(int threads) {
    threaded = threads > 1;
    EjmlConcurrency.setMaxThreads(threads);
  }

  @Override
  public DMatrixRMaj of(double[][] rows) {
    return new DMatrixRMaj(rows);
  }

  @Override
  public double[][] rows(DMatrixRMaj a) {
    return a.get2DData();
  }

  @Override
  public DMatrixRMaj product(DMatrixRMaj a, DMatrixRMaj b) {
    return threaded && (long) a.getNumElements() * b.numCols >= LEAST_WORK_FOR_THREADS
        ? CommonOps_MT_DDRM.mult(a, b, null)
        : CommonOps_DDRM.mult(a, b, null);
  }

  @Override
  public DMatrixRMaj pinv(DMatrixRMaj a) {
    if (!svd.decompose(a)) {
      throw new IllegalStateException("EJML's SVD did not converge");
    }
    DMatrixRMaj v = svd.getV(null, false);
    CommonOps_DDRM.multCols(
        v, Algebra.reciprocals(svd.getSingularValues(), new Shape(a.numRows, a.numCols)));
    return product(v, svd.getU(null, true));
  }
}
