package org.coreep.nativeconfig;

import java.util.List;
import java.util.Map;

/** How much of the machine native calls may use. */
final class Cores {
  /** The bytedeco binaries are built for this many threads, and crash with more callers. */
  private static final int LIBRARY_LIMIT = 64;

  private Cores() {}

  /** The JVM's count, unlike OpenBLAS's own, respects a container's CPU quota. */
  static int usable() {
    return Math.min(Runtime.getRuntime().availableProcessors(), LIBRARY_LIMIT);
  }

  static int blasThreads() {
    return blasThreads(usable(), System.getenv());
  }

  /** All cores, or fewer where the variables that OpenBLAS reads ask for fewer. */
  static int blasThreads(int cores, Map<String, String> environment) {
    for (String name : List.of("OPENBLAS_NUM_THREADS", "GOTO_NUM_THREADS", "OMP_NUM_THREADS")) {
      String value = environment.getOrDefault(name, "").strip();
      if (value.matches("[1-9][0-9]{0,8}")) {
        return Math.min(cores, Integer.parseInt(value));
      }
    }
    return cores;
  }
}
