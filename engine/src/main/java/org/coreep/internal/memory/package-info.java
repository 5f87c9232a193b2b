/** Off-heap blocks, each with one owner, freed without the garbage collector. */
@NullMarked
package org.coreep.internal.memory;

import org.jspecify.annotations.NullMarked;
