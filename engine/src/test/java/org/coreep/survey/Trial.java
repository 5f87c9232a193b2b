package org.coreep.survey;

import java.util.List;
import org.coreep.Engine;
import org.coreep.Kind;
import org.coreep.Options;
import org.coreep.testing.Case;
import org.coreep.testing.Question;

/**
 * A question, and what its answer is held to.
 *
 * @param name its row within the family's, or empty if the family has one row
 * @param sequences the ranks of the powers of AW and of WA; the Moore-Penrose inverse ignores them
 * @param attainable the error to expect of a stable method, or {@link #UNKNOWN}
 * @param slack how far the truth itself is open, which the estimate need not cover
 */
record Trial(
    String name,
    Question question,
    List<List<Integer>> sequences,
    double attainable,
    double slack) {
  static final double UNKNOWN = Double.NaN;

  /** The x of the case must be its inverse of this kind. */
  static Trial of(Case known, Kind kind, double attainable) {
    return of(known, Options.defaults().withKind(kind), attainable, 0);
  }

  static Trial of(Case known, Options options, double attainable, double slack) {
    Question question =
        new Question(
            options.kind().label() + " of " + known.a() + (known.w() == null ? "" : ", weighted"),
            () -> Engine.shared().inverse(known.problem(options)),
            known.x(),
            known.rank());
    return new Trial("", question, List.of(known.ranksAW(), known.ranksWA()), attainable, slack);
  }

  Trial named(String row) {
    return new Trial(row, question, sequences, attainable, slack);
  }
}
