package org.coreep.internal.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;

class ArenaTest {
  @Test
  void freesNestedArenasWithTheirParentOrBefore() {
    long before = Block.liveBytes();
    try (Arena parent = new Arena()) {
      parent.doubles(1);
      parent.nested().nested().doubles(10);
      try (Arena child = parent.nested()) {
        child.doubles(100);
        assertThat(Block.liveBytes() - before).isEqualTo(111 * Double.BYTES);
      }
      assertThat(Block.liveBytes() - before).isEqualTo(11 * Double.BYTES);
    }
    assertThat(Block.liveBytes()).isEqualTo(before);
  }

  @Test
  void refusesUseAfterCloseAndIgnoresASecondClose() {
    long before = Block.liveBytes();
    Arena arena = new Arena();
    Block block = arena.doubles(4);
    block.set(3, 1.5);
    assertThat(block.get(3)).isEqualTo(1.5);
    arena.close();
    arena.close();
    assertThat(Block.liveBytes()).isEqualTo(before);
    assertThatIllegalStateException().isThrownBy(() -> block.get(3));
    assertThatIllegalStateException().isThrownBy(() -> block.doubles(0));
    assertThatIllegalStateException().isThrownBy(() -> arena.doubles(1));
  }

  @Test
  void refusesAnIndexPastTheEnd() {
    try (Arena arena = new Arena()) {
      Block block = arena.doubles(4);
      assertThatExceptionOfType(IndexOutOfBoundsException.class).isThrownBy(() -> block.set(4, 1));
    }
  }

  /** Only the pages that are touched become resident. */
  @Test
  void copiesAcrossTheEdgeOfAWindow() {
    long edge = 1 << 27;
    try (Arena arena = new Arena()) {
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
    long before = Block.liveBytes();
    try (Arena arena = new Arena()) {
      assertThatExceptionOfType(OutOfMemoryError.class).isThrownBy(() -> arena.doubles(1L << 58));
    }
    assertThat(Block.liveBytes()).isEqualTo(before);
  }
}
