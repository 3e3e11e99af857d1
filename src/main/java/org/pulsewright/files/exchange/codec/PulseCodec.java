package org.pulsewright.files.exchange.codec;

import java.util.List;

/** A pulse format. A codec is a {@link PulseReader}, a {@link PulseWriter} or both. */
public interface PulseCodec {
  /** The usual endings of its files, without the dot. Exports take the first. */
  List<String> endings();

  default boolean isText() {
    return true;
  }
}
