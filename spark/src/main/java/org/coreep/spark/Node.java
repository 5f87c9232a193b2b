package org.coreep.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.StreamSupport;
import org.coreep.Field;
import org.coreep.internal.dense.Basis;
import org.coreep.internal.dense.Entrywise;
import org.coreep.internal.dense.Qr;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Svd;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;
import scala.Tuple2;

/**
 * One node of the tree: its pieces side by side are B = L Q*, by a Householder QR of B*.
 *
 * <p>L goes up to the parent. Later a matrix Y comes down in the same basis, and each piece gets
 * its columns of Y Q*. Q is computed again for that, which costs less than keeping it.
 */
final class Node {
  /**
   * Two factors of the same B differ by a few eps once aligned, so more than this is no rounding.
   */
  private static final double LARGEST_MISFIT = 1e-12;

  private final Dense l;
  private final Basis q;

  private Node(Scope scope, List<Piece> pieces) {
    Dense b = Piece.sideBySide(scope, pieces);
    if (b.columns() <= b.rows()) {
      l = b;
      q = Basis.IDENTITY;
    } else {
      Qr qr = Qr.inPlace(scope, scope.adjoint(b));
      l = scope.adjoint(qr.upper(scope));
      q = qr.q();
    }
  }

  /** L, as the piece of the parent. */
  static Piece reduce(Field field, long number, Iterable<Piece> pieces) {
    List<Piece> sorted = inOrder(pieces);
    return SharedEngine.compute(field, scope -> Piece.of(number, new Node(scope, sorted).l));
  }

  /**
   * Gives each piece with its columns of Y Q*.
   *
   * @param used the L that Y was computed from
   */
  static List<Tuple2<Piece, Piece>> expand(
      Field field, Iterable<Piece> pieces, Piece used, Piece y) {
    List<Piece> sorted = inOrder(pieces);
    return SharedEngine.compute(
        field,
        scope -> {
          Node node = new Node(scope, sorted);
          Dense coordinates =
              Arrays.equals(node.l.toArray(), used.entries)
                  ? y.load(scope)
                  : aligned(scope, y.load(scope), used.load(scope), scope.copy(node.l));
          Dense expanded = node.q.expandRows(scope, coordinates);
          List<Tuple2<Piece, Piece>> shares = new ArrayList<>();
          int first = 0;
          for (Piece piece : sorted) {
            Dense share = expanded.columns(first, piece.columns);
            shares.add(new Tuple2<>(piece, Piece.of(piece.position, share)));
            first += piece.columns;
          }
          return shares;
        });
  }

  /**
   * Y Z for a unitary Z with old Z = fresh; both are overwritten. Another processor rounds in
   * another way, and if B is rank deficient that changes Q and L entirely, not slightly.
   *
   * <p>With old = U Σ V*, the columns of fresh* U are orthogonal and falling in size. So their QR
   * decomposition is P Σ up to signs and rounding, at any rank, and Z = V P*.
   */
  private static Dense aligned(Scope scope, Dense y, Dense old, Dense fresh) {
    if (old.rows() != fresh.rows() || old.columns() != fresh.columns()) {
      throw changedInput();
    }
    int[] exponents = rowExponents(old);
    Entrywise.scale(old, (i, j) -> -exponents[i]);
    Entrywise.scale(fresh, (i, j) -> -exponents[i]);
    int size = old.columns();
    Svd svd = Svd.of(scope, old);
    Qr qr = Qr.of(scope, scope.product(Op.ADJOINT, fresh, Op.PLAIN, svd.u(size)));
    Dense r = qr.upper(scope);
    Dense v = scope.adjoint(svd.vAdjoint(size));
    for (int j = 0; j < size; j++) {
      // LAPACK leaves the diagonal of R real.
      if (r.part(j * scope.scalar().width(), j) < 0) {
        scope.blas().scal(-1, v.columns(j, 1));
      }
    }
    Dense z = qr.q().expandRows(scope, v);
    if (!(scope.distance(scope.product(old, z), fresh) <= LARGEST_MISFIT)) {
      throw changedInput();
    }
    return scope.product(y, z);
  }

  /** ⌊log₂⌋ of the largest number in each row, or 0 for a row of zeros. */
  static int[] rowExponents(Dense a) {
    double[] largest = new double[a.rows()];
    for (int j = 0; j < a.columns(); j++) {
      for (int i = 0; i < largest.length; i++) {
        largest[i] = Math.max(largest[i], a.magnitude(i, j));
      }
    }
    return Arrays.stream(largest).mapToInt(x -> x == 0 ? 0 : Entrywise.exponent(x)).toArray();
  }

  static IllegalStateException changedInput() {
    return new IllegalStateException(
        "the input changed while it was being inverted; if it is not deterministic, write it out"
            + " first");
  }

  /** A shuffle delivers in any order. */
  private static List<Piece> inOrder(Iterable<Piece> pieces) {
    List<Piece> sorted =
        StreamSupport.stream(pieces.spliterator(), false)
            .sorted(Comparator.comparingLong(piece -> piece.position))
            .toList();
    if (sorted.isEmpty()) {
      throw changedInput();
    }
    return sorted;
  }
}
