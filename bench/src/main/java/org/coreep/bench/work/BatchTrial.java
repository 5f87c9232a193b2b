package org.coreep.bench.work;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.coreep.Engine;
import org.coreep.Inverse;
import org.coreep.Outcome;
import org.coreep.Problem;

/** Runs a batch of distinct problems. One that fails or is doubtful fails the trial. */
final class BatchTrial implements Trial {
  private final Engine engine = Engine.builder().build();
  private final List<Problem> problems;
  private final int cores;

  BatchTrial(Input input, int cores) {
    this.cores = cores;
    problems =
        LongStream.range(0, Job.batchSize(input.shape()))
            .mapToObj(seed -> input.operands(seed).problem(UnaryOperator.identity()))
            .toList();
  }

  @Override
  public void run() {
    try (Stream<Outcome<Inverse>> outcomes =
        engine.batch(problems.stream(), cores, engine::inverse)) {
      outcomes.forEach(Outcome::get);
    }
  }

  @Override
  public void close() {
    engine.close();
  }
}
