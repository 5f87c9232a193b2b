package org.coreep.bench.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Stream;
import org.coreep.Field;
import org.coreep.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class InputTest {
  static Stream<Input> weighted() {
    return Arrays.stream(Field.values())
        .flatMap(
            field ->
                Stream.of(
                    new Uniform(new Shape(3, 7), field),
                    new Uniform(new Shape(7, 3), field),
                    new Uniform(Shape.square(3), field),
                    new Conditioned(new Shape(5, 9), field),
                    new Conditioned(Shape.square(6), field, 4)));
  }

  static Stream<Input> unweighted() {
    return Stream.of(new Chains(20, Field.REAL, 8, 1), new Chains(20, Field.COMPLEX, 8, 3));
  }

  @ParameterizedTest
  @MethodSource({"weighted", "unweighted"})
  void engineFindsTheKnownAnswerAndIndex(Input input) {
    try (EngineTrial trial = new Job.Default(input).prepare(1)) {
      trial.run();

      assertThat(Native.error(trial.answer(), input.operands().truth().get())).isLessThan(1e-11);
      assertThat(trial.report().index()).isEqualTo(input.index());
    }
  }

  @ParameterizedTest
  @MethodSource("weighted")
  void peersFindTheKnownAnswer(Input input) {
    for (Peer peer : Peer.values()) {
      try (Trial.Solving trial = new Job.OnPeer(peer, input).prepare(1)) {
        trial.run();

        assertThat(Native.error(trial.answer(), input.operands().truth().get())).isLessThan(1e-8);
      }
    }
  }

  @Test
  void truthKeepsEveryDigitWhereDoublesKeepFew() {
    // Consecutive Fibonacci numbers: the determinant is 1, and the condition about 10¹⁴.
    Matrix a = Matrix.ofRows(new double[][] {{9_227_465, 5_702_887}, {5_702_887, 3_524_578}});
    Matrix identity = Matrix.ofRows(new double[][] {{1, 0}, {0, 1}});
    Matrix x = Matrix.ofRows(new double[][] {{3_524_578, -5_702_887}, {-5_702_887, 9_227_465}});

    assertThat(Native.error(FullRankTruth.of(a, identity), x)).isLessThan(1e-15);
  }
}
