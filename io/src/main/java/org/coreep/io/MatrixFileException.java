package org.coreep.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/**
 * A file cannot be used as asked: it is missing, malformed, ambiguous, too large or not writable.
 * The message names the file, the place in it and the cause.
 */
public final class MatrixFileException extends IOException {
  private static final long serialVersionUID = 1L;

  MatrixFileException(String file, String problem) {
    super(file + ": " + problem);
  }

  MatrixFileException(String file, String problem, Exception cause) {
    super(file + ": " + problem + ": " + reason(cause), cause);
  }

  /** The cause in words, since the messages of several of the JDK's are only a path. */
  static String reason(Exception failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? failure.getClass().getSimpleName() : reason;
  }
}
