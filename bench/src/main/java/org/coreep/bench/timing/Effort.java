package org.coreep.bench.timing;

/**
 * How carefully to time.
 *
 * @param warmUpMillis the first round of warming up
 * @param sampleMillis the least length of a sample, which is the mean of the runs that it holds
 */
public record Effort(int warmUpMillis, int sampleMillis, int samples, Forks forks) {
  /** Which jobs get a JVM of their own. */
  public enum Forks {
    NONE,
    JAVA_CODE,
    ALL
  }

  public static final Effort TINY = new Effort(0, 1, 1, Forks.NONE);
  public static final Effort QUICK = new Effort(150, 40, 7, Forks.JAVA_CODE);
  public static final Effort FULL = new Effort(600, 300, 11, Forks.ALL);
}
