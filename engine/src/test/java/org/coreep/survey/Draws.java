package org.coreep.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.coreep.Field;
import org.coreep.Kind;
import org.coreep.testing.Plan;

/** Random choices that several families make. */
final class Draws {
  private Draws() {}

  /** Evenly on a logarithmic scale. */
  static double between(Random random, double least, double most) {
    return Math.pow(10, random.nextDouble(Math.log10(least), Math.log10(most)));
  }

  static Field field(Random random) {
    return random.nextBoolean() ? Field.REAL : Field.COMPLEX;
  }

  /** Mostly the core-EP inverse, and any other kind with an index that the plan has. */
  static Kind kind(Random random, Plan plan) {
    boolean drazin = random.nextInt(4) == 0;
    if (!plan.weighted() && plan.index() <= 1 && random.nextBoolean()) {
      return drazin ? Kind.GROUP : Kind.CORE;
    }
    return drazin ? Kind.DRAZIN : Kind.CORE_EP;
  }

  /** Chains that fill an A of this shape around its core. Without a weight it must be square. */
  static List<String> chains(Random random, boolean weighted, int rows, int columns, int core) {
    int longest = random.nextInt(1, weighted ? 8 : 5);
    double shareOfLong = random.nextBoolean() ? 1 : 0.1;
    List<String> chains = new ArrayList<>();
    int[] left = {columns - core, weighted ? rows - core : 0};
    while (left[0] + left[1] > 0) {
      int length = random.nextDouble() < shareOfLong ? random.nextInt(1, longest + 1) : 1;
      int side = random.nextInt(left[0] + left[1]) < left[0] ? 0 : 1;
      StringBuilder chain = new StringBuilder();
      while (chain.length() < length && left[side] > 0) {
        chain.append("AW".charAt(side));
        left[side]--;
        side = weighted ? 1 - side : side;
      }
      chains.add(chain.toString());
    }
    return chains;
  }
}
