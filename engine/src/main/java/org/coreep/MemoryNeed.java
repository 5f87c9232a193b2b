package org.coreep;

import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Lapack;
import org.coreep.internal.lapack.Scalar;
import org.coreep.internal.memory.Bytes;

/**
 * The native memory that computing one inverse takes, counting A, W and X themselves. Where it
 * falls between the two figures depends on the ranks, which are not known beforehand. Immutable.
 */
public final class MemoryNeed {
  // In matrices of the size of A. MemoryTest holds each against measured peaks.
  private static final double FULL_RANK_WORK = 3.5;
  private static final double LEFT_SUBSPACE_WORK = 36;
  private static final double PINV_WORK = 5;
  private static final double FORMULA_WORK = 8;
  private static final double STAIRCASE_WORK = 180;

  /** In square matrices, of the short side for an SVD and of the side of a formula's powers. */
  private static final double SVD_SQUARES = 8;

  private static final double FORMULA_SQUARES = 22;

  /** For probes and blocked routines, in vectors of the long side. */
  private static final double VECTORS = 250;

  private static final long FIXED_BYTES = 1 << 16;

  private final long least;
  private final long most;

  private MemoryNeed(double leastBytes, double mostBytes) {
    least = (long) (leastBytes + FIXED_BYTES);
    most = (long) (mostBytes + FIXED_BYTES);
  }

  /**
   * {@return the need of a problem}
   *
   * @param problem the problem
   * @throws IllegalArgumentException if it is beyond LAPACK's 32-bit sizes
   */
  public static MemoryNeed of(Problem problem) {
    return of(
        problem.a().rows(),
        problem.a().columns(),
        problem.field(),
        problem.w() != null,
        problem.options());
  }

  /**
   * {@return the need of a problem whose matrices do not exist yet}
   *
   * @param rows the rows of A
   * @param columns the columns of A
   * @param field complex if A or W is
   * @param weighted whether there is a weight
   * @param options the kind and the method
   * @throws IllegalArgumentException if it is beyond LAPACK's 32-bit sizes
   */
  public static MemoryNeed of(
      int rows, int columns, Field field, boolean weighted, Options options) {
    double matrix = (double) Dense.length(field.scalar(), rows, columns);
    double shortSide = Math.min(rows, columns);
    double longSide = Math.max(rows, columns);
    double operands = (weighted ? 3 : 2) * matrix;
    double vectors = matrix == 0 ? 0 : VECTORS * longSide * field.width();
    double least;
    double most;
    if (options.kind() == Kind.PINV) {
      Lapack.svdRealWorkspace(rows, columns);
      least = PINV_WORK * matrix + SVD_SQUARES * shortSide * shortSide * field.width();
      most = least + operands;
    } else {
      boolean drazin = options.kind() == Kind.DRAZIN || options.kind() == Kind.GROUP;
      least =
          (drazin && rows < columns
                  ? LEFT_SUBSPACE_WORK
                  : weighted
                      ? FULL_RANK_WORK + shortSide / Math.max(1, longSide)
                      : FULL_RANK_WORK - 1)
              * matrix;
      most = (drazin ? 2 : 1) * (STAIRCASE_WORK * matrix + 13 * vectors);
    }
    double formula =
        formula(rows, columns, options.method().resolved(rows, columns)) * field.width();
    return new MemoryNeed(
        Double.BYTES * (operands + vectors + least + formula),
        Double.BYTES * (operands + vectors + most + formula));
  }

  private static double formula(int rows, int columns, Method method) {
    int side =
        switch (method) {
          case STAIRCASE -> 0;
          case AW_POWER, DOUBLE_PINV -> rows;
          case SVD -> Math.min(rows, columns);
          case GAS -> Math.max(rows, columns);
          default -> columns;
        };
    if (method == Method.STAIRCASE) {
      return 0;
    }
    Lapack.svdRealWorkspace(rows, columns);
    Lapack.svdRealWorkspace(side, method == Method.AW_POWER ? columns : side);
    double square = (double) Dense.length(Scalar.REAL, side, side);
    return FORMULA_WORK * rows * columns + FORMULA_SQUARES * square;
  }

  /**
   * {@return the bytes that suffice if X has full rank; with a lower limit, the problem is refused}
   */
  public long least() {
    return least;
  }

  /** {@return the bytes that suffice whatever the entries are} */
  public long most() {
    return most;
  }

  @Override
  public String toString() {
    return Bytes.text(least) + " to " + Bytes.text(most);
  }
}
