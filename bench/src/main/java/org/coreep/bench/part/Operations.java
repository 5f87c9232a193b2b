package org.coreep.bench.part;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coreep.bench.work.Input;
import org.coreep.bench.work.Native;
import org.coreep.bench.work.Operands;
import org.coreep.bench.work.Shape;
import org.coreep.internal.formula.Terms;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Supervisor;

/** The products and pseudoinverses of a formula, in no particular order. */
record Operations(List<Product> products, List<Shape> pinvs) {
  /** The paper's M(rows, inner, columns). */
  record Product(int rows, int inner, int columns) {
    long multiplyAdds() {
      return (long) rows * inner * columns;
    }

    @Override
    public String toString() {
      return "M(" + rows + "," + inner + "," + columns + ")";
    }
  }

  Operations {
    products = products.stream().sorted(Comparator.comparing(Product::toString)).toList();
    pinvs = pinvs.stream().sorted(Comparator.comparing(Shape::toString)).toList();
  }

  /** What the engine's code for a formula really calls. */
  static Operations observed(Formula formula, Input input, int l) {
    Operands operands = input.operands();
    Recorder recorder = new Recorder();
    Native.compute(
        input.field(),
        recorder,
        scope -> {
          Dense a = Native.load(scope.arena(), operands.a());
          Dense w = Native.load(scope.arena(), operands.w());
          return formula.evaluate(new Terms(scope, a, w, l, Integer.MAX_VALUE));
        });
    return new Operations(recorder.products, recorder.pinvs);
  }

  Operations plus(int count, Product product) {
    return new Operations(
        Stream.concat(products.stream(), Collections.nCopies(count, product).stream()).toList(),
        pinvs);
  }

  long multiplyAdds() {
    return products.stream().mapToLong(Product::multiplyAdds).sum();
  }

  /** Such as "2 M(3,3,3) + M(3,5,3)". */
  static String sum(List<?> terms) {
    return terms.stream()
        .collect(
            Collectors.groupingBy(Function.identity(), LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(term -> (term.getValue() == 1 ? "" : term.getValue() + " ") + term.getKey())
        .collect(Collectors.joining(" + "));
  }

  /** A pseudoinverse is a gesdd and the gemm after it, which forms V Σ⁻¹ U*. */
  private static final class Recorder implements Supervisor {
    final List<Product> products = new ArrayList<>();
    final List<Shape> pinvs = new ArrayList<>();
    private boolean inPinv;

    @Override
    public void observe(String routine, Dense... operands) {
      if (routine.equals("gesdd")) {
        pinvs.add(new Shape(operands[0].rows(), operands[0].columns()));
        inPinv = true;
      } else if (routine.equals("gemm")) {
        if (!inPinv) {
          products.add(
              new Product(operands[2].rows(), operands[0].columns(), operands[2].columns()));
        }
        inPinv = false;
      }
    }
  }
}
