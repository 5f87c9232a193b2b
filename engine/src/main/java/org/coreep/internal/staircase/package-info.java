/**
 * The default method: the reduction of a pair to its nonsingular core, the rank decisions on the
 * way, and the error estimate. {@link org.coreep.internal.staircase.Analyzer} is the way in.
 */
@NullMarked
package org.coreep.internal.staircase;

import org.jspecify.annotations.NullMarked;
