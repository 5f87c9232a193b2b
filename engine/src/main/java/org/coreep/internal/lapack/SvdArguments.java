package org.coreep.internal.lapack;

import org.coreep.internal.memory.Block;

/** What {@code gesdd} and {@code gesvd} share. Only the complex ones use {@code realWork}. */
record SvdArguments(Dense a, Dense values, Dense u, Dense vAdjoint, Block realWork, Block intWork) {
  /** The job that asks for the leading min(m, n) singular vectors. */
  static final byte THIN = 'S';
}
