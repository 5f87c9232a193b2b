package org.coreep.internal.family;

import org.coreep.internal.dense.Scaled;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.staircase.Estimated;

/** An inverse X that is held as factors. */
public interface GeneralisedInverse {
  /** X itself. */
  Estimated matrix(Scope scope);

  /** X B, without forming X. An estimate up to {@code goodEnough} need not be sharpened. */
  Estimated times(Scope scope, Scaled b, double goodEnough);
}
