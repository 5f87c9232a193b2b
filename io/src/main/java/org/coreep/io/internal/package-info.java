/** What all formats share: bytes in, bounded native memory out. Not part of the API. */
@NullMarked
package org.coreep.io.internal;

import org.jspecify.annotations.NullMarked;
