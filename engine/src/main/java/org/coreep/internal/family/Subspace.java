package org.coreep.internal.family;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.coreep.internal.dense.Qr;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Svd;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.staircase.Advice;
import org.coreep.internal.staircase.Operand;
import org.coreep.internal.staircase.Pair;
import org.coreep.internal.staircase.RankDecision;
import org.coreep.internal.staircase.RankRule;
import org.coreep.internal.staircase.Twins;
import org.coreep.internal.staircase.UnitsCheck;

/**
 * The range of a caller's matrix, or its orthogonal complement, found for the matrix and its twins.
 *
 * @param bases orthonormal columns, first for the matrix itself
 * @param open the advice on its rank, if the data does not settle it
 */
public record Subspace(List<Dense> bases, RankDecision decision, Optional<String> open) {
  public static Subspace range(Scope scope, String name, Dense matrix, OptionalDouble tolerance) {
    Pair alone = new Pair(Operand.of(scope, matrix), null);
    List<Svd> svds =
        Twins.family(scope, alone, Twins.COUNT, Twins.SHAKE).stream()
            .map(twin -> Svd.of(scope, twin.a().matrix()))
            .toList();
    RankDecision decision =
        RankRule.of(tolerance, alone.a().roundingLevel())
            .decide(name, svds.stream().map(svd -> svd.values(alone.a().unit())).toList());
    Optional<String> units =
        tolerance.isPresent() ? Optional.empty() : UnitsCheck.inFirstMatrix(scope, alone, decision);
    return new Subspace(
        svds.stream().map(svd -> svd.range(scope, decision.rank())).toList(),
        decision,
        units.or(() -> Advice.ifOpen(decision)));
  }

  public Subspace complement(Scope scope) {
    int count = bases.get(0).rows() - dimension();
    return new Subspace(
        bases.stream()
            .map(basis -> Qr.of(scope, basis).complement().columns(scope, count))
            .toList(),
        decision,
        open);
  }

  int dimension() {
    return bases.get(0).columns();
  }
}
