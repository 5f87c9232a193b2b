/**
 * What surrounds a computation: admission, deadlines, batches, worker threads, the ownership of
 * native memory, and copies in and out. It knows neither the API's types nor the numerical method.
 */
@NullMarked
package org.coreep.internal.call;

import org.jspecify.annotations.NullMarked;
