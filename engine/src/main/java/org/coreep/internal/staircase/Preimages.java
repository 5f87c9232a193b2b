package org.coreep.internal.staircase;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.coreep.internal.dense.Basis;
import org.coreep.internal.dense.Entrywise;
import org.coreep.internal.dense.Noise;
import org.coreep.internal.dense.Qr;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Svd;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;

/**
 * A growing orthonormal basis Z of { x : A* x ∈ span Y }, as Y grows, at O(n²) a vector.
 *
 * <p>The basis grows in lockstep with those of twins. They need no factors of their own: noise Δ in
 * A adds Δ* x to each equation, which for a unit x is just a random vector.
 */
final class Preimages {
  /** With this many vectors, no direction gets much less than its share of the noise. */
  private static final int LEAST_NOISE = 16;

  /** Louder noise may hide a small eigenvalue, which the staircase is better at noticing. */
  private static final double LOUDEST_NOISE = 1e-12;

  private final Scope owner;
  private final Bordered k;
  private final Noise noise;
  private final int rows;
  private final List<Member> members;
  private final List<RankDecision> decisions = new ArrayList<>();

  /** Solutions for random right-hand sides. Mixing them spares each step a solve for its noise. */
  private final Dense solvedNoise;

  private Scope ofPending;

  /** The state of the matrix itself, or of one twin. */
  private final class Member {
    /** Z, and room for it to grow. */
    Dense store = owner.allocate(rows, 0);

    int dimension;
    int fresh;

    /** The solutions [x; c] whose c no combination has cancelled so far. */
    Dense pending = owner.allocate(k.size(), 0);

    Dense z() {
      return store.columns(0, dimension);
    }

    void append(Scope scope, Dense solutions) {
      double size = scope.norm(solutions) / Math.sqrt(Math.max(1, solutions.columns()));
      Qr qr = Qr.inPlace(scope, Basis.removeFrom(scope, z(), solutions));
      Dense vectors = qr.q().columns(scope, solutions.columns());
      // A second round restores the orthogonality that cancellation took from the first.
      if (dimension > 0 && qr.leastPivot() < size / 2) {
        vectors = Qr.orthonormalised(scope, Basis.removeFrom(scope, z(), vectors));
      }
      fresh = vectors.columns();
      if (dimension + fresh > store.columns()) {
        store = owner.padded(z(), rows, Math.min(rows, Math.max(dimension + fresh, 2 * dimension)));
      }
      scope.blas().lacpy(vectors, store.columns(dimension, fresh));
      dimension += fresh;
    }
  }

  private Preimages(Scope owner, Bordered k, Noise noise) {
    this.owner = owner;
    this.k = k;
    this.noise = noise;
    rows = k.operand().matrix().rows();
    members = Stream.generate(Member::new).limit(1 + Twins.COUNT).toList();
    ofPending = owner.nested();
    // Only as many singular values as there are conditions need shaking.
    solvedNoise = owner.zeros(k.size(), Math.max(LEAST_NOISE, k.size() - rows));
    noise.fill(solvedNoise.rows(0, k.operand().matrix().columns()));
    k.solveInPlace(owner, solvedNoise, 0);
  }

  /** Starts from Y = 0, with the null space of A*. Empty unless its dimension is clear. */
  static Optional<Preimages> start(Scope scope, Operand a, Noise noise) {
    return Bordered.of(scope, a, Certificate.cut(a, OptionalDouble.empty()))
        .map(k -> new Preimages(scope, k, noise))
        .filter(Preimages::findNullSpace);
  }

  private boolean findNullSpace() {
    int nullity = rows - k.rank();
    try (Scope scope = owner.nested()) {
      Dense sides = scope.zeros(k.size(), nullity);
      Entrywise.setDiagonal(sides.rows(k.size() - nullity, nullity), 1);
      return advance(scope, List.of(sides)) && dimension() == nullity;
    }
  }

