package org.coreep.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.coreep.Field;
import org.coreep.Matrix;
import org.jspecify.annotations.Nullable;

/** One row a line, with commas between the entries and no header. */
final class Csv implements Format {
  /** The library's own limit, 16,384, is below the width of ordinary matrices. */
  private static final int MOST_COLUMNS = 10_000_000;

  private static final int LONGEST_LINE = 1 << 30;

  private static final class Row {
    final double[] real;

    /** Null while the row is real. */
    double @Nullable [] imaginary;

    Row(int columns) {
      real = new double[columns];
    }

    void set(int column, Numbers.Value value) {
      real[column] = value.real();
      if (value.complex()) {
        imaginary = imaginary == null ? new double[real.length] : imaginary;
        imaginary[column] = value.imaginary();
      }
    }
  }

  @Override
  public Matrix read(InputStream in, long size) throws IOException, Malformed {
    List<Row> rows = new ArrayList<>();
    long line = 0;
    long blankLine = 0;
    try (CsvReader<CsvRecord> reader = open(in)) {
      for (CsvRecord cells : reader) {
        line = cells.getStartingLineNumber();
        if (cells.getFieldCount() == 1 && cells.getField(0).isBlank()) {
          blankLine = blankLine == 0 && !rows.isEmpty() ? line : blankLine;
        } else if (blankLine != 0) {
          // It may be a missing value, or the gap between two matrices.
          throw new Malformed("line " + blankLine + " is empty, but more rows follow");
        } else {
          rows.add(row(cells, rows.isEmpty() ? cells.getFieldCount() : rows.get(0).real.length));
        }
      }
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    } catch (CsvParseException e) {
      throw new Malformed(
          "line "
              + (line + 1)
              + " is not valid CSV: a quote is misplaced, or it has over "
              + MOST_COLUMNS
              + " cells");
    }
    return matrix(rows);
  }

  private static CsvReader<CsvRecord> open(InputStream in) {
    CsvRecordHandler handler =
        CsvRecordHandler.of(limits -> limits.maxFields(MOST_COLUMNS).maxRecordSize(LONGEST_LINE));
    return CsvReader.builder()
        .detectBomHeader(true)
        .skipEmptyLines(false)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .build(handler, in);
  }

  private static Row row(CsvRecord cells, int columns) throws Malformed {
    long line = cells.getStartingLineNumber();
    if (cells.getFieldCount() != columns) {
      throw new Malformed(
          "line "
              + line
              + " has "
              + cells.getFieldCount()
              + (cells.getFieldCount() == 1 ? " cell" : " cells")
              + ", but the first row has "
              + columns);
    }
    Row row = new Row(columns);
    for (int j = 0; j < columns; j++) {
      row.set(j, value(cells.getField(j).strip(), line, j));
    }
    return row;
  }

  private static Numbers.Value value(String cell, long line, int column) throws Malformed {
    try {
      return Numbers.value(cell);
    } catch (Malformed e) {
      throw (cell.isEmpty() ? new Malformed("the cell is empty") : e)
          .at("line " + line + ", column " + (column + 1));
    }
  }

  private static Matrix matrix(List<Row> rows) throws Malformed {
    if (rows.isEmpty()) {
      throw new Malformed("the file is empty");
    }
    int columns = rows.get(0).real.length;
    boolean complex = rows.stream().anyMatch(row -> row.imaginary != null);
    Entries entries = new Entries(rows.size(), columns, complex ? Field.COMPLEX : Field.REAL);
    for (int i = 0; i < rows.size(); i++) {
      double[] real = rows.get(i).real;
      double[] imaginary = rows.get(i).imaginary;
      for (int j = 0; j < columns; j++) {
        entries.set(i, j, real[j], imaginary == null ? 0 : imaginary[j]);
      }
    }
    rows.clear();
    return entries.toMatrix();
  }

  @Override
  public void write(Matrix matrix, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.columns(); j++) {
        double real = matrix.real(i, j);
        text.write(
            matrix.field() == Field.REAL
                ? Double.toString(real)
                : Numbers.complex(real, matrix.imaginary(i, j)));
        text.write(j + 1 < matrix.columns() ? ',' : '\n');
      }
    }
    text.flush();
  }
}
