package org.coreep.io;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.coreep.Matrix;
import org.coreep.io.MatrixMarketBanner.Layout;
import org.coreep.io.MatrixMarketBanner.Symmetry;
import org.coreep.io.MatrixMarketBanner.Values;

/** Reads the size line and the entries of one Matrix Market file. */
final class MatrixMarketReader {
  private static final Pattern COUNT = Pattern.compile("\\+?[0-9]{1,18}");

  private final WordLines lines;
  private final MatrixMarketBanner banner;
  private final Symmetry symmetry;

  private MatrixMarketReader(WordLines lines, MatrixMarketBanner banner) {
    this.lines = lines;
    this.banner = banner;
    this.symmetry = banner.symmetry();
  }

  static Matrix read(WordLines lines, long fileSize) throws IOException, Malformed {
    List<String> first = lines.next();
    if (first.isEmpty()) {
      throw new Malformed("the file is empty");
    }
    try {
      return new MatrixMarketReader(lines, MatrixMarketBanner.parse(first)).matrix(fileSize);
    } catch (Malformed e) {
      throw e.at("line " + lines.number());
    }
  }

  private Matrix matrix(long fileSize) throws IOException, Malformed {
    boolean array = banner.layout() == Layout.ARRAY;
    List<String> size = data(array ? 2 : 3, "the size");
    long rows = count(size.get(0));
    long columns = count(size.get(1));
    if (symmetry != Symmetry.GENERAL && rows != columns) {
      throw new Malformed("a " + rows + "x" + columns + " matrix can have no symmetry");
    }
    // Even one triangle of single digits takes this much.
    if (array && (double) rows * (double) columns - (double) rows > (double) fileSize) {
      throw new Malformed("the file is too short for a " + rows + "x" + columns + " array");
    }
    Entries entries = new Entries(rows, columns, banner.field());
    if (array) {
      readArray(entries, (int) rows, (int) columns);
    } else {
      readCoordinates(entries, rows, columns, count(size.get(2)));
    }
    if (!nextData().isEmpty()) {
      throw new Malformed(
          "there are more entries than the size line declares"
              + (array && symmetry == Symmetry.SKEW_SYMMETRIC
                  ? " (a skew-symmetric array omits its diagonal)"
                  : ""));
    }
    return entries.toMatrix();
  }

  private void readArray(Entries entries, int rows, int columns) throws IOException, Malformed {
    for (int j = 0; j < columns && rows > 0; j++) {
      int firstRow =
          symmetry == Symmetry.GENERAL ? 0 : j + (symmetry == Symmetry.SKEW_SYMMETRIC ? 1 : 0);
      for (int i = firstRow; i < rows; i++) {
        store(entries, i, j, data(banner.values().count(), "an entry"));
      }
    }
  }

  private void readCoordinates(Entries entries, long rows, long columns, long count)
      throws IOException, Malformed {
    boolean above = false;
    boolean below = false;
    for (long k = 0; k < count; k++) {
      List<String> words = data(2 + banner.values().count(), "an entry");
      long row = count(words.get(0));
      long column = count(words.get(1));
      if (row < 1 || row > rows || column < 1 || column > columns) {
        throw new Malformed(
            "entry ("
                + row
                + ", "
                + column
                + ") is outside the "
                + rows
                + "x"
                + columns
                + " matrix, whose indices start at 1");
      }
      above |= row < column;
      below |= row > column;
      // Mirroring a file that already lists both halves would double its entries.
      if (symmetry != Symmetry.GENERAL && above && below) {
        throw new Malformed(
            "a matrix with a symmetry lists one triangle, but this one has entries in both");
      }
      store(entries, (int) row - 1, (int) column - 1, words.subList(2, words.size()));
    }
  }

  private void store(Entries entries, int i, int j, List<String> value) throws Malformed {
    double real = value.isEmpty() ? 1 : Numbers.real(value.get(0));
    double imaginary = value.size() == 2 ? Numbers.real(value.get(1)) : 0;
    if (banner.values() == Values.INTEGER && real != Math.rint(real)) {
      throw new Malformed(
          Malformed.quote(value.get(0)) + " is not an integer, as the banner declares");
    }
    if (symmetry == Symmetry.SKEW_SYMMETRIC && i == j && (real != 0 || imaginary != 0)) {
      throw new Malformed("the diagonal of a skew-symmetric matrix must be zero");
    }
    if (banner.layout() == Layout.ARRAY) {
      entries.set(i, j, real, imaginary);
    } else {
      entries.add(i, j, real, imaginary);
    }
    if (symmetry != Symmetry.GENERAL && i != j) {
      entries.add(j, i, symmetry.realSign * real, symmetry.imaginarySign * imaginary);
    }
  }

  private List<String> data(int expected, String what) throws IOException, Malformed {
    List<String> words = nextData();
    if (words.isEmpty()) {
      throw new Malformed("the file ends where " + what + " should be");
    }
    if (words.size() != expected) {
      throw new Malformed(
          what
              + " needs "
              + expected
              + (expected == 1 ? " number" : " numbers")
              + ", not "
              + words.size());
    }
    return words;
  }

  private List<String> nextData() throws IOException {
    List<String> words = lines.next();
    while (!words.isEmpty() && words.get(0).startsWith("%")) {
      words = lines.next();
    }
    return words;
  }

  private static long count(String word) throws Malformed {
    if (!COUNT.matcher(word).matches()) {
      throw new Malformed(Malformed.quote(word) + " is not a valid size or index");
    }
    return Long.parseLong(word);
  }
}
