package org.coreep.testing;

import static org.coreep.testing.Algebra.adjoint;
import static org.coreep.testing.Algebra.part;
import static org.coreep.testing.Grids.product;

import org.coreep.Matrix;
import org.ejml.simple.SimpleMatrix;

/**
 * A problem made from a {@link Plan}. In its bases WA is [T S; 0 N] with a nilpotent N, so each
 * inverse and projector has a closed form.
 *
 * @param w null without a weight
 */
public record Planted(Plan plan, SimpleMatrix u, SimpleMatrix v, Block a, Block w) {
  /** A or W in the bases U and V, and the inverse of its leading block. */
  public record Block(SimpleMatrix whole, SimpleMatrix coreInverse) {}

  public Case asCase() {
    return new Case(
        rotated(u, a.whole, v),
        w == null ? null : rotated(v, w.whole, u),
        rotated(u, coreEp(), v),
        plan.ranks(w == null ? 'A' : 'W'),
        plan.ranks('A'));
  }

  public Matrix drazin() {
    return rotated(u, product(coreEp(), projector(plan.index())), v);
  }

  /** The orthogonal projector onto R((AW)^k). */
  public Matrix rangeProjector() {
    return rotated(u, leading(Grids.identity(plan.core()), rows(), rows()), u);
  }

  public Matrix orthogonalProjector() {
    return rotated(v, projector(0), v);
  }

  public Matrix obliqueProjector() {
    return rotated(v, projector(1), v);
  }

  public Matrix spectralProjector() {
    return rotated(v, projector(plan.index()), v);
  }

  /** Orthonormal columns that span the complement of R((WA)^k). */
  public Matrix nullSpace() {
    return Grids.toMatrix(
        part(v, 0, plan.core(), columns(), columns() - plan.core()), plan.field());
  }

  @Override
  public String toString() {
    return plan.toString();
  }

  private SimpleMatrix coreEp() {
    SimpleMatrix core =
        w == null ? a.coreInverse : product(w.coreInverse, a.coreInverse, w.coreInverse);
    return leading(core, rows(), columns());
  }

  /** [I Z; 0 0], where Z is the sum of T^-(i+1) S N^i for i below {@code terms}. */
  private SimpleMatrix projector(int terms) {
    int t = plan.core();
    int rest = columns() - t;
    SimpleMatrix projector = leading(Grids.identity(t), columns(), columns());
    if (t == 0 || rest == 0) {
      return projector;
    }
    SimpleMatrix wa = w == null ? a.whole : product(w.whole, a.whole);
    SimpleMatrix inverse = w == null ? a.coreInverse : product(a.coreInverse, w.coreInverse);
    SimpleMatrix z = Grids.zeros(t, rest);
    for (int i = 0; i < terms; i++) {
      z = product(inverse, part(wa, 0, t, t, rest).plus(product(z, part(wa, t, t, rest, rest))));
    }
    Grids.place(z, projector, 0, t);
    return projector;
  }

  private static SimpleMatrix leading(SimpleMatrix block, int rows, int columns) {
    SimpleMatrix whole = Grids.zeros(rows, columns);
    Grids.place(block, whole, 0, 0);
    return whole;
  }

  private Matrix rotated(SimpleMatrix left, SimpleMatrix middle, SimpleMatrix right) {
    return Grids.toMatrix(product(left, middle, adjoint(right)), plan.field());
  }

  private int rows() {
    return u.getNumRows();
  }

  private int columns() {
    return v.getNumRows();
  }
}
