/** What is measured: inputs, their known answers, and the code that runs on them. */
@NullMarked
package org.coreep.bench.work;

import org.jspecify.annotations.NullMarked;
