package org.coreep.bench.work;

import org.coreep.Field;
import org.coreep.Matrix;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;

/**
 * A = U [A₁ A₁₂; 0 A₂] V* and W = V [W₁ W₁₂; 0 W₂] U*, so that X = U₁ (W₁A₁W₁)⁻¹ V₁*. A₂ holds
 * Jordan chains, and W₂ has ones on its diagonal. A square problem has no weight, and V = U.
 *
 * @param rank that of X, which is the order of A₁
 * @param chains their length, at most the short side less the rank
 * @param condition that of A₁
 */
public record Singular(Shape shape, Field field, int rank, int chains, int condition)
    implements Input {
  private static final int CONDITION_OF_WEIGHT = 2;

  /** Larger links would outweigh the core in a power, and their rounding errors pass for rank. */
  private static final double LINK = 0.5;

  /** The rank is this percentage of the short side, and the chains are cut to what that leaves. */
  public static Singular withShare(
      Shape shape, Field field, int percent, int chains, int condition) {
    int side = shape.least();
    int rank = Math.max(1, (int) ((long) side * percent / 100));
    return new Singular(shape, field, rank, Math.max(1, Math.min(chains, side - rank)), condition);
  }

  public boolean isWeighted() {
    return shape.m() != shape.n();
  }

  @Override
  public int index() {
    return rank == Math.max(shape.m(), shape.n()) ? 0 : chains;
  }

  @Override
  public Operands operands(long seed) {
    return LastPlanted.get(
        this, seed, () -> Native.compute(field, scope -> plant(scope, new Planting(scope, seed))));
  }

  /** A core is QΣ. A second unitary factor would only change U or V, and is slow to make. */
  private Operands plant(Scope scope, Planting planting) {
    Dense u = planting.orthonormal(shape.m(), shape.m());
    Dense v = isWeighted() ? planting.orthonormal(shape.n(), shape.n()) : u;
    Dense ofA = planting.orthonormal(rank, rank);
    Dense a = upper(scope, planting, planting.graded(ofA, condition, 1), shape);
    for (int link = 1; rank + link < shape.least(); link++) {
      if (link % chains != 0) {
        a.setPart((rank + link - 1) * scope.scalar().width(), rank + link, LINK);
      }
    }
    Dense inverse = scope.adjoint(planting.graded(ofA, condition, -1));
    Matrix weight = null;
    if (isWeighted()) {
      Dense ofW = planting.orthonormal(rank, rank);
      Dense w =
          upper(scope, planting, planting.graded(ofW, CONDITION_OF_WEIGHT, 1), shape.transposed());
      for (int i = rank; i < shape.least(); i++) {
        w.setPart(i * scope.scalar().width(), i, 1);
      }
      weight = rotated(scope, v, w, u);
      Dense undoW = scope.adjoint(planting.graded(ofW, CONDITION_OF_WEIGHT, -1));
      inverse = scope.product(scope.product(undoW, inverse), undoW);
    }
    Matrix x = rotated(scope, u.columns(0, rank), inverse, v.columns(0, rank));
    return new Operands(rotated(scope, u, a, v), weight, () -> x);
  }

  /** The core, with a coupling of norm below 1 beside it and zeros below. */
  private Dense upper(Scope scope, Planting planting, Dense core, Shape size) {
    double entry = 0.5 / Math.sqrt(Math.max(size.m(), size.n()));
    Dense coupling = planting.noise(rank, size.n() - rank, entry);
    return scope.padded(scope.beside(core, coupling), size.m(), size.n());
  }

  private static Matrix rotated(Scope scope, Dense left, Dense middle, Dense right) {
    return scope.withWorkspace(
        work ->
            Native.store(work.product(Op.PLAIN, work.product(left, middle), Op.ADJOINT, right)));
  }

  @Override
  public String toString() {
    return (field == Field.COMPLEX ? "complex " : "")
        + (shape + (isWeighted() ? " weighted" : ""))
        + (", rank " + rank + ", index " + index() + ", condition " + condition);
  }
}
