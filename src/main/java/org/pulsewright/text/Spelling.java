package org.pulsewright.text;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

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

  /** Sentences, each after a space, with the known word that was probably meant and all of them. */
  public static String hint(String word, List<String> known) {
    Optional<String> meant = nearest(word, known);
    String question = meant.map(near -> " Did you mean " + quote(near) + "?").orElse("");
    if (known.size() == 1 && meant.isEmpty()) {
      return " The only choice is " + known.get(0) + ".";
    }
    return known.size() < 2 ? question : question + " The choices are " + listed(known) + ".";
  }

  /**
   * The known word that a wrong one is a slip for, if any: they differ in a third of their letters
   * at most, or one starts with the other.
   */
  public static Optional<String> nearest(String word, List<String> known) {
    String wrong = stem(word.substring(0, Math.min(word.length(), LONGEST_QUOTE)));
    return known.stream()
        .filter(each -> isNear(wrong, stem(each)))
        .min(Comparator.comparingInt(each -> distance(wrong, stem(each))));
  }

  private static String stem(String word) {
    return fold(word).replaceFirst("^-+", "");
  }

  private static boolean isNear(String a, String b) {
    boolean abbreviated =
        Math.min(a.length(), b.length()) >= 3 && (a.startsWith(b) || b.startsWith(a));
    return abbreviated || 3 * distance(a, b) <= Math.max(a.length(), b.length());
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

  /** The fewest insertions, deletions, replacements and swaps of neighbours from a to b. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
