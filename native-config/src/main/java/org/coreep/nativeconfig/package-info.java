/** Loads OpenBLAS, describes it, and shares its threads between callers. */
@NullMarked
package org.coreep.nativeconfig;

import org.jspecify.annotations.NullMarked;
