package org.coreep.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.coreep.CoreEp;
import org.coreep.DoubtfulResultException;
import org.coreep.Inverse;
import org.coreep.Matrix;
import org.coreep.Options;
import org.coreep.Problem;
import org.coreep.Report;
import org.coreep.Structure;

/**
 * A problem whose answer is known without the engine.
 *
 * @param w the weight, or null
 */
public record Case(Matrix a, Matrix w, Matrix x, List<Integer> ranksAW, List<Integer> ranksWA) {
  public Problem problem() {
    return w == null ? Problem.of(a) : Problem.of(a, w);
  }

  public Problem problem(Options options) {
    return problem().withOptions(options);
  }

  public Inverse solve() {
    return w == null ? CoreEp.inverse(a) : CoreEp.inverse(a, w);
  }

  public Structure structure() {
    return w == null ? CoreEp.structure(a) : CoreEp.structure(a, w);
  }

  public int rank() {
    return ranksWA.get(ranksWA.size() - 1);
  }

  /** The structure must be the true one, and the error within both the estimate and the limit. */
  public void assertSolvedWithin(double limit) {
    assertThat(assertHonest(solve())).as("error").isLessThan(limit);
  }

  /** Returns whether the engine answered. If it did, the answer must be honest. */
  public boolean assertRightOrFlagged() {
    try {
      assertHonest(solve());
      return true;
    } catch (DoubtfulResultException flagged) {
      assertThat(flagged.result().report().errorEstimate()).isFinite().isGreaterThan(1e-3);
      return false;
    }
  }

  /** Returns the error. */
  public double assertHonest(Inverse inverse) {
    Report report = inverse.report();
    assertThat(report.structure().ranksAW()).as("ranks of AW").isEqualTo(ranksAW);
    assertThat(report.structure().ranksWA()).as("ranks of WA").isEqualTo(ranksWA);
    assertThat(List.of(report.indexAW(), report.indexWA(), report.index(), report.rank()))
        .containsExactly(
            ranksAW.size() - 1,
            ranksWA.size() - 1,
            Math.max(ranksAW.size(), ranksWA.size()) - 1,
            rank());
    double error = Grids.error(inverse.matrix(), x);
    assertThat(error).as("error against its estimate").isLessThanOrEqualTo(report.errorEstimate());
    return error;
  }
}
