package org.coreep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Supervisor;
import org.coreep.internal.memory.Bytes;
import org.coreep.internal.memory.OverBudget;
import org.jspecify.annotations.Nullable;

/** One call to an engine: it holds the caller's matrices, waits its turn, and can be stopped. */
final class Call implements Supervisor {

  private final Resources resources;
  private final Options options;
  private final Deadline deadline;
  private final List<Matrix> inputs = new ArrayList<>();
  private @Nullable NativeMatrix target;
  private @Nullable MemoryNeed need;
  private int steps;

  Call(Resources resources, Options options, Deadline deadline) {
    resources.requireCallable();
    this.resources = resources;
    this.options = options;
    this.deadline = deadline;
  }

  Call(Resources resources, Options options) {
    this(resources, options, Deadline.of(options));
  }

  Deadline deadline() {
    return deadline;
  }

  Call reading(List<Matrix> matrices) {
    inputs.addAll(matrices);
    return this;
  }

  /** The result goes into the target, or onto the heap if that is null. */
  Call writing(@Nullable NativeMatrix destination, int rows, int columns, Field field) {
    target = destination;
    if (destination == null) {
      Matrix.length(rows, columns, field);
      return this;
    }
    destination.requireWritable();
    if (destination.rows() != rows
        || destination.columns() != columns
        || destination.field() != field) {
      throw new IllegalArgumentException(
          "the result is a "
              + Matrix.describe(rows, columns, field)
              + ", but the target is a "
              + destination);
    }
    return this;
  }

  /** Refuses a problem that cannot fit. To be called once the matrices are known. */
  Call needing(MemoryNeed memory) {
    need = memory;
    long least = memory.least();
    for (Matrix matrix : used()) {
      least -= matrix instanceof NativeMatrix own ? own.bytesOutside(resources) : 0;
    }
    if (least > resources.budget().limit()) {
      throw new MemoryLimitException(
          "the problem needs at least", least, 0, resources.budget().limit());
    }
    return this;
  }

  <T> T run(Field field, Function<Scope, T> computation) {
    List<Matrix> used = used();
    int entered = 0;
    try {
      for (; entered < used.size(); entered++) {
        used.get(entered).enter();
      }
      requireSeparateTarget();
      return resources
          .turns()
          .take(deadline, () -> Scope.run(resources.budget(), field.scalar(), this, computation));
    } catch (OverBudget e) {
      throw refusal(e);
    } finally {
      used.subList(0, entered).forEach(Matrix::leave);
    }
  }

  private List<Matrix> used() {
    List<Matrix> used = new ArrayList<>(inputs);
    if (target != null) {
      used.add(target);
    }
    return used;
  }

  private void requireSeparateTarget() {
    for (Matrix input : inputs) {
      if (target != null
          && input instanceof NativeMatrix other
          && other.entries().overlaps(target.entries())) {
        throw new IllegalArgumentException(
            "the target shares memory with an input, and inputs are never changed");
      }
    }
  }

  private MemoryLimitException refusal(OverBudget cause) {
    return new MemoryLimitException(
        "the problem does not fit the memory limit of "
            + Bytes.text(resources.budget().limit())
            + ": "
            + cause.getMessage()
            + (need == null ? "" : "; one of this size needs " + need),
        true);
  }

  @Override
  public long patienceNanos() {
    return deadline.remainingNanos();
  }

  @Override
  public void checkpoint() {
    deadline.check();
  }

  @Override
  public void step(String description) {
    options.listener().ifPresent(listener -> listener.accept(new Progress(++steps, description)));
  }
}
