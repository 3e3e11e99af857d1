package org.pulsewright.files.exchange.codec;

/** Keeps users' names as text in the programs and headers that we write. */
public final class Escapes {
  private Escapes() {}

  /** Printable ASCII on one line, for a comment: accents are dropped, and the rest becomes "?". */
  public static String asciiLine(String text) {
    return java.text.Normalizer.normalize(text, java.text.Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .replaceAll("\\s", " ")
        .replaceAll("[^ -~]", "?");
  }

  /** A Python string literal in ASCII. */
  public static String python(String text) {
    StringBuilder literal = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            point -> {
              boolean plain = point >= ' ' && point <= '~' && point != '"' && point != '\\';
              literal.append(plain ? Character.toString(point) : "\\U%08x".formatted(point));
            });
    return literal.append('"').toString();
  }
}