  /** Takes the vectors that Y has gained, for each member. Returns whether all was clear. */
  boolean extend(List<Dense> gained) {
    try (Scope scope = owner.nested()) {
      return advance(scope, gained);
    }
  }

  /** The rank of A. */
  int rank() {
    return k.rank();
  }

  int dimension() {
    return members.get(0).dimension;
  }

  /** Z, for the matrix and then for its twins. */
  List<Dense> bases() {
    return members.stream().map(Member::z).toList();
  }

  /** The vectors that the last step added to each. They stay valid. */
  List<Dense> gained() {
    return members.stream()
        .map(member -> member.store.columns(member.dimension - member.fresh, member.fresh))
        .toList();
  }

  List<RankDecision> decisions() {
    return decisions;
  }

  /** Takes the right-hand sides of each member, or one set for all. */
  private boolean advance(Scope scope, List<Dense> sides) {
    if (sides.get(0).columns() == 0) {
      members.forEach(member -> member.fresh = 0);
      return true;
    }
    List<Dense> candidates = solve(scope, sides);
    int count = candidates.get(0).columns();
    int conditions = k.size() - rows;
    List<Dense> misfits = candidates.stream().map(all -> all.rows(rows, conditions)).toList();
    RankDecision decision =
        new TwinRule(k.operand().roundingLevel())
            .decide("a step", misfits.stream().map(c -> Svd.values(scope, c, 1)).toList());
    decisions.add(decision);
    int rank = decision.rank();
    double cut = TwinRule.MARGIN * k.operand().roundingLevel();
    if (decision.isOpen()
        || decision.largestDropped() > Math.max(LOUDEST_NOISE, k.operand().roundingLevel())
        || !(k.condition() * cut < decision.smallestKept())
        || dimension() + count - rank > rows) {
      return false;
    }
    Scope previous = ofPending;
    ofPending = owner.nested();
    for (int i = 0; i < members.size(); i++) {
      try (Scope work = scope.nested()) {
        Dense all = candidates.get(i);
        if (rank > 0 && rank < count) {
          // This moves the combinations whose c cancels to the back.
          Svd svd = Svd.of(work, work.padded(misfits.get(i), Math.max(conditions, count), count));
          all = work.product(Op.PLAIN, all, Op.ADJOINT, svd.vAdjoint(count));
        }
        members.get(i).pending = ofPending.copy(all.columns(0, rank));
        members.get(i).append(work, all.view(0, rank, rows, count - rank));
      }
    }
    previous.close();
    return true;
  }

  /** Each member's pending solutions, and then its new ones. One solve serves all. */
  private List<Dense> solve(Scope scope, List<Dense> sides) {
    int count = sides.get(0).columns();
    Dense all = scope.zeros(k.size(), count * sides.size());
    for (int i = 0; i < sides.size(); i++) {
      scope.blas().lacpy(sides.get(i), all.view(0, i * count, sides.get(i).rows(), count));
    }
    k.solveInPlace(scope, all, count);
    List<Dense> candidates = new ArrayList<>();
    for (Member member : members) {
      Dense both =
          scope.beside(
              member.pending, all.columns(candidates.size() % sides.size() * count, count));
      if (!candidates.isEmpty()) {
        shake(scope, both.columns(member.pending.columns(), count));
      }
      candidates.add(both);
    }
    return candidates;
  }

  private void shake(Scope scope, Dense solutions) {
    Operand a = k.operand();
    Dense mixture = noise.next(scope, solvedNoise.columns(), solutions.columns());
    double size = a.noise() / a.norm() / Math.sqrt(solvedNoise.columns());
    for (int j = 0; j < solutions.columns(); j++) {
      scope.blas().scal(size * scope.norm(solutions.view(0, j, rows, 1)), mixture.columns(j, 1));
    }
    scope.blas().gemmSubtract(solvedNoise, Op.PLAIN, mixture, solutions);
  }
}
