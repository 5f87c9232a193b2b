package org.coreep.bench.part;

import java.util.Arrays;
import java.util.List;
import org.coreep.Field;
import org.coreep.bench.timing.Effort;
import org.coreep.bench.work.Shape;

/**
 * What the user asked for. Each part has sizes and powers of its own for each mode.
 *
 * @param chosenSizes empty to leave them to each part; likewise the powers
 * @param order the size of the matrices whose index varies
 * @param zeros how many of their eigenvalues are zero
 * @param seed what the problems of the map are drawn from
 */
public record Plan(
    Mode mode,
    Field field,
    int threads,
    List<Shape> chosenSizes,
    List<Integer> chosenPowers,
    int order,
    int zeros,
    List<Integer> indices,
    long seed) {

  /** How much to measure. */
  public enum Mode {
    TINY,
    QUICK,
    FULL;

    public <T> T pick(T tiny, T quick, T full) {
      return this == TINY ? tiny : this == QUICK ? quick : full;
    }
  }

  public Effort effort() {
    return mode.pick(Effort.TINY, Effort.QUICK, Effort.FULL);
  }

  /** The user's sizes, or those listed for the mode. */
  List<Shape> sizes(String tiny, String quick, String full) {
    return chosenSizes.isEmpty()
        ? Arrays.stream(mode.pick(tiny, quick, full).split(" ")).map(Shape::parse).toList()
        : chosenSizes;
  }

  List<Integer> powers(Integer... otherwise) {
    return chosenPowers.isEmpty() ? List.of(otherwise) : chosenPowers;
  }
}
