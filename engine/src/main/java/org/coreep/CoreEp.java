package org.coreep;

import org.coreep.internal.staircase.Analysis;
import org.coreep.internal.staircase.Analyzer;

/**
 * The W-weighted core-EP inverse in one call.
 *
 * <p>For an m×n matrix A and an n×m weight W, let k be the larger of ind(AW) and ind(WA). The
 * inverse is the one m×n matrix X with
 *
 * <pre>X W (AW)^(k+1) = (AW)^k,   A W X W X = X,   (W A W X)* = W A W X</pre>
 *
 * <p>(Gao, Chen and Patrício, equation 2.1). Without a weight, W is the identity and X is the
 * core-EP inverse of a square A.
 *
 * <pre>{@code
 * Inverse x = CoreEp.inverse(Matrix.ofRows(a), Matrix.ofRows(w));
 * double[][] rows = x.matrix().toRows();
 * double error = x.report().errorEstimate();
 * }</pre>
 *
 * <p>Any number of threads may call these methods; at most one per core computes at a time. Each
 * call frees its native memory before it returns, and prints nothing. Each throws {@link
 * IllegalArgumentException} for shapes that do not fit, an entry that is not finite, or a problem
 * or result too large to represent, and {@link org.coreep.nativeconfig.NativeLoadException} if
 * OpenBLAS cannot be loaded.
 */
public final class CoreEp {
  private CoreEp() {}

  /**
   * {@return the core-EP inverse of a square matrix}
   *
   * @param a the matrix
   * @throws DoubtfulResultException if the error estimate is above 1e-3
   */
  public static Inverse inverse(Matrix a) {
    return inverse(a, Options.defaults());
  }

  /**
   * {@return the core-EP inverse of a square matrix}
   *
   * @param a the matrix
   * @param options the tolerance and the largest error
   * @throws DoubtfulResultException if the error estimate is above the largest error
   */
  public static Inverse inverse(Matrix a, Options options) {
    return inverse(Input.of(a), options);
  }

  /**
   * {@return the W-weighted core-EP inverse of A}
   *
   * @param a an m×n matrix
   * @param w an n×m weight
   * @throws DoubtfulResultException if the error estimate is above 1e-3
   */
  public static Inverse inverse(Matrix a, Matrix w) {
    return inverse(a, w, Options.defaults());
  }

  /**
   * {@return the W-weighted core-EP inverse of A}
   *
   * @param a an m×n matrix
   * @param w an n×m weight
   * @param options the tolerance and the largest error
   * @throws DoubtfulResultException if the error estimate is above the largest error
   */
  public static Inverse inverse(Matrix a, Matrix w, Options options) {
    return inverse(Input.of(a, w), options);
  }

  private static Inverse inverse(Input input, Options options) {
    return input.compute(
        (scope, pair) -> {
          Analysis analysis = Analyzer.analyze(scope, pair, options.tolerance());
          return Output.of(
              analysis.core().inverse(scope),
              pair.resultExponent(),
              input.field(),
              analysis,
              options.maxError());
        });
  }

  /**
   * {@return the index of a square matrix and the ranks of its powers}
   *
   * @param a the matrix
   * @throws DoubtfulStructureException if a rank decision stays open
   */
  public static Structure structure(Matrix a) {
    return structure(a, Options.defaults());
  }

  /**
   * {@return the index of a square matrix and the ranks of its powers}
   *
   * @param a the matrix
   * @param options the tolerance; the largest error plays no part
   * @throws DoubtfulStructureException if a rank decision stays open
   */
  public static Structure structure(Matrix a, Options options) {
    return structure(Input.of(a), options);
  }

  /**
   * {@return the indices of AW and WA and the ranks of their powers}
   *
   * @param a an m×n matrix
   * @param w an n×m weight
   * @throws DoubtfulStructureException if a rank decision stays open
   */
  public static Structure structure(Matrix a, Matrix w) {
    return structure(a, w, Options.defaults());
  }

  /**
   * {@return the indices of AW and WA and the ranks of their powers}
   *
   * @param a an m×n matrix
   * @param w an n×m weight
   * @param options the tolerance; the largest error plays no part
   * @throws DoubtfulStructureException if a rank decision stays open
   */
  public static Structure structure(Matrix a, Matrix w, Options options) {
    return structure(Input.of(a, w), options);
  }

  private static Structure structure(Input input, Options options) {
    return input.compute(
        (scope, pair) -> {
          Analysis analysis = Analyzer.analyze(scope, pair, options.tolerance());
          Structure structure = new Structure(analysis);
          if (analysis.undecided()) {
            throw new DoubtfulStructureException(analysis.cause().get(), structure);
          }
          return structure;
        });
  }
}
