/** Times jobs with JMH. */
@NullMarked
package org.coreep.bench.timing;

import org.jspecify.annotations.NullMarked;
