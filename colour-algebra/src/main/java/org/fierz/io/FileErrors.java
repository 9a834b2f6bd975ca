package org.fierz.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts the failures of the file system into words for a user. */
public final class FileErrors {
  private FileErrors() {}

  /** Returns the reason alone; the caller names the file. */
  public static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    if (reason == null) {
      return "the file system refused";
    }
    return reason.contains("No space left")
        ? "the disk is full; free some space or choose another place"
        : reason;
  }
}
