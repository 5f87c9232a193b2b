package org.coreep.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.coreep.Field;
import org.coreep.Matrix;

/** NIST's Matrix Market exchange format. It is written as a general array. */
final class MatrixMarket implements Format {
  @Override
  public Matrix read(InputStream in, long size) throws IOException, Malformed {
    return MatrixMarketReader.read(new WordLines(in), size);
  }

  @Override
  public void write(Matrix matrix, OutputStream out) throws IOException {
    boolean complex = matrix.field() == Field.COMPLEX;
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
    text.write("%%MatrixMarket matrix array " + (complex ? "complex" : "real") + " general\n");
    text.write(matrix.rows() + " " + matrix.columns() + "\n");
    for (int j = 0; j < matrix.columns(); j++) {
      for (int i = 0; i < matrix.rows(); i++) {
        text.write(matrix.real(i, j) + (complex ? " " + matrix.imaginary(i, j) : "") + "\n");
      }
    }
    text.flush();
  }
}
