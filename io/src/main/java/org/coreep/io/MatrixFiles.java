package org.coreep.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.coreep.Matrix;

/**
 * Reads and writes real and complex matrices. The extension, in any letter case, gives the format:
 * {@code .csv}, {@code .mtx} (Matrix Market) or {@code .npy} (NumPy). Finite numbers read back bit
 * for bit.
 */
public final class MatrixFiles {
  private MatrixFiles() {}

  /**
   * {@return the matrix in a file; all its entries are finite}
   *
   * @param file the file
   * @throws MatrixFileException if it cannot be read, is malformed, or is too large
   */
  public static Matrix read(Path file) throws MatrixFileException {
    if (Files.isDirectory(file)) {
      throw new MatrixFileException(file, "cannot be read: it is a folder");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return format(file).read(in, Files.isRegularFile(file) ? Files.size(file) : Long.MAX_VALUE);
    } catch (Malformed e) {
      throw new MatrixFileException(file, e.problem());
    } catch (IOException e) {
      throw new MatrixFileException(file, "cannot be read", e);
    }
  }

  /**
   * {@return the matrix of a source, on the heap}
   *
   * @param source where it is
   * @param options how to read a text table
   * @throws MatrixFileException if it cannot be read, is malformed, or is too large
   */
  public static Reading<Matrix> read(MatrixSource source, ReadOptions options)
      throws MatrixFileException {
    if (source.file().isEmpty() || source.name().isPresent()) {
      throw new MatrixFileException(Path.of(source.toString()), "only a whole file can be read");
    }
    return new Reading<>(read(source.file().get()), List.of());
  }

  /**
   * Writes a matrix. The file appears whole or not at all, and an existing one survives a failure.
   *
   * @param matrix the matrix
   * @param file the file to create or replace
   * @throws MatrixFileException if {@link #requireWritable} refuses the file
   * @throws IOException if writing fails part-way, as on a full disk
   */
  public static void write(Matrix matrix, Path file) throws IOException {
    Format format = outputFormat(file);
    WholeFile.write(file, out -> format.write(matrix, out));
  }

  /**
   * Checks, before a long computation, that its result could be written. Leaves the file as it is.
   *
   * @param file the file to create or replace
   * @throws MatrixFileException if the extension is unknown or the place is not writable
   */
  public static void requireWritable(Path file) throws MatrixFileException {
    outputFormat(file);
    WholeFile.requireWritable(file);
  }

  /**
   * Writes a matrix as CSV.
   *
   * @param matrix the matrix; an empty one gives no text
   * @param out the stream, which is flushed and left open
   * @throws IOException if the stream fails
   */
  public static void writeCsv(Matrix matrix, OutputStream out) throws IOException {
    new Csv().write(matrix, out);
  }

  private static Format outputFormat(Path file) throws MatrixFileException {
    try {
      return format(file);
    } catch (Malformed e) {
      throw new MatrixFileException(file, e.problem());
    }
  }

  private static Format format(Path file) throws Malformed {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".csv" -> new Csv();
      case ".mtx" -> new MatrixMarket();
      case ".npy" -> new Npy();
      default ->
          throw new Malformed("the format is unknown: the name must end in .csv, .mtx or .npy");
    };
  }
}
