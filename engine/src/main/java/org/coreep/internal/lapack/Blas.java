package org.coreep.internal.lapack;

import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import org.bytedeco.openblas.global.openblas;

/** Copies, norms, sums and products. Whatever treats both parts of an entry alike is real. */
public final class Blas {
  private static final byte WHOLE = 'A';

  /** In this range, a sum of squares has lost nothing to overflow or underflow. */
  private static final double LEAST_SAFE_SQUARE = 0x1p-900;

  /** Up to this many doubles, {@code gemm} multiplies even a vector with less overhead. */
  private static final int LARGEST_FOR_GEMM = 1024;

  /** Up to this many passes of {@code gemv} cost less than the one copy that {@code gemm} makes. */
  private static final int MOST_FOR_GEMV = 3;

  private final Calls calls;

  public Blas(Calls calls) {
    this.calls = calls;
  }

  /** B ← A. */
  public void lacpy(Dense a, Dense b) {
    if (calls.begin("lacpy", sameShape(a, b), a, b)) {
      Calls.check(
          "lacpy",
          openblas.LAPACKE_dlacpy_work(
              LAPACK_COL_MAJOR,
              WHOLE,
              a.parts(),
              a.columns(),
              a.pointer(),
              a.partStride(),
              b.pointer(),
              b.partStride()));
    }
  }

  /** A ← 0. */
  public void laset(Dense a) {
    if (calls.begin("laset", true, a)) {
      Calls.check(
          "laset",
          openblas.LAPACKE_dlaset_work(
              LAPACK_COL_MAJOR, WHOLE, a.parts(), a.columns(), 0, 0, a.pointer(), a.partStride()));
    }
  }

  /** Sets the entries below the diagonal of a square A to zero. */
  public void lasetBelow(Dense a) {
    if (calls.begin("laset", a.isSquare(), a)) {
      for (int j = 0; j < a.columns(); j++) {
        int from = (j + 1) * a.scalar().width();
        a.clear(from, a.parts() - from, j);
      }
    }
  }

  /** Exchanges two columns. */
  public void swap(Dense a, int one, int other) {
    if (one != other && calls.begin("swap", true, a.columns(one, 1), a.columns(other, 1))) {
      openblas.cblas_dswap(a.parts(), a.pointer(one), 1, a.pointer(other), 1);
    }
  }

  /** The Frobenius norm, free of needless overflow. It is not finite if an entry is not. */
  public double lange(Dense a) {
    if (!calls.begin("lange", true, a)) {
      return 0;
    }
    double squares = 0;
    for (int j = 0, step = a.columnsInARun(); j < a.columns(); j += step) {
      squares += openblas.cblas_ddot(step * a.parts(), a.pointer(j), 1, a.pointer(j), 1);
    }
    // The careful routine is several times slower. It uses no workspace, so any address will do.
    return squares > LEAST_SAFE_SQUARE && squares < Double.POSITIVE_INFINITY
        ? Math.sqrt(squares)
        : openblas.LAPACKE_dlange_work(
            LAPACK_COL_MAJOR,
            (byte) 'F',
            a.parts(),
            a.columns(),
            a.pointer(),
            a.partStride(),
            a.pointer());
  }

  /** The largest absolute value among the parts of the entries, which must be finite. */
  public double amax(Dense a) {
    double largest = 0;
    if (calls.begin("amax", true, a)) {
      for (int j = 0, step = a.columnsInARun(); j < a.columns(); j += step) {
        int at = (int) openblas.cblas_idamax(step * a.parts(), a.pointer(j), 1);
        largest = Math.max(largest, Math.abs(a.part(at % a.parts(), j + at / a.parts())));
      }
    }
    return largest;
  }

  /** A ← factor·A. */
  public void scal(double factor, Dense a) {
    if (calls.begin("scal", true, a)) {
      for (int j = 0, step = a.columnsInARun(); j < a.columns(); j += step) {
        openblas.cblas_dscal(step * a.parts(), factor, a.pointer(j), 1);
      }
    }
  }

  /** Y ← Y + factor·X. */
  public void axpy(double factor, Dense x, Dense y) {
    if (calls.begin("axpy", sameShape(x, y), x, y)) {
      int step = Math.min(x.columnsInARun(), y.columnsInARun());
      for (int j = 0; j < x.columns(); j += step) {
        openblas.cblas_daxpy(step * x.parts(), factor, x.pointer(j), 1, y.pointer(j), 1);
      }
    }
  }

  /** C ← op(A) op(B). */
  public void gemm(Op opA, Dense a, Op opB, Dense b, Dense c) {
    if (!calls.begin("gemm", multiply(opA, a, opB, b, c), a, b, c)) {
      laset(c);
    } else if (opB == Op.PLAIN && goesByColumns(a, c)) {
      // Some kernels scale the old C by zero, which keeps a NaN.
      laset(c);
      for (int j = 0; j < c.columns(); j++) {
        calls.routines().gemv(opA, a, b.columns(j, 1), c.columns(j, 1));
      }
    } else {
      calls.routines().gemm(opA, a, opB, b, c, false);
    }
  }

  /** C ← C − A op(B). */
  public void gemmSubtract(Dense a, Op opB, Dense b, Dense c) {
    gemmSubtract(Op.PLAIN, a, opB, b, c);
  }

  /** C ← C − op(A) op(B). */
  public void gemmSubtract(Op opA, Dense a, Op opB, Dense b, Dense c) {
    if (calls.begin("gemm", multiply(opA, a, opB, b, c), a, b, c)) {
      calls.routines().gemm(opA, a, opB, b, c, true);
    }
  }

  /** The upper triangle of C ← op(A)* op(A). If A is empty, C stays as it is. */
  public void herk(Op op, Dense a, Dense c) {
    if (calls.begin("herk", multiply(op.adjoint(), a, op, a, c), a, c)) {
      calls.routines().herk(op, a, c);
    }
  }

  /** B ← op(T)⁻¹ B, where T is a triangle of A. */
  public void trsm(Triangle part, Op op, Dense a, Dense b) {
    if (calls.begin("trsm", a.isSquare() && a.rows() == b.rows(), a, b)) {
      if (goesByColumns(a, b)) {
        for (int j = 0; j < b.columns(); j++) {
          calls.routines().trsv(part, op, a, b.columns(j, 1));
        }
      } else {
        calls.routines().trsm(part, op, a, b);
      }
    }
  }

  private static boolean goesByColumns(Dense a, Dense result) {
    return result.columns() <= MOST_FOR_GEMV && (long) a.parts() * a.columns() > LARGEST_FOR_GEMM;
  }

  private static boolean sameShape(Dense a, Dense b) {
    return a.rows() == b.rows() && a.columns() == b.columns();
  }

  private static boolean multiply(Op opA, Dense a, Op opB, Dense b, Dense c) {
    return opA.rows(a) == c.rows()
        && opA.columns(a) == opB.rows(b)
        && opB.columns(b) == c.columns();
  }
}
