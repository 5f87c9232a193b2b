/** Thin typed calls to BLAS and LAPACK, under their own names, and the views that they work on. */
@NullMarked
package org.coreep.internal.lapack;

import org.jspecify.annotations.NullMarked;
