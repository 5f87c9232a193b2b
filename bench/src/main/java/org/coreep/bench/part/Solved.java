package org.coreep.bench.part;

import org.coreep.Field;
import org.coreep.Matrix;
import org.coreep.bench.work.EngineTrial;
import org.coreep.bench.work.Job;
import org.coreep.bench.work.Native;
import org.coreep.bench.work.Singular;

/**
 * What the default method made of a planted problem.
 *
 * @param error the relative distance from the planted answer
 * @param peak the bytes of a fresh engine, with A, W and X
 */
public record Solved(Singular input, int rank, double error, long peak, double millis) {
  /** Far above the rounding errors of these problems, and far below what a wrong rank does. */
  private static final double RIGHT = 1e-8;

  static Solved measure(Run run, Singular input, Job.Default job) {
    int rank;
    long peak;
    Matrix answer;
    try (EngineTrial trial = job.prepare(run.plan().threads())) {
      run.stopwatch().runOnce(job, trial);
      rank = trial.report().rank();
      peak = trial.peakMemory();
      answer = trial.answer();
    }
    double error = Native.error(answer, input.operands().truth().get());
    Solved solved = new Solved(input, rank, error, peak, run.briefTime(job));
    run.solved().put(job, solved);
    return solved;
  }

  boolean isRight() {
    return rank == input.rank() && error <= RIGHT;
  }

  double peakInSizesOfA() {
    return peak / (input.shape().entries() * (input.field() == Field.REAL ? 8.0 : 16.0));
  }
}
