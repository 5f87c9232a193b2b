/** Factorisations, valid once constructed, written once for real and complex. */
@NullMarked
package org.coreep.internal.dense;

import org.jspecify.annotations.NullMarked;
