package org.pulsewright.files.io;

/** A file that could not be saved. Its message is for users, and any older file is still whole. */
public final class SaveException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SaveException(String message, Throwable cause) {
    super(message, cause);
  }
}
