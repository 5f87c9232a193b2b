package org.coreep.bench.work;

import org.coreep.Matrix;

/** A job with its input in place, so that each run does only the work to be timed. */
public interface Trial extends AutoCloseable {
  void run();

  @Override
  default void close() {}

  /** A trial that computes an inverse. */
  interface Solving extends Trial {
    /** That of the last run. */
    Matrix answer();
  }
}
