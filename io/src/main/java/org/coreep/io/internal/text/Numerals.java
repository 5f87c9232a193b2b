package org.coreep.io.internal.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.regex.Pattern;
import org.coreep.io.internal.Malformed;

/** Reads numbers as people and programs write them. NaN stands for "not a number of this form". */
final class Numerals {
  /** Besides the other mark: the no-break and thin spaces, and the Swiss apostrophes. */
  private static final String GROUPING = "\u00a0\u202f\u2009'\u2019";

  private static final String MINUS_SIGNS = "\u2212\u2010\u2011\u2012\u2013\ufe63\uff0d";
  private static final Pattern NOT_FINITE =
      Pattern.compile("(?i)\\(?(.*[+-])?(inf|infinity|nan|\u221e)([+-].*|[ij])?\\)?");

  private final char mark;
  private final String separators;
  private final Pattern grouped;
  private double real;
  private double imaginary;

  /** {@code mark} is the decimal point or comma. */
  Numerals(char mark) {
    this.mark = mark;
    separators = GROUPING + (mark == '.' ? ',' : '.');
    grouped =
        Pattern.compile(
            "[+-]?[1-9]\\d{0,2}(?:[" + separators + "]\\d{3})++(?:[" + mark + "]\\d+)?");
  }

  /** A real number without grouping, as formats other than tables have them. */
  static double real(Cell cell) throws Malformed {
    double value =
        cell.isPlain() ? plain(cell.chars(), cell.length()) : decimal(ascii(cell.toString()));
    if (!Double.isFinite(value)) {
      throw refusal(cell.toString(), value);
    }
    return value;
  }

  /** A size or an index. */
  static long count(Cell cell) throws Malformed {
    char[] chars = cell.chars();
    int first = cell.length() > 1 && chars[0] == '+' ? 1 : 0;
    boolean valid = !cell.isEmpty() && cell.length() <= 18;
    long value = 0;
    for (int i = first; valid && i < cell.length(); i++) {
      valid = chars[i] >= '0' && chars[i] <= '9';
      value = 10 * value + chars[i] - '0';
    }
    if (!valid) {
      throw new Malformed(Malformed.quote(cell.toString()) + " is not a valid size or index");
    }
    return value;
  }

  /** Whether a cell, if it is a number, is written with an imaginary part. */
  static boolean isComplex(Cell cell) {
    return !cell.isPlain() && (cell.contains('i') || cell.contains('j'));
  }

  /** Reads an entry into {@link #real()} and {@link #imaginary()}. */
  void parse(Cell cell) throws Malformed {
    if (cell.isPlain() && mark == '.') {
      real = plain(cell.chars(), cell.length());
      imaginary = 0;
    } else {
      accepts(cell.toString());
    }
    if (!Double.isFinite(real) || !Double.isFinite(imaginary)) {
      throw refusal(cell.toString(), Math.abs(real) + Math.abs(imaginary));
    }
  }

  /** Whether this is a number, though perhaps too large a one. */
  boolean accepts(String cell) {
    String text = ascii(cell);
    // Brackets around a real number are an accountant's minus, or a footnote.
    boolean bracketed = text.startsWith("(") && text.endsWith(")");
    String inner = bracketed ? text.substring(1, text.length() - 1).strip() : text;
    if (inner.endsWith("i") || inner.endsWith("j")) {
      complex(inner.substring(0, inner.length() - 1));
    } else {
      real = fraction(text);
      imaginary = 0;
    }
    return !Double.isNaN(real) && !Double.isNaN(imaginary);
  }

  double real() {
    return real;
  }

  double imaginary() {
    return imaginary;
  }

  /** {@code text} lacks the imaginary unit. */
  private void complex(String text) {
    int sign = text.length() - 1;
    while (sign > 0
        && ("+-".indexOf(text.charAt(sign)) < 0 || "eEdD+".indexOf(text.charAt(sign - 1)) >= 0)) {
      sign--;
    }
    boolean signed = sign >= 0 && "+-".indexOf(text.charAt(sign)) >= 0;
    String size = text.substring(signed ? sign + 1 : 0).strip();
    real = sign > 0 ? fraction(text.substring(0, sign).strip()) : 0;
    // 1/2i is i/2 to some and 1/(2i) to others, so an imaginary part is no fraction.
    String factor = size.endsWith("*") ? size.substring(0, size.length() - 1) : size;
    imaginary = signed && size.isEmpty() ? 1 : number(factor);
    imaginary = signed && text.charAt(sign) == '-' ? -imaginary : imaginary;
  }

  private double fraction(String text) {
    int slash = text.indexOf('/');
    if (slash < 0) {
      return number(text);
    }
    double denominator = decimal(text.substring(slash + 1));
    return Double.isInfinite(denominator)
        ? denominator
        : decimal(text.substring(0, slash)) / denominator;
  }

  private double number(String text) {
    String bare = text;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == mark && mark == ',' && !(i + 1 < text.length() && isDigit(text.charAt(i + 1)))) {
        return Double.NaN;
      }
      if (!isDigit(c) && separators.indexOf(c) >= 0) {
        if (!grouped.matcher(text).matches()) {
          return Double.NaN;
        }
        bare = bare.replace(String.valueOf(c), "");
      }
    }
    return decimal(bare.replace(mark, '.'));
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Also with Fortran's exponent, as in 1D3. */
  private static double decimal(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = chars[i] == 'D' || chars[i] == 'd' ? 'e' : chars[i];
      // Java's grammar also has hexadecimal and suffixes, and would take "3f" for a number.
      if (!Cell.isPlain(chars[i])) {
        return Double.NaN;
      }
    }
    return plain(chars, chars.length);
  }

  private static double plain(char[] chars, int length) {
    try {
      return JavaDoubleParser.parseDouble(chars, 0, length);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static String ascii(String text) {
    String result = text;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7f && MINUS_SIGNS.indexOf(text.charAt(i)) >= 0) {
        result = result.replace(text.charAt(i), '-');
      }
    }
    return result;
  }

  static boolean isNotFinite(String text) {
    return text.length() < 100 && NOT_FINITE.matcher(ascii(text)).matches();
  }

  private static Malformed refusal(String text, double value) {
    String cause =
        Double.isInfinite(value)
            ? " is not finite in double precision"
            : isNotFinite(text) ? " is not finite" : " is not a number";
    return new Malformed(Malformed.quote(text) + cause);
  }
}
