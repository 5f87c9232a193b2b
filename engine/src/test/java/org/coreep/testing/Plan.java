package org.coreep.testing;

import static org.coreep.testing.Grids.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coreep.Field;
import org.ejml.simple.SimpleMatrix;

/**
 * A structure to plant: A = U [A₁ ∗; 0 A₂] V* and W = V [W₁ ∗; 0 W₂] U*, with a nonsingular core
 * and a nilpotent pair (A₂, W₂). Then X = U [(W₁A₁W₁)⁻¹ 0; 0 0] V*.
 *
 * @param core the size of A₁
 * @param condition that of A₁; W₁ has condition 2
 * @param chains each is a run of basis vectors, named by the matrix that maps a vector to the next
 *     and the last to zero. "AWA" adds two columns and a row to A; "AAA" is a Jordan block, for a
 *     problem without a weight
 */
public record Plan(Field field, boolean weighted, int core, double condition, List<String> chains) {
  private static final double WEIGHT_CONDITION = 2;

  private record Invertible(SimpleMatrix matrix, SimpleMatrix inverse) {}

  public static Plan weighted(Field field, int core, double condition, String... chains) {
    return new Plan(field, true, core, condition, List.of(chains));
  }

  public static Plan unweighted(Field field, int core, double condition, int... blocks) {
    return new Plan(
        field, false, core, condition, IntStream.of(blocks).mapToObj("A"::repeat).toList());
  }

  /** Up to three chains, each for an index of at most {@code mostIndex}. */
  public static Plan random(Random random, int core, double condition, int mostIndex) {
    Field field = random.nextBoolean() ? Field.REAL : Field.COMPLEX;
    int count = random.nextInt(4);
    if (random.nextBoolean()) {
      return unweighted(field, core, condition, random.ints(count, 1, mostIndex + 1).toArray());
    }
    String[] chains = new String[count];
    Arrays.setAll(
        chains,
        i ->
            (random.nextBoolean() ? "AW" : "WA")
                .repeat(mostIndex)
                .substring(random.nextInt(2 * mostIndex)));
    return weighted(field, core, condition, chains);
  }

  /** The error to expect of a stable method: each power multiplies it by the core's condition. */
  public double attainable() {
    double growth = condition * (weighted ? WEIGHT_CONDITION : 1);
    return Grids.EPS * (1 + size('A') + size('W')) * Math.pow(growth, index() + 1);
  }

  public Case plant(long seed) {
    return build(seed).asCase();
  }

  /** The same problem as {@link #plant}, with all that is known of it. */
  public Planted build(long seed) {
    Random random = new Random(seed);
    int n = size('A');
    int m = weighted ? size('W') : n;
    SimpleMatrix u = Grids.unitary(random, m, field);
    SimpleMatrix v = weighted ? Grids.unitary(random, n, field) : u;
    Invertible a1 = invertible(random, condition);
    Planted.Block a = new Planted.Block(triangular(random, a1.matrix(), 'A'), a1.inverse());
    if (!weighted) {
      return new Planted(this, u, v, a, null);
    }
    Invertible w1 = invertible(random, WEIGHT_CONDITION);
    return new Planted(
        this, u, v, a, new Planted.Block(triangular(random, w1.matrix(), 'W'), w1.inverse()));
  }

  /** The larger of the two indices. */
  public int index() {
    return Math.max(ranks('A').size(), ranks('W').size()) - 1;
  }

  private Invertible invertible(Random random, double spread) {
    double[] values = new double[core];
    Arrays.setAll(values, i -> Math.pow(spread, -i / Math.max(1.0, core - 1)));
    SimpleMatrix p = Grids.unitary(random, core, field);
    SimpleMatrix q = Grids.unitary(random, core, field);
    SimpleMatrix reciprocals = Grids.diagonal(Arrays.stream(values).map(x -> 1 / x).toArray());
    return new Invertible(
        product(p, Grids.diagonal(values), q.transposeConjugate()),
        product(q, reciprocals, p.transposeConjugate()));
  }

  /** The named matrix in the bases U and V, with the given core. */
  public SimpleMatrix triangular(Random random, SimpleMatrix top, char name) {
    int rows = size(weighted && name == 'A' ? 'W' : 'A');
    int columns = size(name);
    SimpleMatrix block = Grids.zeros(rows, columns);
    Grids.place(top, block, 0, 0);
    SimpleMatrix coupling = Grids.gaussian(random, core, columns - core, field);
    Grids.place(coupling.scale(0.5 / Math.sqrt(rows + columns)), block, 0, core);
    String all = String.join(" ", chains) + " ";
    for (int at = 0; at < all.length(); at++) {
      if (all.charAt(at) == name && all.charAt(at + 1) != ' ') {
        block.set(coordinate(all, at + 1), coordinate(all, at), random.nextDouble(0.5, 1), 0);
      }
    }
    return block;
  }

  /** The number of a chain's vector within its space. */
  private int coordinate(String all, int at) {
    return core + (int) all.chars().limit(at).filter(name -> name == all.charAt(at)).count();
  }

  /** The columns of the named matrix. */
  private int size(char name) {
    return survivors(name, 0);
  }

  /** The ranks of the powers of WA for 'A', and of AW for 'W'. */
  public List<Integer> ranks(char name) {
    List<Integer> ranks = new ArrayList<>(List.of(size(name)));
    while (ranks.get(ranks.size() - 1) > core) {
      ranks.add(survivors(name, ranks.size() * (weighted ? 2 : 1)));
    }
    return ranks;
  }

  private int survivors(char name, int steps) {
    return core
        + chains.stream()
            .mapToInt(
                chain ->
                    (int)
                        chain
                            .chars()
                            .limit(Math.max(0, chain.length() - steps))
                            .filter(c -> c == name)
                            .count())
            .sum();
  }
}
