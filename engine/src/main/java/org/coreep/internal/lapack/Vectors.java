package org.coreep.internal.lapack;

/** Which singular vectors an SVD computes. */
public enum Vectors {
  NONE,
  /** The leading min(m, n) on each side. */
  THIN
}
