package org.coreep.internal.staircase;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.coreep.internal.dense.Basis;
import org.coreep.internal.dense.Noise;
import org.coreep.internal.dense.Qr;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Solver;
import org.coreep.internal.lapack.Dense;

/**
 * The route for square matrices that are singular by their norm only because of their units, as
 * many circuit and chemical matrices are. X = W⁻¹A⁻¹W⁻¹ is then computed, and its error estimated,
 * with rows and columns scaled to one size.
 */
final class Equilibrated {
  /** Four solves in units this many bits apart still stay in the range of a double. */
  private static final int LARGEST_SPREAD = 240;

  private Equilibrated() {}

  static Optional<Analysis> analyze(Scope scope, Pair pair, OptionalDouble tolerance) {
    Operand w = pair.w();
    if (tolerance.isPresent() || pair.rows() != pair.columns() || pair.rows() == 0) {
      return Optional.empty();
    }
    List<Scaling> ofA = equilibrations(scope, pair.a());
    List<Scaling> ofW = w == null ? List.of() : equilibrations(scope, w);
    if (ofA.isEmpty() && ofW.isEmpty()) {
      return Optional.empty();
    }
    double cut = UnitsCheck.clearLevel(pair);
    Noise noise = new Noise();
    Optional<List<Solver>> a1 = inverses(scope, pair.a(), ofA, cut, noise);
    if (a1.isEmpty()) {
      return Optional.empty();
    }
    Optional<List<Solver>> w1 =
        w == null
            ? Optional.of(Collections.nCopies(1 + Twins.COUNT, Solver.IDENTITY))
            : inverses(scope, w, ofW, cut, noise);
    return w1.flatMap(solvers -> certify(scope, pair, a1.get(), solvers));
  }

  private static List<Scaling> equilibrations(Scope scope, Operand operand) {
    return Scaling.equilibrations(scope, operand.matrix()).stream()
        .filter(scaling -> scaling.spread() <= LARGEST_SPREAD)
        .toList();
  }

  /** Solvers for the operand and its twins, in the units that condition it best, if well enough. */
  private static Optional<List<Solver>> inverses(
      Scope scope, Operand operand, List<Scaling> scalings, double cut, Noise noise) {
    Scaling best = Scaling.none(operand.matrix());
    double bestCondition = condition(scope, best);
    for (Scaling scaling : scalings) {
      double condition = condition(scope, scaling);
      if (condition < bestCondition) {
        best = scaling;
        bestCondition = condition;
      }
    }
    if (bestCondition * cut >= 1) {
      return Optional.empty();
    }
    Operand scaled = best.apply(scope);
    List<Solver> family = new ArrayList<>();
    for (int i = 0; i <= Twins.COUNT; i++) {
      Operand member = i == 0 ? scaled : Twins.shaken(scope, scaled, noise, Twins.SHAKE);
      family.add(best.undo(Qr.of(scope, member.matrix()).solver()));
    }
    return Optional.of(family);
  }

  private static double condition(Scope parent, Scaling scaling) {
    try (Scope scope = parent.nested()) {
      Operand scaled = scaling.apply(scope);
      Dense probes = Probes.of(scope, scaled.matrix().rows());
      Qr.of(scope, scaled.matrix()).solver().solveInPlace(scope, probes);
      double condition = scaled.norm() * Probes.norm(scope, probes);
      return Double.isNaN(condition) ? Double.POSITIVE_INFINITY : condition;
    }
  }

  private static Optional<Analysis> certify(
      Scope scope, Pair pair, List<Solver> a1, List<Solver> w1) {
    List<Core> family =
        IntStream.range(0, a1.size())
            .mapToObj(
                i -> new Core(pair.rows(), Basis.IDENTITY, Basis.IDENTITY, a1.get(i), w1.get(i)))
            .toList();
    double estimate = Twins.ofCoreEp(scope, family, pair.columns());
    return estimate < Certificate.LARGEST_ESTIMATE
        ? Optional.of(
            new Analysis(
                family.get(0),
                Ranks.full(pair),
                Trust.of(estimate),
                any -> family.subList(1, family.size())))
        : Optional.empty();
  }
}
