/** Tables, plots and verdicts, on disk as soon as they are known. */
@NullMarked
package org.coreep.bench.report;

import org.jspecify.annotations.NullMarked;
