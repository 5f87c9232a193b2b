package org.coreep.internal.staircase;

import java.util.ArrayList;
import java.util.List;
import org.coreep.internal.dense.Entrywise;
import org.coreep.internal.dense.Noise;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.SpectralNorm;
import org.coreep.internal.lapack.Dense;

/** Copies of the input with slightly more noise than rounding gives. What they share is real. */
final class Twins {
  /** The usual size of the noise, relative to each matrix's 2-norm. */
  static final double SHAKE = 64 * Math.ulp(1.0);

  /** With one twin, about one problem in 500 has a noise value that happens to look steady. */
  static final int COUNT = 3;

  /** Three twins can all come out too quiet to convict a noise value; this many hardly can. */
  static final int SECOND_OPINION = 12;

  private static final double LEAST_ERROR = 8 * Math.ulp(1.0);

  private Twins() {}

  /** The pair itself, followed by its twins. */
  static List<Pair> family(Scope scope, Pair pair, int count, double shake) {
    Noise noise = new Noise();
    List<Pair> family = new ArrayList<>(List.of(pair));
    for (int i = 0; i < count; i++) {
      family.add(pair.map(operand -> shaken(scope, operand, noise, shake)));
    }
    return family;
  }

  static Operand shaken(Scope scope, Operand operand, Noise noise, double shake) {
    if (operand.norm() == 0) {
      return operand;
    }
    Dense twin = scope.copy(operand.matrix());
    try (Scope work = scope.nested()) {
      Dense direction = noise.next(work, twin.rows(), twin.columns());
      Entrywise.add(
          twin, shake * operand.norm() / SpectralNorm.estimate(work, direction), direction);
    }
    return new Operand(twin, twin, 0, operand.norm());
  }

  /**
   * The largest relative distance from the first core's X to a twin's; NaN if one is not finite.
   */
  static double errorEstimate(Scope parent, List<Core> family, int columns) {
    if (family.get(0).rank() == 0) {
      return 0;
    }
    try (Scope scope = parent.nested()) {
      Dense probes = Probes.of(scope, columns);
      Dense x = family.get(0).times(scope, probes);
      double estimate = LEAST_ERROR;
      for (Core twin : family.subList(1, family.size())) {
        Dense difference = twin.times(scope, probes);
        Entrywise.add(difference, -1, x);
        estimate = Math.max(estimate, scope.norm(difference) / scope.norm(x));
      }
      return estimate;
    }
  }
}
