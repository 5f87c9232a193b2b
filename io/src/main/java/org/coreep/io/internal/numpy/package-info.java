/** NumPy's .npy and .npz files. */
@NullMarked
package org.coreep.io.internal.numpy;

import org.jspecify.annotations.NullMarked;
