package org.coreep.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.coreep.Field;
import org.coreep.Matrix;

/** NumPy's file for one array. */
final class Npy implements Format {
  /** A multiple of the size of every entry. */
  private static final int CHUNK = 1 << 16;

  @Override
  public Matrix read(InputStream in, long size) throws IOException, Malformed {
    NpyHeader header = NpyHeader.read(in);
    NpyType type = header.type();
    if ((double) header.rows() * (double) header.columns() * type.bytes()
        > (double) (size - header.length())) {
      throw wrongLength(header, "short");
    }
    Entries entries = new Entries(header.rows(), header.columns(), type.field());
    int count = (int) (header.rows() * header.columns());
    int run = (int) (header.columnMajor() ? header.rows() : header.columns());
    ByteBuffer chunk = ByteBuffer.allocate(0);
    for (int k = 0; k < count; k++) {
      if (!chunk.hasRemaining()) {
        int wanted = (int) Math.min(CHUNK, (long) (count - k) * type.bytes());
        chunk = ByteBuffer.wrap(in.readNBytes(wanted)).order(type.order());
        if (chunk.remaining() < wanted) {
          throw wrongLength(header, "short");
        }
      }
      double real = type.part().applyAsDouble(chunk);
      double imaginary = type.field() == Field.COMPLEX ? type.part().applyAsDouble(chunk) : 0;
      if (header.columnMajor()) {
        entries.set(k % run, k / run, real, imaginary);
      } else {
        entries.set(k / run, k % run, real, imaginary);
      }
    }
    if (in.read() >= 0) {
      throw wrongLength(header, "long");
    }
    return entries.toMatrix();
  }

  private static Malformed wrongLength(NpyHeader header, String how) {
    return new Malformed(
        "the file is too "
            + how
            + " for the "
            + header.rows()
            + "x"
            + header.columns()
            + " array that it declares");
  }

  @Override
  public void write(Matrix matrix, OutputStream out) throws IOException {
    out.write(NpyHeader.of(matrix));
    ByteBuffer chunk = ByteBuffer.allocate(CHUNK).order(ByteOrder.LITTLE_ENDIAN);
    for (int j = 0; j < matrix.columns(); j++) {
      for (int i = 0; i < matrix.rows(); i++) {
        chunk.putDouble(matrix.real(i, j));
        if (matrix.field() == Field.COMPLEX) {
          chunk.putDouble(matrix.imaginary(i, j));
        }
        if (!chunk.hasRemaining()) {
          out.write(chunk.array());
          chunk.clear();
        }
      }
    }
    out.write(chunk.array(), 0, chunk.position());
    out.flush();
  }
}
