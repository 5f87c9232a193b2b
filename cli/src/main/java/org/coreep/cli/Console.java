package org.coreep.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.coreep.Matrix;
import org.coreep.io.MatrixFiles;

/**
 * Standard output, for results, and standard error, for words.
 *
 * @param terminal whether a person is reading standard output
 */
record Console(OutputStream out, PrintStream err, boolean terminal) {
  static Console ofProcess() {
    // System.out would swallow a full disk or a closed pipe. Java 17 cannot ask whether standard
    // output alone is a terminal, so the launcher says.
    return new Console(
        new FileOutputStream(FileDescriptor.out),
        System.err,
        Boolean.getBoolean("coreep.terminal"));
  }

  /** Writes the line at once and in one piece, so that a killed run leaves whole reports. */
  void print(String line) throws IOException {
    try {
      out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw outputFailed(e);
    }
  }

  void print(Matrix matrix) throws IOException {
    if (terminal) {
      print(Table.of(matrix));
      return;
    }
    try {
      MatrixFiles.writeCsv(matrix, out);
    } catch (IOException e) {
      throw outputFailed(e);
    }
  }

  /** Control characters from a file's name must not reach the terminal, or break the line. */
  void say(String line) {
    err.println(line.replaceAll("\\p{Cc}", "?"));
  }

  void complain(String sentence) {
    say("coreep: " + sentence);
  }

  PrintWriter helpWriter() {
    return new PrintWriter(out, true, StandardCharsets.UTF_8);
  }

  private static IOException outputFailed(IOException cause) {
    return new IOException("standard output: writing failed: " + cause.getMessage(), cause);
  }
}
