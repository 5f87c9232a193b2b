package org.coreep.bench.work;

import org.coreep.nativeconfig.OpenBlas;

/** Sets the BLAS threads, which are global to the process. */
final class Threads {
  private Threads() {}

  /** For work that is compared with its kernels, and so must run as they do. */
  static void exactly(int count) {
    OpenBlas.fixThreads(count);
  }

  /** With the whole machine, the engine chooses, as it does for its users. */
  static void upTo(int count) {
    if (count == OpenBlas.info().threads()) {
      OpenBlas.adaptThreads();
    } else {
      exactly(count);
    }
  }
}
