package org.coreep.io.internal.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.coreep.Field;
import org.coreep.Matrix;
import org.coreep.io.internal.Blocks;
import org.coreep.io.internal.Order;
import org.coreep.io.internal.Shape;

/** Writes the text formats, with enough digits to read back bit for bit. */
public final class TextWriter {
  private static final int BUFFER = 1 << 16;

  private final OutputStream out;
  private final StringBuilder text = new StringBuilder();
  private long entries;

  private interface ImaginaryPart {
    void append(StringBuilder text, double value);
  }

  private TextWriter(OutputStream out) {
    this.out = out;
  }

  /** Complex entries look like 1.0+2.0j, which both NumPy and MATLAB read. */
  public static void csv(Matrix matrix, OutputStream out) throws IOException {
    new TextWriter(out)
        .write(
            matrix,
            Order.BY_ROWS,
            matrix.columns(),
            (text, value) ->
                text.append(Double.compare(value, 0) < 0 ? "" : "+").append(value).append('j'));
  }

  /** A general array. */
  public static void matrixMarket(Matrix matrix, OutputStream out) throws IOException {
    TextWriter writer = new TextWriter(out);
    String field = matrix.field() == Field.REAL ? "real" : "complex";
    writer.text.append("%%MatrixMarket matrix array " + field + " general\n");
    writer.text.append(matrix.rows() + " " + matrix.columns() + "\n");
    writer.write(matrix, Order.BY_COLUMNS, 1, (text, value) -> text.append(' ').append(value));
  }

  private void write(Matrix matrix, Order order, int perLine, ImaginaryPart imaginary)
      throws IOException {
    int parts = Shape.parts(matrix.field());
    Blocks.forEach(
        matrix,
        order,
        (doubles, count) -> {
          for (int k = 0; k < count; k += parts) {
            text.append(doubles[k]);
            if (parts == 2) {
              imaginary.append(text, doubles[k + 1]);
            }
            text.append(++entries % perLine == 0 ? '\n' : ',');
            if (text.length() > BUFFER) {
              flush();
            }
          }
        });
    flush();
  }

  private void flush() throws IOException {
    out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
    text.setLength(0);
  }
}
