package org.coreep.io;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.regex.Pattern;

/** Numbers as text. What is written reads back bit for bit. */
final class Numbers {
  private static final Pattern NOT_FINITE =
      Pattern.compile("(?i)\\(?(.*[+-])?(inf|infinity|nan)([+-].*|[ij])?\\)?");

  private Numbers() {}

  /** One entry, and whether it was written with an imaginary part. */
  record Value(double real, double imaginary, boolean complex) {}

  /** A finite decimal number. */
  static double real(String text) throws Malformed {
    return decimal(text, 0, text.length());
  }

  /** A real number, or a complex one such as {@code 2j}, {@code 1-2i} or {@code (1+2j)}. */
  static Value value(String text) throws Malformed {
    int from = text.startsWith("(") && text.endsWith(")") ? 1 : 0;
    int unit = text.length() - from - 1;
    if (unit < from || "ij".indexOf(text.charAt(unit)) < 0) {
      return new Value(real(text), 0, false);
    }
    int sign = Math.max(from, unit - 1);
    while (sign > from
        && ("+-".indexOf(text.charAt(sign)) < 0 || "eE".indexOf(text.charAt(sign - 1)) >= 0)) {
      sign--;
    }
    return new Value(sign == from ? 0 : decimal(text, from, sign), decimal(text, sign, unit), true);
  }

  /** The form that both NumPy and MATLAB read. */
  static String complex(double real, double imaginary) {
    String second = Double.toString(imaginary);
    return real + (second.startsWith("-") ? "" : "+") + second + "j";
  }

  private static double decimal(String text, int from, int to) throws Malformed {
    // Java's grammar also has hexadecimal and suffixes, and would take "3f" for a number.
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && "+-.eE".indexOf(c) < 0) {
        throw notANumber(text);
      }
    }
    double value;
    try {
      value = JavaDoubleParser.parseDouble(text, from, to - from);
    } catch (NumberFormatException e) {
      throw notANumber(text);
    }
    if (Double.isInfinite(value)) {
      throw new Malformed(Malformed.quote(text) + " is not finite in double precision");
    }
    return value;
  }

  private static Malformed notANumber(String text) {
    boolean special = text.length() < 100 && NOT_FINITE.matcher(text).matches();
    return new Malformed(Malformed.quote(text) + (special ? " is not finite" : " is not a number"));
  }
}
