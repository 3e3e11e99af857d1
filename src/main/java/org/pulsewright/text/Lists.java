package org.pulsewright.text;

import java.util.ArrayList;
import java.util.List;

/**
 * Lists as text: {@code [1.5, 0.5]}, {@code x, y} or {@code [[0, 1], [1, 0]]}. An item that holds a
 * comma or a bracket of its own stands in double quotes, with those inside it doubled. A comma
 * within parentheses, as in {@code min(a, b)}, separates no items.
 */
public final class Lists {
  private Lists() {}

  /** Whether the text opens with a bracket. */
  public static boolean isList(String text) {
    return text.strip().startsWith("[");
  }

  /** The items, without the brackets around them all. An item may be a list in its turn. */
  public static List<String> split(String text) {
    String inside = text.strip();
    if (isList(inside)) {
      if (!inside.endsWith("]")) {
        throw unbalanced(text);
      }
      inside = inside.substring(1, inside.length() - 1);
    }
    List<String> items = new ArrayList<>();
    int depth = 0;
    int parentheses = 0;
    int lastClosing = inside.lastIndexOf(')');
    int from = 0;
    boolean quoted = false;
    for (int at = 0; at < inside.length(); at++) {
      char c = inside.charAt(at);
      if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && c == '[') {
        depth++;
      } else if (!quoted && c == ']' && --depth < 0) {
        throw unbalanced(text);
      } else if (!quoted && (c == '(' || c == ')')) {
        parentheses = Math.max(0, parentheses + (c == '(' && at < lastClosing ? 1 : -1));
      } else if (!quoted && c == ',' && depth == 0 && parentheses == 0) {
        items.add(unquote(inside.substring(from, at).strip()));
        from = at + 1;
      }
    }
    if (quoted || depth != 0) {
      throw unbalanced(text);
    }
    if (!inside.substring(from).isBlank()) {
      items.add(unquote(inside.substring(from).strip()));
    }
    return items;
  }

  /** A list of plain items, in brackets. */
  public static String join(List<String> items) {
    return nest(items.stream().map(Lists::quote).toList());
  }

  /** A list of items that are lists already, or have been through {@link #quote}. */
  public static String nest(List<String> items) {
    return "[" + String.join(", ", items) + "]";
  }

  /** A plain item as it stands in a list. */
  public static String quote(String item) {
    boolean plain =
        !item.isBlank() && item.chars().noneMatch(c -> ",[]\"".indexOf(c) >= 0) && closes(item);
    return plain ? item.strip() : '"' + item.replace("\"", "\"\"") + '"';
  }

  /** Whether it closes each parenthesis that it opens. */
  private static boolean closes(String item) {
    return item.chars()
            .reduce(0, (open, c) -> c == '(' ? open + 1 : c == ')' ? Math.max(0, open - 1) : open)
        == 0;
  }

  private static String unquote(String item) {
    boolean quoted = item.length() > 1 && item.startsWith("\"") && item.endsWith("\"");
    return quoted ? item.substring(1, item.length() - 1).replace("\"\"", "\"") : item;
  }

  private static InputException unbalanced(String text) {
    return new InputException(
        "The brackets or quotes of the list " + Spelling.quote(text) + " do not pair up.");
  }
}
