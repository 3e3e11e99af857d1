package org.pulsewright.files.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.text.InputException;

/** Reads text however it was saved. All text that users bring comes in through here. */
public final class TextFile {
  private static final int MEGABYTE = 1 << 20;
  private static final int MOST_MEGABYTES = 512;

  /** How many bytes are looked at to tell UTF-16 that has no byte-order mark. */
  private static final int SNIFFED = 512;

  private static final List<String> CODE_PAGES =
      List.of("windows-31j", "GBK", "x-windows-949", "Big5", "IBM437");

  /**
   * Microseconds, or the kana that tell Shift JIS, whose bytes would else be read as backslashes.
   */
  private static final Pattern TELLTALE = Pattern.compile("[\\d (/\\[][µμ]s|[ぁ-ヶ]{3}");

  private TextFile() {}

  /** The text of a file, with {@code \n} between its lines. */
  public static String read(Path file) {
    return decode(bytes(file), file.toString());
  }

  public static byte[] bytes(Path file) {
    return bytes(file, MOST_MEGABYTES);
  }

  public static byte[] bytes(Path file, int mostMegabytes) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": This is a folder, but a file is needed.");
    }
    int most = mostMegabytes * MEGABYTE;
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size to ask for, so the count of bytes is checked as well.
      if (Files.size(file) <= most) {
        byte[] bytes = in.readNBytes(most + 1);
        if (bytes.length <= most) {
          return bytes;
        }
      }
      throw new InputException(
          file + ": The file is larger than the " + mostMegabytes + " MB that can be read.");
    } catch (IOException failure) {
      throw new InputException(
          "Cannot read " + file + ": " + AtomicFile.reason(failure) + ".", failure);
    }
  }

  /** Takes UTF-8, UTF-16 or UTF-32, with or without a mark, or else a legacy code page. */
  public static String decode(byte[] bytes, String source) {
    Charset charset = unicodeForm(bytes);
    String text =
        strictly(bytes, charset)
            .or(
                () ->
                    charset.equals(StandardCharsets.UTF_8)
                        ? Optional.of(legacy(bytes))
                        : Optional.empty())
            .orElseThrow(
                () ->
                    new InputException(
                        source + ": This is not text, or its " + charset + " is damaged."));
    // DOS ends a file with Ctrl-Z, and some instruments pad one with zeros.
    int end = text.length();
    while (end > 0 && (text.charAt(end - 1) == '\u001A' || text.charAt(end - 1) == '\0')) {
      end--;
    }
    text = text.substring(0, end);
    if (text.indexOf('\0') >= 0) {
      String advice = text.startsWith("PK") ? " If it is a spreadsheet, save it as CSV." : "";
      throw new InputException(source + ": This is not a text file." + advice);
    }
    return text.replace("\uFEFF", "")
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException otherEncoding) {
      return Optional.empty();
    }
  }

  /**
   * Code pages agree on numbers, and on every unit but µs. So the one that shows a µs is taken, and
   * failing that Windows-1252, which can only get the letters of a name or a comment wrong.
   */
  private static String legacy(byte[] bytes) {
    // Line by line, since lines may have been pasted into a file in UTF-8.
    String western =
        Stream.of(new String(bytes, StandardCharsets.ISO_8859_1).split("(?<=\n)", -1))
            .map(line -> line.getBytes(StandardCharsets.ISO_8859_1))
            .map(
                line ->
                    strictly(line, StandardCharsets.UTF_8)
                        .orElseGet(() -> new String(line, Charset.forName("windows-1252"))))
            .collect(Collectors.joining());
    Stream<String> others =
        CODE_PAGES.stream()
            .filter(Charset::isSupported)
            .flatMap(name -> strictly(bytes, Charset.forName(name)).stream());
    return Stream.concat(Stream.of(western), others)
        .filter(text -> TELLTALE.matcher(text).find())
        .findFirst()
        .orElse(western);
  }

  private static Charset unicodeForm(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    // In UTF-16 every other byte of mostly Latin text is zero.
    int pairs = Math.min(bytes.length, SNIFFED) / 2;
    int highFirst = 0;
    int lowFirst = 0;
    for (int pair = 0; pair < pairs; pair++) {
      highFirst += bytes[2 * pair] == 0 && bytes[2 * pair + 1] != 0 ? 1 : 0;
      lowFirst += bytes[2 * pair] != 0 && bytes[2 * pair + 1] == 0 ? 1 : 0;
    }
    if (2 * Math.max(highFirst, lowFirst) <= pairs) {
      return StandardCharsets.UTF_8;
    }
    return highFirst > lowFirst ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
  }
}
