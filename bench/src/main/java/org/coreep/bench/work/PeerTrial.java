package org.coreep.bench.work;

import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.coreep.Matrix;
import org.jspecify.annotations.Nullable;

/** Formula (2.8) on problems that are already in the peer's own type of matrix. */
final class PeerTrial<M> implements Trial.Solving {
  private record Pair<M>(M a, M w) {}

  private final Algebra<M> algebra;
  private final Input input;
  private final List<Pair<M>> problems;
  private @Nullable M last;

  PeerTrial(Algebra<M> algebra, Input input, int count) {
    this.algebra = algebra;
    this.input = input;
    problems =
        LongStream.range(0, count)
            .mapToObj(input::operands)
            .map(
                operands ->
                    new Pair<>(
                        algebra.of(RealForm.of(operands.a())),
                        algebra.of(RealForm.of(operands.w()))))
            .toList();
  }

  @Override
  public void run() {
    for (Pair<M> problem : problems) {
      last = awPower(problem.a, problem.w);
    }
  }

  @Override
  public Matrix answer() {
    return RealForm.back(
        algebra.rows(Objects.requireNonNull(last, "the trial has not run")), input.field());
  }

  /** X = (AW)^k [W (AW)^(k+1)]†. Weighted inputs have an index of 0 or 1. */
  private M awPower(M a, M w) {
    M aw = algebra.product(a, w);
    return input.index() == 0
        ? algebra.pinv(algebra.product(w, aw))
        : algebra.product(aw, algebra.pinv(algebra.product(w, algebra.product(aw, aw))));
  }
}
