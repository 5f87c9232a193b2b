package org.coreep.internal.lapack;

import java.util.Arrays;
import org.coreep.internal.memory.Arena;
import org.coreep.nativeconfig.internal.Admission;

/**
 * What surrounds every native call of one computation.
 *
 * <p>Given a bad argument, OpenBLAS prints a line and carries on. So shapes and empty matrices are
 * dealt with before each call, and {@code info} after it.
 */
public final class Calls {
  /** Below about this many multiplications, a second BLAS thread costs more than it saves. */
  private static final double LEAST_WORK_FOR_THREADS = 3e6;

  /** A pass over this many doubles gains from a second cache, however little it computes. */
  private static final int LEAST_DOUBLES_FOR_THREADS = 40_000;

  private final Admission admission;
  private final Supervisor supervisor;
  private final Scalar scalar;
  private final Routines routines;

  public Calls(Arena arena, Admission admission, Supervisor supervisor, Scalar scalar) {
    this.admission = admission;
    this.supervisor = supervisor;
    this.scalar = scalar;
    this.routines = scalar == Scalar.REAL ? new RealRoutines() : new ComplexRoutines(arena);
  }

  public Scalar scalar() {
    return scalar;
  }

  public Supervisor supervisor() {
    return supervisor;
  }

  /**
   * Lets the computation be stopped, and goes down to one BLAS thread, which lets other callers in.
   */
  public void checkpoint() {
    supervisor.checkpoint();
    admission.beforeNativeCall(false);
  }

  Routines routines() {
    return routines;
  }

  /** Checks the operands, and returns whether there is anything for the routine to do. */
  boolean begin(String name, boolean shapesFit, Dense... operands) {
    long largest = 0;
    int thinnest = Integer.MAX_VALUE;
    for (Dense operand : operands) {
      if (!shapesFit || operand.scalar() != scalar) {
        throw new IllegalStateException(
            scalar + " " + name + " cannot take " + Arrays.toString(operands));
      }
      largest = Math.max(largest, (long) operand.parts() * operand.columns());
      thinnest = Math.min(thinnest, Math.min(operand.parts(), operand.columns()));
    }
    supervisor.checkpoint();
    admission.beforeNativeCall(
        (double) largest * thinnest >= LEAST_WORK_FOR_THREADS
            || largest >= LEAST_DOUBLES_FOR_THREADS);
    supervisor.observe(name, operands);
    return thinnest > 0;
  }

  static int check(String name, int info) {
    if (info < 0) {
      throw new IllegalStateException(name + " refused its argument " + -info);
    }
    return info;
  }
}
