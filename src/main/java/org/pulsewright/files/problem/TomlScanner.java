package org.pulsewright.files.problem;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/**
 * A first pass over TOML, for what its parser does not do: it keeps the comments, bounds the
 * nesting, and undoes what word processors do to quotes, dashes and spaces. Lines keep their
 * numbers.
 */
final class TomlScanner {
  /** A matrix has two levels. The parser recurses, so far deeper input must not reach it. */
  private static final int DEEPEST = 8;

  private static final String CURLY_DOUBLE = "“”„«»";
  private static final String CURLY_SINGLE = "‘’‚";

  /**
   * A comment.
   *
   * @param inValue whether it stands within a list that spans lines
   */
  record Remark(String text, boolean inValue) {}

  private final String text;
  private final StringBuilder clean = new StringBuilder();
  private final Map<Integer, Remark> remarks = new HashMap<>();
  private final Set<Integer> filled = new HashSet<>();
  private final Set<Integer> continued = new HashSet<>();
  private int at;
  private int line = 1;
  private int depth;

  TomlScanner(String text, String source) {
    this.text = text;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '#') {
        skipComment();
      } else if (c == '"' || c == '\'') {
        int first = line;
        copyString(c);
        IntStream.rangeClosed(first + 1, line).forEach(continued::add);
      } else if (CURLY_DOUBLE.indexOf(c) >= 0 || CURLY_SINGLE.indexOf(c) >= 0) {
        copyCurlyString(CURLY_DOUBLE.indexOf(c) >= 0 ? CURLY_DOUBLE + '"' : CURLY_SINGLE + '\'');
      } else {
        depth =
            Math.max(0, depth + (c == '[' || c == '{' ? 1 : 0) - (c == ']' || c == '}' ? 1 : 0));
        if (depth > DEEPEST) {
          throw new InputException(
              source
                  + ", line "
                  + line
                  + ": Brackets are nested too deeply or left open. A matrix needs only two levels.");
        }
        copyPlain(c);
        if (c == '\n' && depth > 0) {
          continued.add(line);
        }
      }
    }
  }

  /** The text for the parser, without its comments. */
  String clean() {
    return clean.toString();
  }

  /** The lines above the first table that do not continue a string or a list, trimmed. */
  Stream<String> topLines() {
    String[] lines = clean().split("\n", -1);
    return IntStream.range(0, lines.length)
        .filter(index -> !continued.contains(index + 1))
        .mapToObj(index -> lines[index].strip())
        .takeWhile(each -> !each.startsWith("["));
  }

  int lines() {
    return line;
  }

  Optional<Remark> remark(int atLine) {
    return Optional.ofNullable(remarks.get(atLine));
  }

  /** Whether a line holds more than blanks and a comment. */
  boolean isFilled(int atLine) {
    return filled.contains(atLine);
  }

  private void skipComment() {
    int end = text.indexOf('\n', at);
    end = end < 0 ? text.length() : end;
    remarks.put(line, new Remark(text.substring(at, end).strip(), depth > 0));
    at = end;
  }

  private void copyPlain(char c) {
    if (c < 0x80) {
      copy(c);
    } else {
      String plain = Spelling.plain(String.valueOf(c));
      clean.append(Character.isSpaceChar(c) ? " " : plain);
      at++;
    }
  }

  private void copyString(char quote) {
    String triple = String.valueOf(quote).repeat(3);
    String end = text.startsWith(triple, at) ? triple : String.valueOf(quote);
    copyNext(end.length());
    while (at < text.length() && !text.startsWith(end, at)) {
      if (text.charAt(at) == '\n' && end.length() == 1) {
        return;
      }
      copyNext(quote == '"' && text.charAt(at) == '\\' ? 2 : 1);
    }
    copyNext(end.length());
    // A multi-line string may end in quotes of its own.
    while (end.length() > 1 && at < text.length() && text.charAt(at) == quote) {
      copyNext(1);
    }
  }

  private void copyCurlyString(String closing) {
    copy('"');
    while (at < text.length() && text.charAt(at) != '\n') {
      if (closing.indexOf(text.charAt(at)) >= 0) {
        copy('"');
        return;
      }
      copyNext(1);
    }
  }

  private void copyNext(int count) {
    for (int i = 0; i < count && at < text.length(); i++) {
      copy(text.charAt(at));
    }
  }

  /** Writes a character in place of the one that is being read. */
  private void copy(char c) {
    clean.append(c);
    at++;
    if (c == '\n') {
      line++;
    } else if (!Character.isWhitespace(c)) {
      filled.add(line);
    }
  }
}
