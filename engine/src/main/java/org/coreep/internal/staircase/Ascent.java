package org.coreep.internal.staircase;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coreep.internal.dense.Noise;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;

/**
 * Grows what U and V leave out. The bases Zu and Zv start empty, and each extends the other:
 *
 * <pre>Zu ← { x : A* x ∈ span Zv },    Zv ← { y : W* y ∈ span Zu }.</pre>
 *
 * <p>After 2j steps they have as many columns as (AW)^j and (WA)^j lack in rank. Without a weight
 * the two are one, and j steps give n − rank A^j.
 */
record Ascent(Preimages zu, Preimages zv, Ranks ranks) {
  /** All the ranks that an ascent found. */
  record Summary(int rankA, int rankW, Ranks ofPowers) {}

  /** Empty unless every decision on the way is clear. */
  static Optional<Ascent> of(Scope scope, Pair pair) {
    Noise noise = new Noise();
    Operand w = pair.w();
    return Preimages.start(scope, pair.a(), noise)
        .flatMap(
            zu ->
                (w == null ? Optional.of(zu) : Preimages.start(scope, w, noise))
                    .flatMap(zv -> climb(scope, pair, zu, zv)));
  }

  private static Optional<Ascent> climb(Scope scope, Pair pair, Preimages zu, Preimages zv) {
    boolean weighted = pair.w() != null;
    List<Integer> ofAW = new ArrayList<>(List.of(pair.rows()));
    List<Integer> ofWA = new ArrayList<>(List.of(pair.columns()));
    for (int step = 1; ; step++) {
      List<Dense> newU = zu.gained();
      List<Dense> newV = zv.gained();
      boolean settled = newU.get(0).columns() + newV.get(0).columns() == 0;
      if (!weighted || step % 2 == 0 || settled) {
        append(ofAW, pair.rows() - zu.dimension());
        append(ofWA, pair.columns() - zv.dimension());
      }
      if (settled) {
        return pair.rows() - zu.dimension() == pair.columns() - zv.dimension()
            ? Optional.of(new Ascent(zu, zv, new Ranks(List.copyOf(ofAW), List.copyOf(ofWA))))
            : Optional.empty();
      }
      scope.step("following the null spaces, step " + step);
      if (!zu.extend(newV) || (weighted && !zv.extend(newU))) {
        return Optional.empty();
      }
    }
  }

  private static void append(List<Integer> ranks, int rank) {
    if (rank < ranks.get(ranks.size() - 1)) {
      ranks.add(rank);
    }
  }

  Summary summary() {
    return new Summary(zu.rank(), zv.rank(), ranks);
  }

  List<RankDecision> decisions() {
    return Stream.concat(zu.decisions().stream(), zv.decisions().stream()).toList();
  }
}
