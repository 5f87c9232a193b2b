package org.coreep.internal.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coreep.internal.lapack.Dense;

/**
 * The matrix L M R*, of the given rank, where M is the product of inverses. They are applied one at
 * a time, in the order of the list: their product could be far worse conditioned than the problem.
 */
public record Factored(int rank, Basis left, List<Solver> middle, Basis right) {
  public static Factored of(int rank, Basis left, Basis right, Solver... middle) {
    List<Solver> solvers = new ArrayList<>(Arrays.asList(middle));
    solvers.removeIf(Solver.IDENTITY::equals);
    return new Factored(rank, left, solvers, right);
  }

  /** The matrix itself. */
  public Dense matrix(Scope scope) {
    // An explicit inverse is faster, but only solves keep the errors of several factors small.
    Dense m =
        middle.size() == 1
            ? middle.get(0).inverse(scope, rank)
            : solved(scope, scope.identity(rank));
    return left.expandColumns(scope, right.expandRows(scope, m));
  }

  /** The product with B, without forming the matrix. */
  public Dense times(Scope scope, Dense b) {
    return left.expandColumns(scope, solved(scope, scope.copy(right.reduceColumns(scope, b))));
  }

  private Dense solved(Scope scope, Dense y) {
    middle.forEach(solver -> solver.solveInPlace(scope, y));
    return y;
  }
}
