package org.coreep.bench.timing;

/**
 * How carefully to time.
 *
 * @param warmUpMillis how long a job runs before its samples
 * @param sampleMillis the least length of a sample, which is the mean of the runs that it holds
 */
public record Effort(int warmUpMillis, int sampleMillis, int samples, Forks forks) {
  /** Which jobs get a JVM of their own. */
  public enum Forks {
    NONE,
    WHERE_NEEDED,
    ALL
  }

  public static final Effort TINY = new Effort(1, 1, 1, Forks.NONE);
  public static final Effort QUICK = new Effort(100, 50, 7, Forks.WHERE_NEEDED);
  public static final Effort FULL = new Effort(2000, 300, 11, Forks.ALL);
}
