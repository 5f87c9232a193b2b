package org.coreep.internal.lapack;

import org.coreep.internal.memory.Block;

/** What {@code gesdd} and {@code gesvd} share. Only the complex ones use {@code realWork}. */
record SvdArguments(
    Vectors vectors,
    Dense a,
    Dense values,
    Dense u,
    Dense vAdjoint,
    Block realWork,
    Block intWork) {
  byte job() {
    return (byte) (vectors == Vectors.NONE ? 'N' : 'S');
  }
}
