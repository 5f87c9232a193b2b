/** Tables, bracketed literals, Matrix Market and Octave's text files. */
@NullMarked
package org.coreep.io.internal.text;

import org.jspecify.annotations.NullMarked;
