/** Matrices in files. Start at {@link org.coreep.io.MatrixFiles}. */
@NullMarked
package org.coreep.io;

import org.jspecify.annotations.NullMarked;
