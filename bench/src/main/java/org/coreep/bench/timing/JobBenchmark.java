package org.coreep.bench.timing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import org.coreep.bench.work.Job;
import org.coreep.bench.work.Trial;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The one JMH benchmark, which runs whatever job {@link Stopwatch} gives it. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls prepare.
public class JobBenchmark {
  /** Serialised, since only text reaches a forked JVM. */
  @Param("")
  public String job;

  @Param("1")
  public int threads;

  @Param("0")
  public int warmUpMillis;

  private Trial trial;

  static String encode(Job job) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream objects = new ObjectOutputStream(bytes)) {
      objects.writeObject(job);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  @Setup
  public void prepare() throws IOException, ClassNotFoundException {
    try (ObjectInputStream objects =
        new ObjectInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(job)))) {
      trial = ((Job) objects.readObject()).prepare(threads);
    }
    WarmUp.run(trial, warmUpMillis);
  }

  @Benchmark
  public void run() {
    trial.run();
  }

  @TearDown
  public void close() {
    trial.close();
  }
}
