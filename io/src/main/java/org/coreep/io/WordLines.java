package org.coreep.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** The lines of a text that are not blank, split at white space. */
final class WordLines {
  private final BufferedReader reader;
  private long number;

  WordLines(InputStream in) {
    reader = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
  }

  /** The words of the next such line; none at the end. */
  List<String> next() throws IOException {
    List<String> words = new ArrayList<>();
    String line;
    while (words.isEmpty() && (line = reader.readLine()) != null) {
      boolean byteOrderMark = ++number == 1 && line.startsWith("\uFEFF");
      StringTokenizer tokens = new StringTokenizer(byteOrderMark ? line.substring(1) : line);
      while (tokens.hasMoreTokens()) {
        words.add(tokens.nextToken());
      }
    }
    return words;
  }

  /** The number of the last line read, from 1. */
  long number() {
    return number;
  }
}
