package org.pulsewright.files.exchange;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.files.io.TextTable;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/** A file to import. */
final class ImportSource {
  private final String name;
  private final byte[] bytes;
  private @Nullable String text;

  ImportSource(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  static ImportSource read(Path file) {
    return new ImportSource(file.toString(), TextFile.bytes(file));
  }

  String name() {
    return name;
  }

  byte[] bytes() {
    return bytes;
  }

  String text() {
    if (text == null) {
      text = TextFile.decode(bytes, name);
    }
    return text;
  }

  TextTable table() {
    return TextTable.parse(text(), name);
  }

  InputException fault(String message) {
    return new InputException(name + ": " + message);
  }

  InputException fault(int line, String message) {
    return new InputException(name + ", line " + line + ": " + message);
  }

  /** The first group of a pattern's first match, or the empty text. */
  String find(Pattern pattern) {
    Matcher match = pattern.matcher(Spelling.plain(text()));
    return match.find() ? match.group(1).strip() : "";
  }
}
