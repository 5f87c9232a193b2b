/** The operands, scaled by powers of two, and other units for their rows and columns. */
@NullMarked
package org.coreep.internal.scaling;

import org.jspecify.annotations.NullMarked;
