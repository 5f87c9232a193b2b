/** The inverses, solutions and projectors, each with its error estimate. */
@NullMarked
package org.coreep.internal.family;

import org.jspecify.annotations.NullMarked;
