package org.pulsewright.files.exchange.codec;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.files.io.TextTable;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/** A file to import. */
public final class ImportSource {
  private static final int HEAD_LINES = 200;
  private static final Pattern NUMBERS = Pattern.compile("[-+\\d.,;\"\\se]*+");

  private final String name;
  private final byte[] bytes;
  private @Nullable String text;
  private @Nullable String head;

  private ImportSource(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  public static ImportSource read(Path file) {
    return new ImportSource(file.toString(), TextFile.bytes(file));
  }

  public String name() {
    return name;
  }

  public byte[] bytes() {
    return bytes;
  }

  public String text() {
    if (text == null) {
      text = TextFile.decode(bytes, name);
    }
    return text;
  }

  /** Whether the file's name has an ending, in any letter case. */
  public boolean endsIn(String ending) {
    return Spelling.fold(name).endsWith("." + Spelling.fold(ending));
  }

  /** The file's name, without its folder and its ending. */
  public String stem() {
    return String.valueOf(Path.of(name).getFileName()).replaceFirst("\\.[^.]*$", "");
  }

  /** The first line that is not blank, trimmed and in lower case. */
  public String firstLine() {
    return lines().findFirst().orElseThrow(() -> fault("The file is empty."));
  }

  /** The lines above the first row of numbers, trimmed and in lower case. */
  public String head() {
    if (head == null) {
      head =
          isNumbers(firstLine())
              ? ""
              : lines().takeWhile(line -> !isNumbers(line)).collect(Collectors.joining("\n"));
    }
    return head;
  }

  /** Whether the head holds a pattern. JSON has no head in this sense. */
  public boolean headHas(Pattern pattern) {
    return !head().startsWith("{") && pattern.matcher(head()).find();
  }

  private Stream<String> lines() {
    return text().lines().filter(line -> !line.isBlank()).limit(HEAD_LINES).map(Spelling::fold);
  }

  private static boolean isNumbers(String line) {
    return line.chars().anyMatch(Character::isDigit) && NUMBERS.matcher(line).matches();
  }

  public TextTable table() {
    return TextTable.parse(text(), name);
  }

  public InputException fault(String message) {
    return new InputException(name + ": " + message);
  }

  public InputException fault(int line, String message) {
    return new InputException(name + ", line " + line + ": " + message);
  }

  /** The first group of a pattern's first match, or the empty text. */
  public String find(Pattern pattern) {
    Matcher match = pattern.matcher(Spelling.plain(text()));
    return match.find() ? match.group(1).strip() : "";
  }
}
