package org.coreep.nativeconfig;

import org.bytedeco.openblas.global.openblas;

/**
 * One computation's right to call OpenBLAS, which crashes the JVM when too many threads are inside
 * it. The engine takes one for each call; applications have no need to. Not reentrant.
 */
public final class Admission implements AutoCloseable {
  /** Made on first use, when the library is loaded and can count the cores. */
  private static final class Shared {
    static final Gate GATE =
        new Gate(
            Cores.usable(), Cores.blasThreads(), count -> openblas.blas_set_num_threads(count));
  }

  private boolean closed;

  private Admission() {}

  /**
   * Loads OpenBLAS if need be, and waits for a free core.
   *
   * @return the admission, to be closed when the computation ends
   * @throws NativeLoadException if OpenBLAS cannot be loaded
   */
  public static Admission enter() {
    OpenBlas.load();
    Admission admission = new Admission();
    Shared.GATE.enter();
    return admission;
  }

  /** Must precede each native call: it adapts the BLAS threads to the computations now running. */
  public void beforeNativeCall() {
    if (closed) {
      throw new IllegalStateException("the admission is closed");
    }
    Shared.GATE.reviewThreads();
  }

  /** Gives the core to the next in line. Closing twice is harmless. */
  @Override
  public void close() {
    if (!closed) {
      closed = true;
      Shared.GATE.leave();
    }
  }
}
