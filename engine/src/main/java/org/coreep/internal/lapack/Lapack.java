package org.coreep.internal.lapack;

import static org.coreep.internal.lapack.Calls.check;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coreep.internal.memory.Arena;
import org.coreep.internal.memory.Block;

/** LAPACK's factorisations, and the solves that go with them. */
public final class Lapack {
  private static final int WORKSPACE_QUERY = -1;

  /** In doubles. Up to here a matrix stays in the cache, so blocking gains nothing. */
  private static final int LARGEST_UNBLOCKED = 128 * 128;

  private final Arena arena;
  private final Calls calls;
  private final Routines routines;

  /** Workspace comes from arenas nested in {@code arena}, for the length of one call. */
  public Lapack(Arena arena, Calls calls) {
    this.arena = arena;
    this.calls = calls;
    this.routines = calls.routines();
  }

  /**
   * Overwrites A with its LU factors, which are complete even if a pivot is zero. Its recursion
   * ends in calls so small that threads only slow it down, so it runs on one.
   */
  public void getrf2(Dense a, Block pivots) {
    if (calls.begin("getrf2", true, a)) {
      calls.checkpoint();
      // The recursive form takes OpenBLAS's shared lock at each inner call, the unblocked one once.
      boolean small = (long) a.parts() * a.columns() <= LARGEST_UNBLOCKED;
      check("getrf2", small ? routines.getf2(a, pivots) : routines.getrf2(a, pivots));
    }
  }

  /**
   * Exchanges the rows of B as {@link #getrf2} did in its first {@code count} steps. The adjoint
   * undoes that.
   */
  public void laswp(Op op, Block pivots, int count, Dense b) {
    if (count > 0 && calls.begin("laswp", count <= b.rows(), b)) {
      check("laswp", routines.laswp(b, pivots, count, op == Op.PLAIN ? 1 : -1));
    }
  }

  /** Overwrites the upper triangle of A with R, where A = R* R. Returns whether there is one. */
  public boolean potrf(Dense a) {
    return !calls.begin("potrf", a.isSquare(), a) || check("potrf", routines.potrf(a)) == 0;
  }

  /** Overwrites A, which is not wide, with R and reflectors. The rows of T are the block size. */
  public void geqrt(Dense a, Dense t) {
    if (calls.begin("geqrt", holdsReflectors(a, t), a, t)) {
      try (Arena work = arena.nested()) {
        check("geqrt", routines.geqrt(a, t, entries(work, (long) t.rows() * a.columns())));
      }
    }
  }

  /** Multiplies C by op(Q), where Q is the square unitary factor that {@link #geqrt} left. */
  public void gemqrt(Side side, Op op, Dense v, Dense t, Dense c) {
    int touched = side == Side.LEFT ? c.rows() : c.columns();
    int other = side == Side.LEFT ? c.columns() : c.rows();
    if (calls.begin("gemqrt", holdsReflectors(v, t) && touched == v.rows(), v, t, c)) {
      try (Arena work = arena.nested()) {
        check("gemqrt", routines.gemqrt(side, op, v, t, c, entries(work, (long) t.rows() * other)));
      }
    }
  }

  /** Overwrites A with the R and reflectors of A P. Returns the columns of A in P's order. */
  public int[] geqp3(Dense a, Dense tau) {
    if (!calls.begin("geqp3", tau.rows() == Math.min(a.rows(), a.columns()), a, tau)) {
      return IntStream.range(0, a.columns()).toArray();
    }
    // The workspace is a block of 32 columns, and LAPACK computes its length in 32 bits.
    requireInt(34.0 * (a.columns() + 1.0), "a pivoted QR", a.rows(), a.columns());
    try (Arena own = arena.nested()) {
      // A column whose entry is not zero would be kept in front.
      Block order = own.ints(a.columns());
      order.clear();
      Block realWork = own.doubles(2L * a.columns());
      withWorkspace(
          "geqp3", (work, length) -> routines.geqp3(a, order, tau, work, length, realWork));
      return Arrays.stream(order.toInts(a.columns())).map(column -> column - 1).toArray();
    }
  }

