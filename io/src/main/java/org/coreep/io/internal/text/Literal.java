package org.coreep.io.internal.text;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coreep.io.ReadOptions.DecimalMark;
import org.coreep.io.internal.Content;
import org.coreep.io.internal.Malformed;
import org.coreep.io.internal.Target;

/** A matrix in brackets: MATLAB's [1 2; 3 4], or Python's [[1, 2], [3, 4]]. */
final class Literal extends Grid {
  private static final String COMMENT_MARKS = "#%";
  private static final String STOPS = ",;[]#";

  /** An assignment and a call may come first. R's [,1] and a heading like [Data] are no start. */
  private static final Pattern START =
      Pattern.compile(
          "(?:[\\w.]++\\s*+=\\s*+)?((?:\\w++\\.)?(?:array|asarray|[mM]atrix|tensor)\\(\\s*+)?"
              + "\\[(?!\\s*+[,\\p{L}])");

  private static final Pattern CALL_END = Pattern.compile("(?:,\\s*+dtype=[\\w.'\"]++\\s*+)?\\)");

  /** NumPy pads the real parts, as in "1. +2.j". */
  private static final Pattern IMAGINARY_PART = Pattern.compile("[+-][0-9.]++([eE][+-]?\\d++)?j");

  private static final Pattern CONTINUATION = Pattern.compile("\\.\\.\\.\\h*+(%|\\R)");

  private final Content content;

  private Literal(Content content) {
    this.content = content;
  }

  static boolean starts(Content content) throws IOException {
    return START.matcher(open(content).upcoming(Text.SIGHT)).lookingAt();
  }

  static void read(Content content, Target target) throws IOException {
    new Literal(content).read(DecimalMark.POINT, false, target);
  }

  private static Text open(Content content) throws IOException {
    Text text = new Text(content);
    text.skipSpace(COMMENT_MARKS);
    return text;
  }

  @Override
  void scan(Visitor visitor) throws IOException {
    Text text = open(content);
    Matcher start = START.matcher(text.upcoming(Text.SIGHT));
    boolean call = start.lookingAt() && start.group(1) != null;
    skipPast('[', text);
    text.skipSpace(COMMENT_MARKS);
    if (text.peek() == '[') {
      scanLists(text, visitor);
    } else {
      // NumPy's vector is a column, whatever its line breaks.
      new RowScanner(text, visitor, call ? Style.VECTOR : Style.MATLAB).scan();
    }
    text.skipSpace(COMMENT_MARKS);
    if (call && CALL_END.matcher(text.upcoming(Text.SIGHT)).lookingAt()) {
      skipPast(')', text);
    }
    skipSeparator(text, ";");
    if (text.peek() != Text.END) {
      throw unexpected(text, "follows the closing bracket");
    }
  }

  private static void scanLists(Text text, Visitor visitor) throws IOException {
    while (text.peek() == '[') {
      text.skip();
      new RowScanner(text, visitor, Style.LIST).scan();
      skipSeparator(text, ",;");
    }
    if (text.peek() != ']') {
      throw unexpected(text, "stands where a row in brackets should");
    }
    text.skip();
  }

  private static void skipSeparator(Text text, String separators) throws IOException {
    text.skipSpace(COMMENT_MARKS);
    if (separators.indexOf(text.peek()) >= 0) {
      text.skip();
      text.skipSpace(COMMENT_MARKS);
    }
  }

  private static void skipPast(char last, Text text) throws IOException {
    for (text.skipSpace(""); text.peek() != Text.END; text.skipSpace("")) {
      boolean found = text.peek() == last;
      text.skip();
      if (found) {
        return;
      }
    }
  }

  private static Malformed unexpected(Text text, String where) throws IOException {
    if (text.peek() == Text.END) {
      return text.fault("a bracket is never closed");
    }
    String found = text.upcoming(20).lines().findFirst().orElse("");
    return text.fault(
        found.startsWith("...")
            ? "'...' shows that entries were left out in print"
            : Malformed.quote(found) + " " + where);
  }

  private enum Style {
    /** Semicolons and line ends part the rows. */
    MATLAB,
    /** One row of a nested list. */
    LIST,
    /** Each entry is a row. */
    VECTOR
  }

  /** Scans what lies within one pair of brackets, and the closing one. */
  private static final class RowScanner {
    private final Text text;
    private final Visitor visitor;
    private final Style style;
    private final Cell cell = new Cell();
    private long column;
    private long commas;

    RowScanner(Text text, Visitor visitor, Style style) {
      this.text = text;
      this.visitor = visitor;
      this.style = style;
    }

    void scan() throws IOException {
      for (text.skipBlanks(); text.peek() != ']'; text.skipBlanks()) {
        int c = text.peek();
        if (c == Text.END || c == '[' || (c == ';' && style != Style.MATLAB)) {
          throw unexpected(text, "stands inside a row, but a matrix has 2 dimensions");
        } else if (c == ';') {
          endRow();
          text.skip();
        } else if (text.atLineEnd() || COMMENT_MARKS.indexOf(c) >= 0) {
          if (style == Style.MATLAB) {
            endRow();
          }
          text.nextLine();
        } else if (c == ',') {
          comma();
        } else if (c == '.' && text.peek(1) == '.') {
          continuation();
        } else {
          entry();
        }
      }
      if (style == Style.LIST && column == 0) {
        visitor.endRow(text.line());
      } else if (style != Style.VECTOR) {
        endRow();
      }
      text.skip();
    }

    private void comma() throws IOException {
      if (commas++ == column) {
        throw new Malformed("the entry is empty").at(place(text.line(), column + 1));
      }
      text.skip();
    }

    private void continuation() throws IOException {
      if (style != Style.MATLAB || !CONTINUATION.matcher(text.upcoming(80)).lookingAt()) {
        throw unexpected(text, "is not a number");
      }
      text.nextLine();
    }

    private void entry() throws IOException {
      // [1,5 2,5] has four entries in MATLAB, but was hardly meant so.
      if (commas != 0 && commas != column) {
        throw text.fault("the row separates some entries with commas and others with blanks");
      }
      cell.start(text.line());
      Words.take(text, cell, STOPS);
      if (style != Style.MATLAB
          && (text.peek() == '+' || text.peek() == '-')
          && cell.isPlain()
          && IMAGINARY_PART.matcher(text.upcoming(40)).lookingAt()) {
        Words.take(text, cell, STOPS);
      }
      visitor.cell(cell, ++column);
      if (style == Style.VECTOR) {
        visitor.endRow(cell.line());
      }
    }

    private void endRow() throws IOException {
      if (column > 0) {
        visitor.endRow(cell.line());
      }
      column = 0;
      commas = 0;
    }
  }
}
