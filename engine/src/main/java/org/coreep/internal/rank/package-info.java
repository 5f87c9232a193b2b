/** How a rank is decided, and what is said of one that stays open. */
@NullMarked
package org.coreep.internal.rank;

import org.jspecify.annotations.NullMarked;
