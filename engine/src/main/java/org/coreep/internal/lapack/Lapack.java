package org.coreep.internal.lapack;

import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import java.util.Arrays;
import java.util.Optional;
import org.bytedeco.openblas.global.openblas;
import org.coreep.internal.memory.Arena;
import org.coreep.internal.memory.Block;
import org.coreep.nativeconfig.Admission;

/**
 * BLAS and LAPACK for one computation in one field.
 *
 * <p>Given a bad argument, OpenBLAS prints a line and carries on. So shapes and empty matrices are
 * dealt with here, before each call, and {@code info} after it.
 */
public final class Lapack {
  private static final byte WHOLE = 'A';
  private static final int WORKSPACE_QUERY = -1;

  private final Arena arena;
  private final Admission admission;
  private final Scalar scalar;
  private final Routines routines;

  /** Workspace comes from arenas nested in {@code arena}, for the length of one call. */
  public Lapack(Arena arena, Admission admission, Scalar scalar) {
    this.arena = arena;
    this.admission = admission;
    this.scalar = scalar;
    this.routines = scalar == Scalar.REAL ? new RealRoutines() : new ComplexRoutines(arena);
  }

  public Scalar scalar() {
    return scalar;
  }

  /** B ← A. */
  public void lacpy(Dense a, Dense b) {
    if (begin("lacpy", a.rows() == b.rows() && a.columns() == b.columns(), a, b)) {
      check(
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
    if (begin("laset", true, a)) {
      check(
          "laset",
          openblas.LAPACKE_dlaset_work(
              LAPACK_COL_MAJOR, WHOLE, a.parts(), a.columns(), 0, 0, a.pointer(), a.partStride()));
    }
  }

  /** The Frobenius norm, free of needless overflow. It is NaN if an entry is. */
  public double lange(Dense a) {
    // This norm uses no workspace, so any address will do for it.
    return begin("lange", true, a)
        ? openblas.LAPACKE_dlange_work(
            LAPACK_COL_MAJOR,
            (byte) 'F',
            a.parts(),
            a.columns(),
            a.pointer(),
            a.partStride(),
            a.pointer())
        : 0;
  }

  /** C ← op(A) op(B). */
  public void gemm(Op opA, Dense a, Op opB, Dense b, Dense c) {
    boolean fits =
        opA.rows(a) == c.rows() && opA.columns(a) == opB.rows(b) && opB.columns(b) == c.columns();
    if (!begin("gemm", fits, a, b, c)) {
      laset(c);
    } else if (opB == Op.PLAIN && c.columns() == 1) {
      // Some kernels scale the old C by zero, which keeps a NaN.
      laset(c);
      routines.gemv(opA, a, b, c);
    } else {
      routines.gemm(opA, a, opB, b, c);
    }
  }

  /** B ← op(R)⁻¹ B, where R is the upper triangle of {@code upper}. */
  public void trsm(Op op, Dense upper, Dense b) {
    if (begin("trsm", solves(upper, b), upper, b)) {
      routines.trsm(op, upper, b);
    }
  }

  /** Overwrites a square A with its LU factors. Returns the pivots, unless a pivot is zero. */
  public Optional<Block> getrf2(Dense a, Arena pivotOwner) {
    Block pivots = pivotOwner.ints(a.rows());
    boolean singular =
        begin("getrf2", a.rows() == a.columns(), a)
            && check("getrf2", routines.getrf2(a, pivots)) > 0;
    return singular ? Optional.empty() : Optional.of(pivots);
  }

  /** B ← A⁻¹ B, from the results of {@link #getrf2}. */
  public void getrs(Dense lu, Block pivots, Dense b) {
    if (begin("getrs", solves(lu, b), lu, b)) {
      check("getrs", routines.getrs(lu, pivots, b));
    }
  }

  /** Overwrites A, which is not wide, with R and reflectors. The rows of T are the block size. */
  public void geqrt(Dense a, Dense t) {
    if (begin("geqrt", holdsReflectors(a, t), a, t)) {
      try (Arena work = arena.nested()) {
        check("geqrt", routines.geqrt(a, t, entries(work, (long) t.rows() * a.columns())));
      }
    }
  }

  /** Multiplies C by op(Q), where Q is the square unitary factor that {@link #geqrt} left. */
  public void gemqrt(Side side, Op op, Dense v, Dense t, Dense c) {
    int touched = side == Side.LEFT ? c.rows() : c.columns();
    int other = side == Side.LEFT ? c.columns() : c.rows();
    if (begin("gemqrt", holdsReflectors(v, t) && touched == v.rows(), v, t, c)) {
      try (Arena work = arena.nested()) {
        check("gemqrt", routines.gemqrt(side, op, v, t, c, entries(work, (long) t.rows() * other)));
      }
    }
  }

  /** The thin SVD by divide and conquer. Destroys A. Returns the values if it converged. */
  public Optional<double[]> gesdd(Dense a, Dense u, Dense vAdjoint) {
    return svd("gesdd", routines::gesdd, a, u, vAdjoint);
  }

  /** The thin SVD by QR iteration. Destroys A. Returns the values if it converged. */
  public Optional<double[]> gesvd(Dense a, Dense u, Dense vAdjoint) {
    return svd("gesvd", routines::gesvd, a, u, vAdjoint);
  }

  private interface SvdRoutine {
    int call(SvdArguments arguments, Block work, int workLength);
  }

  private Optional<double[]> svd(
      String name, SvdRoutine routine, Dense a, Dense u, Dense vAdjoint) {
    int count = Math.min(a.rows(), a.columns());
    boolean fits =
        u.rows() == a.rows()
            && u.columns() == count
            && vAdjoint.rows() == count
            && vAdjoint.columns() == a.columns();
    if (!begin(name, fits, a, u, vAdjoint)) {
      return Optional.of(new double[0]);
    }
    long realWork = svdRealWorkspace(a.rows(), a.columns());
    // An infinite entry can make gesdd loop for ever.
    if (!Double.isFinite(lange(a))) {
      throw new IllegalStateException(name + " was given a matrix that is not finite");
    }
    try (Arena work = arena.nested()) {
      Dense values = Dense.allocate(work, Scalar.REAL, count, 1);
      SvdArguments arguments =
          new SvdArguments(
              a,
              values,
              u,
              vAdjoint,
              work.doubles(scalar == Scalar.REAL ? 0 : realWork),
              work.ints(8L * count));
      Block optimal = entries(work, 1);
      check(name, routine.call(arguments, optimal, WORKSPACE_QUERY));
      int length = (int) optimal.get(0);
      boolean converged = check(name, routine.call(arguments, entries(work, length), length)) == 0;
      return converged ? Optional.of(values.toArray()) : Optional.empty();
    }
  }

  /**
   * The length of {@code zgesdd}'s real workspace. It grows faster than every other SVD workspace,
   * whose lengths LAPACK computes in 32 bits, so it also decides which shapes are too large.
   */
  static long svdRealWorkspace(int rows, int columns) {
    double least = Math.min(rows, columns);
    double most = Math.max(rows, columns);
    double length = least * Math.max(5 * least + 7, 2 * most + 2 * least + 1);
    if (length > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "the problem is too large: it needs the SVD of a "
              + rows
              + "x"
              + columns
              + " matrix, whose workspace is beyond LAPACK's 32-bit sizes");
    }
    return (long) length;
  }

  private Block entries(Arena work, long count) {
    return work.doubles(count * scalar.width());
  }

  private static boolean solves(Dense square, Dense b) {
    return square.rows() == square.columns() && square.rows() == b.rows();
  }

  private static boolean holdsReflectors(Dense v, Dense t) {
    return v.rows() >= v.columns()
        && t.columns() == v.columns()
        && t.rows() <= v.columns()
        && (t.rows() > 0 || v.isEmpty());
  }

  /** Checks the operands, and returns whether there is anything for the routine to do. */
  private boolean begin(String name, boolean shapesFit, Dense... operands) {
    boolean work = true;
    for (Dense operand : operands) {
      if (!shapesFit || operand.scalar() != scalar) {
        throw new IllegalStateException(
            scalar + " " + name + " cannot take " + Arrays.toString(operands));
      }
      work &= !operand.isEmpty();
    }
    admission.beforeNativeCall();
    return work;
  }

  private static int check(String name, int info) {
    if (info < 0) {
      throw new IllegalStateException(name + " refused its argument " + -info);
    }
    return info;
  }
}
