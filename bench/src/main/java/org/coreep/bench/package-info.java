/** The command behind scripts/bench. */
@NullMarked
package org.coreep.bench;

import org.jspecify.annotations.NullMarked;
