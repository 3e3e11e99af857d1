package org.pulsewright.text;

import java.text.Normalizer;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Users' words: how they are tidied, quoted in messages and matched with the ones we know. */
public final class Spelling {
  private static final int LONGEST_QUOTE = 60;
  private static final int MOST_LISTED = 16;

  private Spelling() {}

  /** Replaces typographic dashes and spaces by plain ones, drops invisible marks, and trims. */
  public static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 0x80) {
        plain.append(c);
      } else if (c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION) {
        plain.append('-');
      } else if (Character.isSpaceChar(c)) {
        plain.append(' ');
      } else if (c >= '！' && c <= '～') {
        plain.append((char) (c - '！' + '!'));
      } else if (Character.getType(c) != Character.FORMAT) {
        plain.append(c);
      }
    }
    return plain.toString().strip();
  }

  /** The form in which words are compared where letter case does not matter. */
  public static String fold(String text) {
    return Normalizer.normalize(plain(text), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** A value for a message: in quotes, on one line, and cut short if it is long. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    return '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
  }

  /** The index of a name: spelled the same, or else the only one that differs in case; or −1. */
  public static int indexOf(String name, List<String> known) {
    int exact = known.indexOf(name);
    if (exact >= 0) {
      return exact;
    }
    List<String> folded = known.stream().map(Spelling::fold).toList();
    int first = folded.indexOf(fold(name));
    return first == folded.lastIndexOf(fold(name)) ? first : -1;
  }

  /** The same, where the name must be there. The noun says what it names. */
  public static int require(String name, List<String> known, String noun) {
    int index = indexOf(name, known);
    if (index < 0) {
      throw unknown(name, known, noun);
    }
    return index;
  }

  /** The error for a name that is not among the known ones. */
  public static InputException unknown(String name, List<String> known, String noun) {
    return new InputException("There is no " + noun + " " + quote(name) + "." + hint(name, known));
  }

  /** Sentences, after a space, that name the known word nearest to a wrong one, and the others. */
  public static String hint(String word, List<String> known) {
    if (known.isEmpty()) {
      return "";
    }
    String question = " Did you mean " + quote(nearest(word, known)) + "?";
    return known.size() == 1 ? question : question + " The choices are " + listed(known) + ".";
  }

  /** The known word, of at least one, that is most like a wrong one. */
  public static String nearest(String word, List<String> known) {
    String wrong = fold(word.substring(0, Math.min(word.length(), LONGEST_QUOTE)));
    return Collections.min(
        known, Comparator.comparingDouble(each -> unlikeness(wrong, fold(each))));
  }

  /** Words with commas between them, cut short if they are many. */
  public static String listed(List<String> words) {
    String first = String.join(", ", words.subList(0, Math.min(words.size(), MOST_LISTED)));
    return words.size() > MOST_LISTED ? first + ", …" : first;
  }

  /** A count with its noun: "1 site", "3 sites". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The Levenshtein distance as a share of the longer word. */
  private static double unlikeness(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
      }
    }
    return row[b.length()] / (1.0 + Math.max(a.length(), b.length()));
  }
}
