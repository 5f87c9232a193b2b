package org.coreep.internal.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class AllocatorTest {
  private static final long MIB = 1 << 20;

  private final Allocator allocator = new Allocator(3 * MIB);

  @Test
  void reusesOnlyAnAllocationThatFitsClosely() {
    Allocator.Allocation first = allocator.take(MIB);
    allocator.give(first);
    assertThat(allocator.take(MIB + 1)).isNotSameAs(first);
    assertThat(allocator.take(MIB / 2)).isNotSameAs(first);
    assertThat(allocator.take(MIB - 100)).isSameAs(first);
    assertThat(allocator.cachedBytes()).isZero();
  }

  @Test
  void keepsTheNewestWithinItsLimit() {
    List<Allocator.Allocation> taken =
        LongStream.of(2, 1, 1, 4).mapToObj(size -> allocator.take(size * MIB)).toList();
    taken.forEach(allocator::give);
    assertThat(allocator.cachedBytes()).isEqualTo(2 * MIB);
    assertThat(allocator.take(MIB)).isSameAs(taken.get(2));
  }
}
