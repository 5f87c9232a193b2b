package org.coreep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.coreep.testing.Grids.real;
import static org.coreep.testing.Grids.realDiagonal;
import static org.coreep.testing.Grids.row;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Random;
import org.coreep.testing.Case;
import org.coreep.testing.Grids;
import org.coreep.testing.Honesty;
import org.coreep.testing.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Filling, reading and wrapping matrices outside the heap, and using them as targets. */
class NativeMatrixTest extends WithEngine {
  private static DoubleBuffer direct(double... entries) {
    return ByteBuffer.allocateDirect(entries.length * Double.BYTES)
        .order(ByteOrder.nativeOrder())
        .asDoubleBuffer()
        .put(0, entries);
  }

  @Test
  void startsAsZerosEvenInReusedMemory() {
    engine.copyOf(Grids.toMatrix(Grids.identity(40), Field.COMPLEX)).close();
    assertThat(engine.cachedMemory()).isPositive();
    try (NativeMatrix reused = engine.allocate(40, 40, Field.COMPLEX)) {
      assertThat(engine.cachedMemory()).isZero();
      assertThat(engine.memoryInUse()).isEqualTo(40 * 40 * 16);
      assertThat(reused.toColumnMajor()).containsOnly(0);
    }
  }

  @Test
  void fillsAndReadsBlocks() {
    try (NativeMatrix m = engine.allocate(3, 3, Field.COMPLEX)) {
      m.setBlock(1, 1, 1, 2, new double[] {1, 2, 3, 4});
      m.set(2, 2, 5, 6);
      double[] block = new double[4];
      m.getBlock(1, 2, 2, 1, block);
      assertThat(block).containsExactly(3, 4, 5, 6);
      assertThat(m.imaginaryPart()).isEqualTo(real(row(0, 0, 0), row(0, 2, 4), row(0, 0, 6)));
      assertThatExceptionOfType(IndexOutOfBoundsException.class)
          .isThrownBy(() -> m.setBlock(2, 0, 2, 1, block));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> m.setBlock(0, 0, 3, 1, block))
          .withMessage("a 3x1 block needs 6 doubles, but the array has 4");
    }
  }

  /** Copies go through the heap in pieces of 32,768 entries. */
  @ParameterizedTest
  @CsvSource({"0, 5", "5, 0", "200, 200", "40000, 2"})
  void copiesAnyShape(int rows, int columns) {
    double[] entries = new Random(1).doubles(2L * rows * columns).toArray();
    Matrix source = Matrix.ofColumnMajor(rows, columns, Field.COMPLEX, entries);
    try (NativeMatrix copy = engine.copyOf(source)) {
      assertThat(copy.toHeap()).isEqualTo(source);
    }
  }

  @Test
  void wrapsABufferFromItsPositionWithoutACopy() {
    DoubleBuffer buffer = direct(9, 9, 2, 0, 0, 4, 9, 9, 9, 9).position(2);
    try (NativeMatrix a = engine.wrap(buffer, 2, 2, Field.REAL);
        NativeMatrix x = engine.wrap(buffer.position(6), 2, 2, Field.REAL)) {
      assertThat(engine.memoryInUse()).isZero();
      buffer.put(2, 8);
      engine.inverse(Problem.of(a), x);
    }
    assertThat(buffer.position()).isEqualTo(6);
    double[] after = new double[10];
    buffer.get(0, after);
    assertThat(after)
        .containsExactly(new double[] {9, 9, 8, 0, 0, 4, 0.125, 0, 0, 0.25}, within(0.0));
  }

  @Test
  void readsAReadOnlyBufferButNeverWritesIt() {
    try (NativeMatrix a = engine.wrap(direct(4).asReadOnlyBuffer(), 1, 1, Field.REAL)) {
      assertThat(engine.inverse(Problem.of(a)).matrix()).isEqualTo(realDiagonal(0.25));
      for (Runnable write :
          List.<Runnable>of(
              () -> a.set(0, 0, 1),
              () -> a.setBlock(0, 0, 1, 1, new double[1]),
              () -> engine.inverse(Problem.of(realDiagonal(1)), a))) {
        assertThatIllegalArgumentException()
            .isThrownBy(write::run)
            .withMessageContaining("read-only");
      }
      assertThat(a.real(0, 0)).isEqualTo(4);
    }
  }

  @Test
  void refusesBuffersThatNativeCodeCannotUse() {
    ByteOrder own = ByteOrder.nativeOrder();
    ByteOrder other =
        own.equals(ByteOrder.BIG_ENDIAN) ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    assertRefused(DoubleBuffer.allocate(4), "must be direct");
    assertRefused(ByteBuffer.allocateDirect(32).order(other).asDoubleBuffer(), "byte order");
    assertRefused(direct(1, 2, 3, 4).position(1), "needs 4 doubles, but the buffer has 3 left");
    assertRefused(
        ByteBuffer.allocateDirect(40).position(1).order(own).asDoubleBuffer(), "multiple of 8");
  }

  private void assertRefused(DoubleBuffer buffer, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> engine.wrap(buffer, 2, 2, Field.REAL))
        .withMessageContaining(reason);
  }

  @Test
  void refusesATargetThatOverlapsAnInputOrDoesNotFit() {
    DoubleBuffer buffer = direct(1, 0, 0, 1, 0, 0, 0);
    try (NativeMatrix a = engine.wrap(buffer, 2, 2, Field.REAL);
        NativeMatrix shifted = engine.wrap(buffer.position(3), 2, 2, Field.REAL);
        NativeMatrix empty = engine.wrap(buffer.position(1), 2, 0, Field.REAL);
        NativeMatrix complex = engine.allocate(2, 2, Field.COMPLEX)) {
      for (NativeMatrix target : List.of(a, shifted)) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> engine.inverse(Problem.of(a), target))
            .withMessageContaining("shares memory with an input");
        assertThatIllegalArgumentException()
            .isThrownBy(() -> engine.solve(Problem.of(realDiagonal(1, 2)), a, target))
            .withMessageContaining("shares memory with an input");
      }
      assertThat(engine.solve(Problem.of(a), empty, empty).matrix()).isSameAs(empty);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> engine.inverse(Problem.of(a), complex))
          .withMessage("the result is a 2x2 real matrix, but the target is a 2x2 complex matrix");
    }
  }

  @Test
  void writesADoubtfulResultButNothingOfAFailedOne() {
    try (NativeMatrix target = engine.copyOf(realDiagonal(7, 7, 7))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> engine.inverse(Problem.of(realDiagonal(1e-320, 0, 0)), target));
      assertThat(target.toHeap()).isEqualTo(realDiagonal(7, 7, 7));
      assertThatExceptionOfType(DoubtfulResultException.class)
          .isThrownBy(() -> engine.inverse(Problem.of(realDiagonal(1, 1e-20, 0)), target));
      assertThat(target.real(0, 0)).isEqualTo(1);
    }
  }

  /** Native inputs are used in place, so every factorisation must copy before it overwrites. */
  @ParameterizedTest
  @EnumSource(Field.class)
  void noCallChangesItsInputs(Field field) {
    for (Plan plan :
        List.of(
            Plan.weighted(field, 5, 3),
            Plan.weighted(field, 5, 3, "A"),
            Plan.weighted(field, 5, 3, "W"),
            Plan.weighted(field, 5, 3, "AWA"),
            Plan.weighted(field, 60, 3, "A", "A"),
            Plan.weighted(field, 60, 3, "AWA"),
            Plan.unweighted(field, 5, 3),
            Plan.unweighted(field, 5, 3, 1),
            Plan.unweighted(field, 60, 3, 2))) {
      Case known = plan.plant(1);
      Matrix b = Grids.toMatrix(Grids.identity(known.a().columns()), field);
      try (NativeMatrix a = engine.copyOf(known.a());
          NativeMatrix w = known.w() == null ? null : engine.copyOf(known.w());
          NativeMatrix x = engine.copyOf(known.x());
          NativeMatrix sides = engine.copyOf(b)) {
        Problem problem = w == null ? Problem.of(a) : Problem.of(a, w);
        for (Method method : plan.core() < 10 ? Method.values() : new Method[] {Method.STAIRCASE}) {
          known.assertHonest(
              engine.inverse(problem.withOptions(Options.defaults().withMethod(method))));
        }
        Honesty.error(engine.solve(problem, sides), known.x());
        engine.solve(problem.withKind(Kind.DRAZIN), sides);
        engine.verify(problem, x);
        engine.inverse(Problem.of(a).withKind(Kind.PINV));
        engine.pivotedQr(a);
        assertThat(List.of(a.toHeap(), x.toHeap(), sides.toHeap()))
            .containsExactly(known.a(), known.x(), b);
        assertThat(w == null ? null : w.toHeap()).isEqualTo(known.w());
      }
    }
  }
}
