package org.coreep.spark;

import java.util.OptionalLong;
import java.util.function.Function;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.coreep.Engine;
import org.coreep.Field;
import org.coreep.internal.call.EngineAccess;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Scalar;
import org.coreep.internal.lapack.Supervisor;
import org.coreep.internal.memory.Bytes;
import org.coreep.internal.memory.OverBudget;
import org.coreep.nativeconfig.OpenBlas;
import org.jspecify.annotations.Nullable;

/** The one engine of an executor or a driver, set up from Spark's settings. */
final class SharedEngine {
  static final String MEMORY_LIMIT = "spark.coreep.memoryLimit";

  private static final Supervisor UNTIL_KILLED =
      new Supervisor() {
        @Override
        public void checkpoint() {
          stopIfKilled();
        }
      };

  private static @Nullable SparkEnv environment;
  private static @Nullable Engine engine;
  private static int threads;

  private SharedEngine() {}

  /** In a task, this also gives BLAS as many threads as the task has cores. */
  @SuppressWarnings("deprecation") // The successor of cpus() is not in every Spark 4.
  static synchronized Engine get() {
    SparkEnv spark = SparkEnv.get();
    // In local mode, one JVM may see several Spark contexts in turn.
    if (engine == null || !spark.equals(environment)) {
      Engine.Builder builder = Engine.builder();
      memoryLimit(spark.conf(), spark.executorId().equals("driver"))
          .ifPresent(builder::memoryLimit);
      if (engine != null) {
        engine.close();
      }
      engine = builder.build();
      environment = spark;
    }
    TaskContext task = TaskContext.get();
    if (task != null && task.cpus() != threads) {
      OpenBlas.fixThreads(task.cpus());
      threads = task.cpus();
    }
    return engine;
  }

  /** Runs dense algebra under the engine's memory limit. */
  static <T> T compute(Field field, Function<Scope, T> computation) {
    Engine shared = get();
    try {
      return EngineAccess.compute(shared, Scalar.valueOf(field.name()), UNTIL_KILLED, computation);
    } catch (OverBudget e) {
      throw new IllegalArgumentException(
          withAdvice(
              "the reduction does not fit the memory limit of "
                  + Bytes.text(shared.memoryLimit())
                  + ": "
                  + e.getMessage()),
          e);
    }
  }

  /** Spark often kills a task without interrupting its thread. */
  static void stopIfKilled() {
    TaskContext task = TaskContext.get();
    if (task != null && task.isInterrupted()) {
      throw new TaskKilledException(task.getKillReason().getOrElse(() -> "killed"));
    }
  }

  /**
   * The setting, or else half of an executor's overhead: the JVM needs the rest, and a cluster
   * manager kills an executor that goes beyond it. A driver has the library's default.
   */
  static OptionalLong memoryLimit(SparkConf conf, boolean driver) {
    if (conf.contains(MEMORY_LIMIT)) {
      long bytes = conf.getSizeAsBytes(MEMORY_LIMIT);
      if (bytes <= 0) {
        throw new IllegalArgumentException(MEMORY_LIMIT + " must be above 0, such as 2g");
      }
      return OptionalLong.of(bytes);
    }
    double share =
        conf.getDouble("spark.executor.memoryOverheadFactor", 0.1)
            * (double) conf.getSizeAsMb("spark.executor.memory", "1g");
    long usual =
        Math.max((long) share, conf.getSizeAsMb("spark.executor.minMemoryOverhead", "384m"));
    long overhead = conf.getSizeAsMb("spark.executor.memoryOverhead", usual + "m") << 20;
    return driver || overhead == 0 ? OptionalLong.empty() : OptionalLong.of(overhead / 2);
  }

  /** The message of a refusal for lack of memory, with what to do about it. */
  static String withAdvice(@Nullable String refusal) {
    return refusal + "; the limit is set by " + MEMORY_LIMIT;
  }
}
