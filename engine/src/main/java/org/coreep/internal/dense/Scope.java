package org.coreep.internal.dense;

import java.util.Optional;
import java.util.function.Function;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Lapack;
import org.coreep.internal.lapack.Op;
import org.coreep.internal.lapack.Scalar;
import org.coreep.internal.memory.Arena;
import org.coreep.nativeconfig.Admission;

/** Makes matrices of one field, and owns them until it is closed. */
public final class Scope implements AutoCloseable {
  private final Arena arena;
  private final Lapack lapack;

  private Scope(Arena arena, Lapack lapack) {
    this.arena = arena;
    this.lapack = lapack;
  }

  /** Waits for a core, runs the computation, and frees all that it made. */
  public static <T> T run(Scalar scalar, Function<Scope, T> computation) {
    try (Admission admission = Admission.enter();
        Arena arena = new Arena()) {
      return computation.apply(new Scope(arena, new Lapack(arena, admission, scalar)));
    }
  }

  /** A scope that closes with this one, if not before. */
  public Scope nested() {
    return new Scope(arena.nested(), lapack);
  }

  /**
   * Runs something that may fail. What it made is kept if it succeeds, and freed at once if not.
   */
  public <T> Optional<T> attempt(Function<Scope, Optional<T>> computation) {
    Scope scope = nested();
    Optional<T> result = computation.apply(scope);
    if (result.isEmpty()) {
      scope.close();
    }
    return result;
  }

  /** A matrix with undefined entries. */
  public Dense allocate(int rows, int columns) {
    return Dense.allocate(arena, lapack.scalar(), rows, columns);
  }

  public Dense zeros(int rows, int columns) {
    Dense zeros = allocate(rows, columns);
    lapack.laset(zeros);
    return zeros;
  }

  public Dense identity(int size) {
    Dense identity = zeros(size, size);
    for (int i = 0; i < size; i++) {
      identity.setPart(i * identity.scalar().width(), i, 1);
    }
    return identity;
  }

  public Dense copy(Dense a) {
    Dense copy = allocate(a.rows(), a.columns());
    lapack.lacpy(a, copy);
    return copy;
  }

  /** A in the top left corner of a larger zero matrix. */
  public Dense padded(Dense a, int rows, int columns) {
    Dense padded = zeros(rows, columns);
    lapack.lacpy(a, padded.corner(a.rows(), a.columns()));
    return padded;
  }

  /** A B. */
  public Dense product(Dense a, Dense b) {
    return product(Op.PLAIN, a, Op.PLAIN, b);
  }

  /** op(A) op(B). */
  public Dense product(Op opA, Dense a, Op opB, Dense b) {
    Dense product = allocate(opA.rows(a), opB.columns(b));
    lapack.gemm(opA, a, opB, b, product);
    return product;
  }

  /** The Frobenius norm. */
  public double norm(Dense a) {
    return lapack.lange(a);
  }

  @Override
  public void close() {
    arena.close();
  }

  Lapack lapack() {
    return lapack;
  }

  Arena arena() {
    return arena;
  }
}
