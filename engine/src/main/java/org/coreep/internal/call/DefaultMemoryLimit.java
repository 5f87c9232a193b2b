package org.coreep.internal.call;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/** The memory limit of an engine that is given none. */
public final class DefaultMemoryLimit {
  private DefaultMemoryLimit() {}

  /** In a container, the JVM reports the container's memory as the total. */
  public static long bytes() {
    long total =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return bytes(total, Runtime.getRuntime().maxMemory());
  }

  /** Three quarters of what a full heap leaves, but at least an eighth of the total. */
  public static long bytes(long total, long heap) {
    return Math.max(total / 8, (total - Math.min(total, heap)) / 4 * 3);
  }
}
