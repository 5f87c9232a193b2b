package org.coreep.internal.dense;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.coreep.internal.lapack.Scalar;
import org.coreep.internal.lapack.Supervisor;
import org.jspecify.annotations.Nullable;

/** Lets the project's other modules compute within an engine's limit, with no public API for it. */
public final class Hosts {
  private static final AtomicReference<@Nullable Host> HOST = new AtomicReference<>();

  /** Runs a computation on an engine, whose class this layer does not know. */
  public interface Host {
    <T> T run(Object engine, Scalar scalar, Supervisor supervisor, Function<Scope, T> computation);
  }

  private Hosts() {}

  /** The engine's class calls this as it loads. */
  public static void install(Host host) {
    HOST.compareAndSet(null, host);
  }

  /** The host, once there is an engine. */
  public static Host get() {
    return Objects.requireNonNull(HOST.get());
  }
}
