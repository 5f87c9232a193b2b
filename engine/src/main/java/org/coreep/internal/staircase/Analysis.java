package org.coreep.internal.staircase;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coreep.internal.dense.Scaled;
import org.coreep.internal.dense.Scope;

/**
 * All that is known of a pair before X is formed.
 *
 * @param trust that of the core-EP inverse
 * @param twins gives the cores of the pair's twins, which a fast route makes only on request
 */
public record Analysis(Core core, Ranks ranks, Trust trust, Function<Scope, List<Core>> twins) {
  /** X itself. */
  public Estimated coreEp(Scope scope, Pair pair) {
    scope.step("forming the inverse");
    return new Estimated(
        new Scaled(core.coreEp().matrix(scope), pair.resultExponent()), core.rank(), ranks, trust);
  }

  /** The core, then those of its twins. */
  public List<Core> withTwins(Scope scope) {
    return Stream.concat(Stream.of(core), twins.apply(scope).stream()).toList();
  }
}
