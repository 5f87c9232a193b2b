package org.coreep.io.internal.text;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import org.coreep.io.internal.Content;
import org.coreep.io.internal.Malformed;

/** A cursor over the characters of a file. It holds no line, so a line may have any length. */
final class Text {
  static final int END = -1;

  /** How far {@link #peek(int)} and {@link #upcoming} can see. */
  static final int SIGHT = 1 << 12;

  private static final int BUFFER = 1 << 14;
  private static final int ENCODING_SAMPLE = 1 << 16;

  private final Reader reader;
  private final char[] buffer = new char[BUFFER];
  private int position;
  private int limit;
  private long line = 1;

  Text(Content content) throws IOException {
    reader = new InputStreamReader(content.stream(), Encoding.of(content.head(ENCODING_SAMPLE)));
  }

  /** The number of the current line, from 1. */
  long line() {
    return line;
  }

  Malformed fault(String problem) {
    return new Malformed(problem).at("line " + line);
  }

  /** Adds the current line to a fault that does not name one yet. */
  Malformed locate(Malformed fault) {
    return fault.problem().startsWith("line ") ? fault : fault(fault.problem());
  }

  int peek() throws IOException {
    return position < limit ? buffer[position] : peek(0);
  }

  int peek(int ahead) throws IOException {
    if (position + ahead >= limit) {
      System.arraycopy(buffer, position, buffer, 0, limit - position);
      limit -= position;
      position = 0;
      for (int got = 0; got >= 0 && ahead >= limit; limit += Math.max(0, got)) {
        got = reader.read(buffer, limit, BUFFER - limit);
      }
    }
    return position + ahead < limit ? buffer[position + ahead] : END;
  }

  String upcoming(int most) throws IOException {
    peek(most - 1);
    return new String(buffer, position, Math.min(most, limit - position));
  }

  /** Passes a character that was peeked at, and is no line end. */
  void skip() {
    position++;
  }

  static boolean isLineEnd(int c) {
    return c < ' ' ? c == '\n' || c == '\r' || c == END : c == 0x85 || (c | 1) == 0x2029;
  }

  /** Includes what editors leave unseen: byte-order marks, and DOS's mark at the end of a file. */
  static boolean isBlank(int c) {
    if (c < 0x80) {
      return c == ' ' || c == '\t' || c == '\f' || c == 0x1a;
    }
    return c == 0xfeff || c == 0x200b || Character.getType(c) == Character.SPACE_SEPARATOR;
  }

  boolean atLineEnd() throws IOException {
    return isLineEnd(peek());
  }

  void skipBlanks() throws IOException {
    while (isBlank(peek())) {
      position++;
    }
  }

  /** Passes the rest of this line and its end. */
  void nextLine() throws IOException {
    for (; !atLineEnd(); position++) {
      requireText(peek());
    }
    if (peek() == '\r') {
      // Python's csv module ends lines with CR CR LF on Windows, unless told otherwise.
      int extra = peek(1) == '\n' ? 1 : peek(1) == '\r' && peek(2) == '\n' ? 2 : 0;
      position += extra;
    }
    if (peek() != END) {
      position++;
      line++;
    }
  }

  /** Moves to the next character that is not blank, a line end or part of a comment line. */
  void skipSpace(String commentMarks) throws IOException {
    skipBlanks();
    while (peek() != END && (atLineEnd() || commentMarks.indexOf(peek()) >= 0)) {
      nextLine();
      skipBlanks();
    }
  }

  /** Moves one character to a cell. */
  void take(Cell cell) throws IOException {
    requireText(peek());
    cell.append(buffer[position++]);
  }

  /** Moves the digits, signs, points and exponent marks that come next to a cell. */
  void takePlain(Cell cell) throws IOException {
    do {
      int end = position;
      while (end < limit && Cell.isPlain(buffer[end])) {
        end++;
      }
      cell.appendPlain(buffer, position, end - position);
      position = end;
    } while (position == limit && peek() != END);
  }

  /** Fills a cell with what comes before the next blank. */
  void takeWord(Cell cell) throws IOException {
    cell.start(line);
    for (takePlain(cell); !atLineEnd() && !isBlank(peek()); takePlain(cell)) {
      take(cell);
    }
    skipBlanks();
  }

  private void requireText(int c) throws Malformed {
    if (c == 0) {
      throw fault("this is binary data in no known format, not text");
    }
  }
}
