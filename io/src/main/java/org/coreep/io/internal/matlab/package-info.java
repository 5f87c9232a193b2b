/** MATLAB's binary files, as MathWorks' "MAT-File Format" defines them. */
@NullMarked
package org.coreep.io.internal.matlab;

import org.jspecify.annotations.NullMarked;
