package org.coreep.nativeconfig.internal;

import java.util.List;
import java.util.Map;
import org.bytedeco.javacpp.Loader;

/** How much of the machine native calls may use. */
final class Cores {
  /** The bytedeco binaries are built for this many threads, and crash with more callers. */
  private static final int LIBRARY_LIMIT = 64;

  private Cores() {}

  /** Needs the native library loaded. */
  static int usable() {
    return usable(Runtime.getRuntime().availableProcessors(), Loader.totalProcessors());
  }

  /**
   * The JVM's count respects a container's CPU quota, but {@code -XX:ActiveProcessorCount} can
   * raise it above the machine's (0 if unknown). BLAS threads spin, so too many all but stop each
   * other.
   */
  static int usable(int ofJvm, int ofMachine) {
    return Math.min(ofJvm, ofMachine > 0 ? Math.min(ofMachine, LIBRARY_LIMIT) : LIBRARY_LIMIT);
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
