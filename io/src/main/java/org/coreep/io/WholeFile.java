package org.coreep.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes a file so that it appears whole or not at all: under another name, then renamed. */
final class WholeFile {
  private static final int MOST_LINKS = 40;

  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private WholeFile() {}

  /** Creates and removes a file beside the target, since permission bits do not tell it all. */
  static void requireWritable(Path file) throws MatrixFileException {
    if (Files.isDirectory(file)) {
      throw new MatrixFileException(file.toString(), "cannot be written: it is a folder");
    }
    try {
      if (exists(file) && !Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      }
      if (!isStream(file)) {
        Files.delete(Files.createFile(temporaryBeside(target(file))));
      }
    } catch (NoSuchFileException e) {
      throw new MatrixFileException(
          file.toString(), "cannot be written: its folder does not exist, or takes no files");
    } catch (IOException e) {
      throw new MatrixFileException(file.toString(), "cannot be written", e);
    }
  }

  static void write(Path file, Content content) throws IOException {
    requireWritable(file);
    try {
      if (isStream(file)) {
        try (OutputStream out = Files.newOutputStream(file)) {
          content.writeTo(out);
        }
      } else {
        replace(target(file), content);
      }
    } catch (IOException e) {
      throw new IOException(file + ": writing failed: " + MatrixFileException.reason(e), e);
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    Path temporary = temporaryBeside(target);
    try {
      try (FileChannel channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        PosixFileAttributeView old =
            Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (old != null && Files.exists(target)) {
          Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
        }
        content.writeTo(Channels.newOutputStream(channel));
        channel.force(false);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Unlike {@link Files#exists}, this fails for a name that the file system cannot hold. */
  private static boolean exists(Path file) throws IOException {
    try {
      file.getFileSystem().provider().checkAccess(file);
      return true;
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  /** A pipe or a device, which a rename would destroy. */
  private static boolean isStream(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file);
  }

  /** A link stays a link: what it points to is replaced, or created. */
  private static Path target(Path file) throws IOException {
    Path target = file;
    for (int i = 0; i < MOST_LINKS && Files.isSymbolicLink(target); i++) {
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static Path temporaryBeside(Path target) {
    return target.resolveSibling(".coreep-" + UUID.randomUUID() + ".tmp");
  }
}
