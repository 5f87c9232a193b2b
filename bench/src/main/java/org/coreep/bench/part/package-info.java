/** The experiments, one a file. */
@NullMarked
package org.coreep.bench.part;

import org.jspecify.annotations.NullMarked;
