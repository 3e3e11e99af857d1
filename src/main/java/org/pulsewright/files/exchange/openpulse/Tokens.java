package org.pulsewright.files.exchange.openpulse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** The words, numbers and marks of a program, with a position among them. */
final class Tokens {
  /** Calls repeat their calibrations, so a short program could otherwise run for very long. */
  private static final long MOST_WORK = 100_000_000;

  private static final Pattern TOKEN =
      Pattern.compile(
          "(//[^\\n"
              + "]*+|(?s:/\\*.*?(?:\\*/|\\z))|(?m:^[ \\t]*+#?pragma\\b[^\\n"
              + "]*+))|\"[^\"\\n"
              + "]*+\"|'[^'\\n"
              + "]*+'|"
              + Numbers.UNSIGNED
              + "|[\\p{L}_$][\\p{L}\\w]*+|[-+*/]=|\\*\\*|->|\\S");

  private final ImportSource source;
  private final String text;
  private final int[] starts;
  private final int[] ends;
  private int position;
  private long work;

  Tokens(ImportSource source) {
    this.source = source;
    text = source.text().lines().map(Spelling::plain).collect(Collectors.joining("\n"));
    IntStream.Builder from = IntStream.builder();
    IntStream.Builder to = IntStream.builder();
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      if (token.start(1) < 0) {
        from.add(token.start());
        to.add(token.end());
      }
    }
    starts = from.build().toArray();
    ends = to.build().toArray();
  }

  int position() {
    return position;
  }

  void moveTo(int other) {
    position = other;
  }

  boolean atEnd() {
    return position >= starts.length;
  }

  /** The next token, or the empty text at the end. */
  String peek() {
    return atEnd() ? "" : text.substring(starts[position], ends[position]);
  }

  String next() {
    if (atEnd()) {
      throw fault("The program ends in the middle of a statement.");
    }
    spend(1);
    String token = peek();
    position++;
    return token;
  }

  /** The next token, which must be an identifier. */
  String name() {
    String token = next();
    if (!isName(token)) {
      throw fault("Expected a name, but found " + Spelling.quote(token) + ".");
    }
    return token;
  }

  static boolean isName(String token) {
    return !token.isEmpty() && (Character.isLetter(token.charAt(0)) || token.charAt(0) == '_');
  }

  static boolean isPhysicalQubit(String token) {
    return token.startsWith("$");
  }

  /** Passes the next token if it is this one. */
  boolean take(String token) {
    boolean found = peek().equals(token);
    if (found) {
      next();
    }
    return found;
  }

  void expect(String token) {
    if (!take(token)) {
      throw fault(
          "Expected %s, but found %s."
              .formatted(Spelling.quote(token), atEnd() ? "the end" : Spelling.quote(peek())));
    }
  }

  /** Passes and returns all up to the first of some tokens outside brackets, or up to the end. */
  List<String> upTo(String... stops) {
    List<String> passed = new ArrayList<>();
    int depth = 0;
    while (!atEnd() && (depth > 0 || !List.of(stops).contains(peek()))) {
      String token = next();
      depth += "([{".contains(token) ? 1 : ")]}".contains(token) ? -1 : 0;
      passed.add(token);
    }
    return passed;
  }

  /** The frames or qubits up to the end of the statement. */
  List<String> operands() {
    List<String> words = upTo(";", "{", "->");
    if (words.contains("[")) {
      throw fault("Name each frame, and each qubit as $0, $1, …, without an index.");
    }
    return words.stream().filter(word -> !",()".contains(word)).toList();
  }

  /** Counts tokens read and samples computed. */
  void spend(long amount) {
    work += amount;
    if (work > MOST_WORK) {
      throw fault("The program is too long to follow.");
    }
  }

  /** A fault on the line of the token last read. */
  InputException fault(String message) {
    return fault(position - 1, message);
  }

  InputException fault(int token, String message) {
    int offset = token < 0 ? 0 : starts[token];
    return source.fault(
        1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count(), message);
  }
}
