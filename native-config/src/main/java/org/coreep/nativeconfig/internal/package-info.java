/** Shares the cores between the engine's calls. Not API: it may change in any release. */
@NullMarked
package org.coreep.nativeconfig.internal;

import org.jspecify.annotations.NullMarked;
