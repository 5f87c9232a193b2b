package org.coreep.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.coreep.spark.LocalSpark.SESSION;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.ForeachFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.util.TaskCompletionListener;
import org.coreep.Field;
import org.coreep.Options;
import org.coreep.Progress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class SharedEngineTest {
  // In local mode, tasks see these too.
  private static final AtomicInteger STEPS = new AtomicInteger();
  private static final BlockingQueue<Long> IN_USE = new LinkedBlockingQueue<>();

  @BeforeEach
  void killWithoutInterrupting() {
    STEPS.set(0);
    IN_USE.clear();
    SESSION.sparkContext().setInterruptOnCancel(false);
  }

  @Test
  void aKilledTaskStopsInMidProblemAndFreesItsMemory() throws InterruptedException {
    Planted planted = Planted.of(1, Field.REAL, true, 9, 3, 3, true);
    Row problem = RowFactory.create(0L, Frames.cell(planted.a()), Frames.cell(planted.w()));
    Dataset<Row> problems =
        Frames.of(
            SESSION, List.of(problem, problem), Frames.problemSchema(Field.REAL, Field.REAL), 1);
    Options options =
        Options.defaults().withListener((Consumer<Progress> & Serializable) stage -> step());
    Dataset<Row> answers = SparkInverter.of("a", "w").withOptions(options).invertEach(problems);
    assertKilled(() -> answers.foreach((ForeachFunction<Row>) row -> STEPS.incrementAndGet()));
  }

  @Test
  void soDoesOneInTheTree() throws InterruptedException {
    assertKilled(
        () -> SESSION.range(0, 1, 1, 1).toDF().foreach((ForeachFunction<Row>) row -> twoSteps()));
  }

  private static void twoSteps() {
    SharedEngine.compute(
        Field.REAL,
        scope -> {
          scope.zeros(9, 9);
          step();
          scope.zeros(9, 9);
          return STEPS.incrementAndGet();
        });
  }

  /** Counts from the first step that holds memory, which has its own job killed. */
  private static void step() {
    if (SharedEngine.get().memoryInUse() == 0 || STEPS.incrementAndGet() > 1) {
      return;
    }
    TaskContext task = TaskContext.get();
    task.addTaskCompletionListener(
        (TaskCompletionListener) ended -> IN_USE.add(SharedEngine.get().memoryInUse()));
    SESSION.sparkContext().cancelAllJobs();
    while (!task.isInterrupted()) {
      Thread.onSpinWait();
    }
  }

  private static void assertKilled(Runnable job) throws InterruptedException {
    assertThatThrownBy(job::run).hasMessageContaining("cancelled");

    assertThat(IN_USE.take()).as("memory once it ended").isZero();
    assertThat(STEPS).hasValue(1);
  }

  @Test
  void theTreeObeysTheMemoryLimit() {
    assertThat(SharedEngine.get().memoryLimit()).isEqualTo(LocalSpark.MEMORY_LIMIT);
    assertThatThrownBy(() -> SharedEngine.compute(Field.REAL, scope -> scope.allocate(6000, 6000)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(SharedEngine.MEMORY_LIMIT);
  }

  @Test
  void theLimitIsTheSettingOrHalfTheOverhead() {
    SparkConf conf = new SparkConf(false);
    assertThat(SharedEngine.memoryLimit(conf, true)).isEmpty();
    assertThat(SharedEngine.memoryLimit(conf, false)).hasValue(192L << 20);
    conf.set("spark.executor.memory", "20g");
    assertThat(SharedEngine.memoryLimit(conf, false)).hasValue(1L << 30);
    conf.set("spark.executor.memoryOverhead", "6144");
    assertThat(SharedEngine.memoryLimit(conf, false)).hasValue(3L << 30);
    conf.set(SharedEngine.MEMORY_LIMIT, "5g");
    assertThat(SharedEngine.memoryLimit(conf, false)).hasValue(5L << 30);
    conf.set(SharedEngine.MEMORY_LIMIT, "0");
    assertThatIllegalArgumentException().isThrownBy(() -> SharedEngine.memoryLimit(conf, false));
  }
}
