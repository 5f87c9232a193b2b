package org.coreep.io.internal.text;

import java.util.regex.Pattern;

/** What a cell near the top of a table looks like, before the decimal mark is known. */
enum CellKind {
  EMPTY,
  NUMBER,
  /** A mistyped or missing number, which must never pass for a label. */
  BROKEN,
  LABEL;

  private static final Pattern MISSING =
      Pattern.compile("NA|(?i:n/a|<na>|null|none|missing|true|false)|\\p{Pd}{1,2}|[?.+]|\\.\\.\\.");

  /** A digit that comes before any letter, or letters that resemble digits around a point. */
  private static final Pattern NEARLY_NUMBER =
      Pattern.compile("(?s)\\P{L}*?\\d.*|(?=.*\\d)[+-]?[\\dlIoO]*[.,][\\dlIoO]*");

  /** A date, a time, a quarter, R's [1,] and [,1], or a phrase such as "3x3 matrix". */
  private static final Pattern LABEL_WITH_DIGITS =
      Pattern.compile(
          "(?s)(\\d{4}([-/.])\\d\\d?\\2\\d\\d?|\\d\\d?([-/.])\\d\\d?\\3\\d{4})([ T].*)?"
              + "|\\d\\d?:\\d\\d(:\\d\\d)?|\\d{4}-?Q[1-4]|\\[(\\d+,|,\\d+)]|.* \\p{L}{4}.*");

  /** Tells kinds apart. */
  static final class Judge {
    private final Numerals withPoint = new Numerals('.');
    private final Numerals withComma = new Numerals(',');

    CellKind of(String cell) {
      if (cell.isEmpty()) {
        return EMPTY;
      }
      if (withPoint.accepts(cell) || withComma.accepts(cell)) {
        return NUMBER;
      }
      // Its start tells enough, and keeps the patterns quick.
      String start = cell.substring(0, Math.min(cell.length(), 80));
      boolean broken =
          MISSING.matcher(start).matches()
              || Numerals.isNotFinite(start)
              || Rows.SPREADSHEET_ERROR.matcher(start).matches()
              || (NEARLY_NUMBER.matcher(start).matches()
                  && !LABEL_WITH_DIGITS.matcher(start).matches());
      return broken ? BROKEN : LABEL;
    }
  }
}
