package org.coreep.io.internal.text;

import java.io.IOException;

/** Finds the end of an entry where blanks separate entries, but may also stand inside one. */
final class Words {
  private Words() {}

  /** Adds an entry that ends at a blank or a stop to a cell, and passes the blanks behind it. */
  static void take(Text text, Cell cell, String stops) throws IOException {
    takeUnbroken(text, cell, stops);
    // A sign that stands alone joins its neighbours, as in MATLAB's 1 + 2i.
    while ((text.peek() == '+' || text.peek() == '-') && text.peek(1) == ' ') {
      text.take(cell);
      text.skipBlanks();
      takeUnbroken(text, cell, stops);
    }
  }

  private static void takeUnbroken(Text text, Cell cell, String stops) throws IOException {
    boolean bracketed = text.peek() == '(';
    for (text.takePlain(cell); !text.atLineEnd(); text.takePlain(cell)) {
      int c = text.peek();
      if (!bracketed && (Text.isBlank(c) ? !groupsThousands(text) : stops.indexOf(c) >= 0)) {
        break;
      }
      bracketed &= c != ')';
      text.take(cell);
    }
    text.skipBlanks();
  }

  /** A no-break or thin space before exactly three digits. */
  private static boolean groupsThousands(Text text) throws IOException {
    return text.peek() > 0x7f && text.upcoming(5).matches("(?s)[\u00a0\u202f\u2009]\\d{3}\\D?");
  }
}
