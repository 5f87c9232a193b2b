/** The numbers on which the engine's decisions rest. */
@NullMarked
package org.coreep.internal.thresholds;

import org.jspecify.annotations.NullMarked;
