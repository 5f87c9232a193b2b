/**
 * The W-weighted core-EP inverse, with its index, rank and error estimate. Start at {@link
 * org.coreep.CoreEp} for one call, and at {@link org.coreep.Engine} for everything else.
 *
 * <p>This package is the engine's whole API. Those below {@code org.coreep.internal} may change in
 * any release.
 */
@NullMarked
package org.coreep;

import org.jspecify.annotations.NullMarked;
