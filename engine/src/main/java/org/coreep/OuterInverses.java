package org.coreep;

import java.util.List;
import java.util.stream.Stream;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.family.Nonexistent;
import org.coreep.internal.family.OuterInverse;
import org.coreep.internal.family.Subspace;
import org.coreep.internal.staircase.Estimated;
import org.coreep.internal.staircase.Operand;

/** The three names of the outer inverse with a given range and null space. */
final class OuterInverses {
  /** Finds one of the two spaces. */
  private interface Space {
    Subspace find(Scope scope);
  }

  private final Resources resources;
  private final Matrix a;
  private final Options options;

  OuterInverses(Resources resources, Problem problem) {
    options = problem.options();
    if (problem.w() != null
        || options.kind() != Kind.CORE_EP
        || options.method() != Method.STAIRCASE) {
      throw new IllegalArgumentException("an outer inverse takes no weight, kind or method");
    }
    options.requireConsistent(false);
    this.resources = resources;
    a = problem.a();
  }

  Inverse withSpaces(Matrix range, Matrix nullSpace) {
    require("the range", range.rows(), a.columns(), "rows", range);
    require("the null space", nullSpace.rows(), a.rows(), "rows", nullSpace);
    Space s = columns("S", nullSpace);
    return compute(
        "outer inverse",
        List.of(range, nullSpace),
        columns("T", range),
        scope -> s.find(scope).complement(scope));
  }

  Inverse along(Matrix d) {
    if (d.rows() != a.columns() || d.columns() != a.rows()) {
      throw new IllegalArgumentException(
          "A is "
              + a.shape()
              + ", so D must be "
              + a.columns()
              + "x"
              + a.rows()
              + d.misfit(a.columns(), a.rows()));
    }
    return compute("inverse along D", List.of(d), columns("D", d), rows("D", d));
  }

  Inverse between(Matrix b, Matrix c) {
    require("B", b.rows(), a.columns(), "rows", b);
    require("C", c.columns(), a.rows(), "columns", c);
    return compute("(B,C)-inverse", List.of(b, c), columns("B", b), rows("C", c));
  }

  private Space columns(String name, Matrix matrix) {
    return scope ->
        Subspace.range(scope, name, Input.load(scope, name, matrix), options.tolerance());
  }

  private Space rows(String name, Matrix matrix) {
    return scope ->
        Subspace.range(
            scope, name, scope.adjoint(Input.load(scope, name, matrix)), options.tolerance());
  }

  private Inverse compute(String title, List<Matrix> others, Space range, Space rowSpace) {
    List<Matrix> all = Stream.concat(Stream.of(a), others.stream()).toList();
    Field field = Field.common(all);
    try {
      return new Call(resources, options)
          .reading(all)
          .writing(null, /* rows= */ a.columns(), /* columns= */ a.rows(), field)
          .run(
              field,
              scope -> {
                Operand operand = Operand.of(scope, Input.load(scope, "A", a));
                scope.step("finding the " + title);
                Estimated x =
                    OuterInverse.of(
                        scope,
                        operand,
                        range.find(scope),
                        rowSpace.find(scope),
                        options.tolerance());
                return new Output(scope, field, null, options.maxError()).inverse(x);
              });
    } catch (Nonexistent e) {
      throw new NoSuchInverseException(title, String.valueOf(e.getMessage()));
    }
  }

  private void require(String name, int actual, int needed, String lines, Matrix matrix) {
    if (actual != needed) {
      throw new IllegalArgumentException(
          "A is "
              + a.shape()
              + ", so "
              + name
              + " must have "
              + needed
              + " "
              + lines
              + ", but it is "
              + matrix.shape());
    }
  }
}
