package org.coreep.internal.lapack;

import org.coreep.internal.memory.Block;

/**
 * The routines that differ between real and complex. They check nothing, and return LAPACK's {@code
 * info} where it has one.
 */
interface Routines {
  void gemm(Op opA, Dense a, Op opB, Dense b, Dense c);

  void gemv(Op op, Dense a, Dense x, Dense y);

  void trsm(Op op, Dense upper, Dense b);

  /** Never {@code getrf} or {@code gesv}: OpenBLAS's threaded ones overflow a Java stack. */
  int getrf2(Dense a, Block pivots);

  int getrs(Dense lu, Block pivots, Dense b);

  int geqrt(Dense a, Dense t, Block work);

  int gemqrt(Side side, Op op, Dense v, Dense t, Dense c, Block work);

  int gesdd(SvdArguments svd, Block work, int workLength);

  int gesvd(SvdArguments svd, Block work, int workLength);
}