  /** Overwrites the first reflectors of {@link #geqp3} with as many columns of Q. */
  public void ungqr(Dense a, Dense tau) {
    if (calls.begin("ungqr", a.rows() >= a.columns() && tau.rows() >= a.columns(), a, tau)) {
      withWorkspace("ungqr", (work, length) -> routines.ungqr(a, tau, work, length));
    }
  }

  /** The SVD by divide and conquer. Destroys A. Returns the values if it converged. */
  public Optional<double[]> gesdd(Vectors vectors, Dense a, Dense u, Dense vAdjoint) {
    return svd("gesdd", routines::gesdd, vectors, a, u, vAdjoint);
  }

  /** The SVD by QR iteration. Destroys A. Returns the values if it converged. */
  public Optional<double[]> gesvd(Vectors vectors, Dense a, Dense u, Dense vAdjoint) {
    return svd("gesvd", routines::gesvd, vectors, a, u, vAdjoint);
  }

  private interface SvdRoutine {
    int call(SvdArguments arguments, Block work, int workLength);
  }

  private Optional<double[]> svd(
      String name, SvdRoutine routine, Vectors vectors, Dense a, Dense u, Dense vAdjoint) {
    int count = Math.min(a.rows(), a.columns());
    int kept = vectors == Vectors.NONE ? 0 : count;
    boolean fits =
        u.rows() == a.rows()
            && u.columns() == kept
            && vAdjoint.rows() == kept
            && vAdjoint.columns() == a.columns();
    if (!calls.begin(name, fits, a)) {
      return Optional.of(new double[0]);
    }
    long realWork = svdRealWorkspace(a.rows(), a.columns());
    // An infinite entry can make gesdd loop for ever.
    if (!Double.isFinite(new Blas(calls).lange(a))) {
      throw new IllegalStateException(name + " was given a matrix that is not finite");
    }
    try (Arena own = arena.nested()) {
      Dense values = Dense.allocate(own, Scalar.REAL, count, 1);
      SvdArguments arguments =
          new SvdArguments(
              vectors,
              a,
              values,
              u,
              vAdjoint,
              own.doubles(calls.scalar() == Scalar.REAL ? 0 : kept == 0 ? 7L * count : realWork),
              own.ints(8L * count));
      int info = withWorkspace(name, (work, length) -> routine.call(arguments, work, length));
      return info == 0 ? Optional.of(values.toArray()) : Optional.empty();
    }
  }

  /**
   * The length of {@code zgesdd}'s real workspace. It grows faster than every other SVD workspace,
   * whose lengths LAPACK computes in 32 bits, so it also decides which shapes are too large.
   */
  public static long svdRealWorkspace(int rows, int columns) {
    double least = Math.min(rows, columns);
    double most = Math.max(rows, columns);
    double length = least * Math.max(5 * least + 7, 2 * most + 2 * least + 1);
    requireInt(length, "the SVD", rows, columns);
    return (long) length;
  }

  private static void requireInt(double length, String factorisation, int rows, int columns) {
    if (length > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "the problem is too large: it needs "
              + factorisation
              + " of a "
              + rows
              + "x"
              + columns
              + " matrix, whose workspace is beyond LAPACK's 32-bit sizes");
    }
  }

  private interface NeedsWorkspace {
    int call(Block work, int length);
  }

  /** Asks the routine how much it wants, and then calls it with that. */
  private int withWorkspace(String name, NeedsWorkspace routine) {
    try (Arena work = arena.nested()) {
      Block optimal = entries(work, 1);
      check(name, routine.call(optimal, WORKSPACE_QUERY));
      int length = (int) optimal.get(0);
      return check(name, routine.call(entries(work, length), length));
    }
  }

  private Block entries(Arena work, long count) {
    return work.doubles(count * calls.scalar().width());
  }

  private static boolean holdsReflectors(Dense v, Dense t) {
    return v.rows() >= v.columns()
        && t.columns() == v.columns()
        && t.rows() <= v.columns()
        && (t.rows() > 0 || v.isEmpty());
  }
}
