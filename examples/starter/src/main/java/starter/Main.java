package starter;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.coreep.CoreEp;
import org.coreep.Inverse;
import org.coreep.Matrix;

/** Prints a weighted core-EP inverse as CSV, and its report on standard error. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    double[][] a = {{-1, 1, 0, 1}, {-1, 2, -1, 2}, {-1, 2, 1, 2}};
    double[][] w = {{-1, 0, 0}, {0, 1, 1}, {1, 0, 0}, {2, 0, -1}};

    Inverse x = CoreEp.inverse(Matrix.ofRows(a), Matrix.ofRows(w));

    for (double[] row : x.matrix().toRows()) {
      System.out.println(
          Arrays.stream(row).mapToObj(Double::toString).collect(Collectors.joining(",")));
    }
    System.err.println(x.report());
  }
}
