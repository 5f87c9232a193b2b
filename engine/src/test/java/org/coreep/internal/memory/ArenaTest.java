package org.coreep.internal.memory;

import static java.util.concurrent.CompletableFuture.supplyAsync;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;

class ArenaTest {
  private final Budget budget = Budget.unlimited();

  @Test
  void freesNestedArenasWithTheirParentOrBefore() {
    try (Arena parent = new Arena(budget)) {
      parent.exactly(1);
      parent.nested().nested().exactly(10);
      try (Arena child = parent.nested()) {
        child.exactly(100);
        assertThat(budget.inUse()).isEqualTo(111 * Double.BYTES);
      }
      assertThat(budget.inUse()).isEqualTo(11 * Double.BYTES);
    }
    assertThat(budget.inUse()).isZero();
  }

  @Test
  void nestedArenasMayCloseInAnyOrder() {
    try (Arena parent = new Arena(budget)) {
      parent.nested().exactly(1);
      Arena middle = parent.nested();
      middle.exactly(10);
      parent.nested().exactly(100);
      middle.close();
      assertThat(budget.inUse()).isEqualTo(101 * Double.BYTES);
    }
    assertThat(budget.inUse()).isZero();
  }

  @Test
  void aThreadGetsBackItsOwnSmallRegionAndAnyLargeOne() throws Exception {
    Budget caching = new Budget(Long.MAX_VALUE, Long.MAX_VALUE, () -> {});
    LongUnaryOperator addressOf =
        count -> {
          try (Arena arena = new Arena(caching)) {
            return arena.doubles(count).doubles(0).address();
          }
        };
    long small = addressOf.applyAsLong(1000);
    long large = addressOf.applyAsLong(1_000_000);

    assertThat(supplyAsync(() -> addressOf.applyAsLong(1000)).get()).isNotEqualTo(small);
    assertThat(supplyAsync(() -> addressOf.applyAsLong(1_000_000)).get()).isEqualTo(large);
    assertThat(addressOf.applyAsLong(1000)).isEqualTo(small);
    caching.close();
  }

  @Test
  void refusesUseAfterCloseAndIgnoresASecondClose() {
    Arena arena = new Arena(budget);
    Block block = arena.doubles(4);
    block.set(3, 1.5);
    assertThat(block.get(3)).isEqualTo(1.5);
    arena.close();
    arena.close();
    assertThat(budget.inUse()).isZero();
    assertThatIllegalStateException().isThrownBy(() -> block.get(3));
    assertThatIllegalStateException().isThrownBy(() -> block.doubles(0));
    assertThatIllegalStateException().isThrownBy(() -> arena.doubles(1));
  }

  @Test
  void refusesAnIndexPastTheEnd() {
    try (Arena arena = new Arena(budget)) {
      Block block = arena.doubles(4);
      assertThatExceptionOfType(IndexOutOfBoundsException.class).isThrownBy(() -> block.set(4, 1));
    }
  }

  /** Only the pages that are touched become resident. */
  @Test
  void copiesAcrossTheEdgeOfAWindow() {
    long edge = 1 << 27;
    try (Arena arena = new Arena(budget)) {
      Block block = arena.doubles(edge + 2);
      block.write(edge - 2, new double[] {0, 1, 2, 3, 4}, 1, 4);
      double[] back = new double[3];
      block.read(edge - 1, back, 0, 3);
      assertThat(back).containsExactly(2, 3, 4);
      assertThat(block.doubles(edge).get(1)).isEqualTo(4);
    }
  }

  @Test
  void reportsAFailedAllocationAndLosesNothing() {
    try (Arena arena = new Arena(budget)) {
      assertThatExceptionOfType(OutOfMemoryError.class).isThrownBy(() -> arena.doubles(1L << 58));
    }
    assertThat(budget.inUse()).isZero();
  }

  @Test
  void aTransferredBlockOutlivesItsFirstArena() {
    Budget unlimited = Budget.unlimited();
    try (Arena outer = new Arena(unlimited)) {
      Arena inner = outer.nested();
      Arena deepest = inner.nested();
      deepest.doubles(16);
      Block kept = deepest.doubles(16);
      deepest.doubles(16);
      kept.set(0, 7);
      assertThat(inner.transfer(kept, outer)).isTrue();
      assertThat(inner.transfer(kept, outer)).isFalse();
      inner.close();
      assertThat(kept.get(0)).isEqualTo(7);
      assertThat(unlimited.inUse()).isEqualTo(16L * Double.BYTES);
    }
    assertThat(unlimited.inUse()).isZero();
  }
}
