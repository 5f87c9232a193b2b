package org.coreep.distribution;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.coreep.Answer;
import org.coreep.DeadlineExceededException;
import org.coreep.Decomposition;
import org.coreep.DoubtfulResultException;
import org.coreep.Engine;
import org.coreep.Field;
import org.coreep.Kind;
import org.coreep.Matrix;
import org.coreep.MemoryLimitException;
import org.coreep.Method;
import org.coreep.NativeMatrix;
import org.coreep.NoSuchInverseException;
import org.coreep.Options;
import org.coreep.Problem;
import org.coreep.Progress;

/** Calls along every route and to every kind of failure. Each throws unless it ends as it must. */
final class SoakCalls {
  static final long MEMORY_LIMIT = 32 << 20;

  private static final Options DEFAULTS = Options.defaults();

  private final Engine engine;
  private final Random random = new Random(1);
  private final List<Runnable> calls = new ArrayList<>();

  SoakCalls(Engine engine) {
    this.engine = engine;
  }

  List<Runnable> all() {
    for (Field field : Field.values()) {
      for (int n : new int[] {4, 9, 17, 40}) {
        addSuccesses(field, n);
        addFailures(field, n);
      }
    }
    return calls;
  }

  private void addSuccesses(Field field, int n) {
    Matrix wide = gaussian(n, 2 * n, field);
    Problem fullRank = Problem.of(wide, gaussian(2 * n, n, field));
    Problem tall = Problem.of(gaussian(2 * n, n, field), wide);
    Problem singular = Problem.of(ofIndexTwo(n, field));
    Problem lowRank = Problem.of(engine.product(gaussian(n, 2, field), gaussian(2, n, field)));
    Matrix b = gaussian(n, 3, field);

    calls.add(() -> requireRank(n, engine.inverse(tall)));
    calls.add(() -> requireRank(n - 2, engine.inverse(singular)));
    calls.add(() -> requireRank(n - 2, engine.solve(singular, b)));
    calls.add(() -> requireRank(2, engine.inverseAsync(lowRank).join()));
    calls.add(() -> requireRank(2, engine.inverse(lowRank.withKind(Kind.GROUP))));
    calls.add(() -> requireRank(n, engine.inverse(Problem.of(wide).withKind(Kind.PINV))));
    for (Method method : Method.values()) {
      Problem byMethod = fullRank.withOptions(DEFAULTS.withMethod(method));
      calls.add(() -> requireRank(n, engine.inverse(byMethod)));
    }
    calls.add(
        () -> {
          try (Decomposition factors = engine.decompose(singular)) {
            requireRank(n - 2, factors.drazin());
          }
        });
    calls.add(
        () -> {
          try (NativeMatrix a = engine.copyOf(wide);
              NativeMatrix x = engine.allocate(2 * n, n, field)) {
            requireRank(n, engine.inverse(Problem.of(a).withKind(Kind.PINV), x));
          }
        });
  }

  private void addFailures(Field field, int n) {
    Problem singular = Problem.of(ofIndexTwo(n, field));
    double[] entries = gaussian(n, n, field).toColumnMajor();
    entries[n] = Double.NaN;
    Matrix notFinite = Matrix.ofColumnMajor(n, n, field, entries);

    addFailure(IllegalArgumentException.class, Problem.of(notFinite));
    addFailure(NoSuchInverseException.class, singular.withKind(Kind.GROUP));
    addFailure(DoubtfulResultException.class, singular.withOptions(DEFAULTS.withMaxError(0)));
    addFailure(
        DeadlineExceededException.class, singular.withOptions(DEFAULTS.withTimeout(Duration.ZERO)));
    addFailure(
        CancellationException.class,
        singular.withOptions(DEFAULTS.withListener(SoakCalls::interruptInMidCall)));
    addFailure(
        MemoryLimitException.class,
        () -> {
          try (NativeMatrix column = engine.allocate(100_000, 1, field)) {
            engine.inverse(Problem.of(column).withKind(Kind.PINV));
          }
        });
  }

  private void addFailure(Class<? extends RuntimeException> expected, Problem problem) {
    addFailure(expected, () -> engine.inverse(problem));
  }

  private void addFailure(Class<? extends RuntimeException> expected, Runnable call) {
    calls.add(
        () -> {
          try {
            call.run();
          } catch (RuntimeException failure) {
            Thread.interrupted();
            if (expected.isInstance(failure)) {
              return;
            }
            throw failure;
          }
          throw new AssertionError("a call should have thrown " + expected.getSimpleName());
        });
  }

  private static void interruptInMidCall(Progress progress) {
    if (progress.step() > 1) {
      Thread.currentThread().interrupt();
    }
  }

  private static void requireRank(int rank, Answer answer) {
    if (answer.report().rank() != rank) {
      throw new AssertionError("the rank should be " + rank + ": " + answer);
    }
  }

  private Matrix gaussian(int rows, int columns, Field field) {
    int length = rows * columns * (field == Field.REAL ? 1 : 2);
    double[] entries = random.doubles(length).map(ignored -> random.nextGaussian()).toArray();
    return Matrix.ofColumnMajor(rows, columns, field, entries);
  }

  /** Its last two rows are a nilpotent block, below an invertible core. */
  private Matrix ofIndexTwo(int n, Field field) {
    try (NativeMatrix a = engine.copyOf(gaussian(n, n, field))) {
      a.setBlock(n - 2, 0, 2, n, new double[4 * n]);
      a.set(n - 2, n - 1, 1);
      return a.toHeap();
    }
  }
}
