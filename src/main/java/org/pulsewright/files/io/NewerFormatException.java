package org.pulsewright.files.io;

import org.pulsewright.text.InputException;

/** A file from a later release. It is whole, so it must never be replaced as a damaged one is. */
public final class NewerFormatException extends InputException {
  private static final long serialVersionUID = 1;

  NewerFormatException(String message) {
    super(message);
  }
}
