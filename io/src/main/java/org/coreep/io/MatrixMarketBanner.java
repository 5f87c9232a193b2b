package org.coreep.io;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.coreep.Field;

/** The first line of a Matrix Market file. */
record MatrixMarketBanner(Layout layout, Values values, Symmetry symmetry) {
  enum Layout {
    ARRAY,
    COORDINATE
  }

  enum Values {
    REAL,
    INTEGER,
    COMPLEX,
    PATTERN;

    /** The numbers that give one entry's value. */
    int count() {
      return switch (this) {
        case PATTERN -> 0;
        case REAL, INTEGER -> 1;
        case COMPLEX -> 2;
      };
    }
  }

  /** The signs that take the parts of entry (i, j) to those of entry (j, i). */
  enum Symmetry {
    GENERAL(0, 0),
    SYMMETRIC(1, 1),
    SKEW_SYMMETRIC(-1, -1),
    HERMITIAN(1, -1);

    final int realSign;
    final int imaginarySign;

    Symmetry(int realSign, int imaginarySign) {
      this.realSign = realSign;
      this.imaginarySign = imaginarySign;
    }
  }

  static MatrixMarketBanner parse(List<String> words) throws Malformed {
    if (words.size() != 5
        || !words.get(0).equalsIgnoreCase("%%MatrixMarket")
        || !words.get(1).equalsIgnoreCase("matrix")) {
      throw new Malformed(
          "expected a banner like '%%MatrixMarket matrix array real general', but found "
              + Malformed.quote(String.join(" ", words)));
    }
    MatrixMarketBanner banner =
        new MatrixMarketBanner(
            choice(words.get(2), Layout.values()),
            choice(words.get(3), Values.values()),
            choice(words.get(4), Symmetry.values()));
    if (banner.layout == Layout.ARRAY && banner.values == Values.PATTERN) {
      throw new Malformed("a pattern needs the coordinate format");
    }
    return banner;
  }

  Field field() {
    return values == Values.COMPLEX ? Field.COMPLEX : Field.REAL;
  }

  private static <T extends Enum<T>> T choice(String word, T[] choices) throws Malformed {
    List<String> names =
        Stream.of(choices)
            .map(choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    int found = names.indexOf(word.toLowerCase(Locale.ROOT));
    if (found < 0) {
      throw new Malformed(Malformed.quote(word) + " is not one of " + String.join(", ", names));
    }
    return choices[found];
  }
}
