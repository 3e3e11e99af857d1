package org.pulsewright.files.exchange;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a format holds one channel to a file, shape.pk stands for shape-1.pk, shape-2.pk, … */
final class ChannelFiles {
  private ChannelFiles() {}

  /** The file of a channel, counted from 1. */
  static Path numbered(Path file, int channel) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    return file.resolveSibling(name.substring(0, dot) + "-" + channel + name.substring(dot));
  }

  /** The numbered files, where there are some and the file itself does not exist. */
  static Stream<Path> expand(Path file) {
    if (Files.exists(file) || !Files.exists(numbered(file, 1))) {
      return Stream.of(file);
    }
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> numbered(file, n))
        .takeWhile(Files::exists);
  }
}
