package org.coreep.internal.staircase;

import java.util.ArrayList;
import java.util.List;
import org.coreep.internal.dense.Factored;
import org.coreep.internal.dense.Noise;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.SpectralNorm;
import org.coreep.internal.lapack.Dense;

/** Copies of the input with slightly more noise than rounding gives. What they share is real. */
public final class Twins {
  /** The usual size of the noise, relative to each matrix's 2-norm. */
  public static final double SHAKE = 64 * Math.ulp(1.0);

  /** With one twin, about one problem in 500 has a noise value that happens to look steady. */
  public static final int COUNT = 3;

  /** Three twins can all come out too quiet to convict a noise value; this many hardly can. */
  static final int SECOND_OPINION = 12;

  public static final double LEAST_ERROR = 8 * Math.ulp(1.0);

  private Twins() {}

  /** The pair itself, followed by its twins. */
  public static List<Pair> family(Scope scope, Pair pair, int count, double shake) {
    Noise noise = new Noise();
    List<Pair> family = new ArrayList<>(List.of(pair));
    for (int i = 0; i < count; i++) {
      family.add(pair.map(operand -> shaken(scope, operand, noise, shake)));
    }
    return family;
  }

  public static Operand shaken(Scope scope, Operand operand, Noise noise, double shake) {
    if (operand.norm() == 0) {
      return operand;
    }
    Dense twin = scope.copy(operand.matrix());
    try (Scope work = scope.nested()) {
      Dense direction = noise.next(work, twin.rows(), twin.columns());
      work.blas()
          .axpy(shake * operand.norm() / SpectralNorm.estimate(work, direction), direction, twin);
    }
    return new Operand(twin, twin, 0, operand.norm());
  }

  /**
   * The largest relative distance from the first of some matrices to another, measured on probes.
   */
  public static double errorEstimate(Scope parent, List<Factored> family, int columns) {
    return parent.briefly(scope -> errorEstimate(scope, family, Probes.of(scope, columns)));
  }

  /** The same for their products with B. It is NaN if one is not finite. */
  public static double errorEstimate(Scope parent, List<Factored> family, Dense b) {
    if (family.get(0).rank() == 0) {
      return 0;
    }
    try (Scope scope = parent.nested()) {
      Dense x = family.get(0).times(scope, b);
      double distance = 0;
      for (Factored twin : family.subList(1, family.size())) {
        distance = Math.max(distance, scope.briefly(work -> work.distance(twin.times(work, b), x)));
      }
      return estimate(distance, x.rows(), b.rows(), family.get(0).rank());
    }
  }

  /**
   * The error estimate for an m×n result whose twin is this far away. A twin's noise is spread over
   * all entries, while rounding in a core is not. So a core much smaller than its matrix gets too
   * little of it, and the distance is scaled up to that of 8 eps in the core.
   */
  public static double estimate(double distance, int rows, int columns, int rank) {
    double thinning = (Math.sqrt(rows) + Math.sqrt(columns)) / (8 * Math.sqrt(rank));
    return Math.max(LEAST_ERROR, distance * Math.max(1, thinning));
  }

  static double ofCoreEp(Scope scope, List<Core> family, int columns) {
    return errorEstimate(scope, family.stream().map(Core::coreEp).toList(), columns);
  }
}
