/** The representations of Gao, Chen and Patrício, each computed as printed. */
@NullMarked
package org.coreep.internal.formula;

import org.jspecify.annotations.NullMarked;
