package org.coreep.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.coreep.Matrix;

/** One file format. */
interface Format {
  /** {@code size} is the length of the input in bytes, or {@link Long#MAX_VALUE} if unknown. */
  Matrix read(InputStream in, long size) throws IOException, Malformed;

  /** Flushes, but does not close. */
  void write(Matrix matrix, OutputStream out) throws IOException;
}
