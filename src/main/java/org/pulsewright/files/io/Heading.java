package org.pulsewright.files.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsewright.model.Limits;

/**
 * A column's heading, such as {@code x1 (MHz)}, taken apart.
 *
 * @param unit what stands in the brackets, or the empty text
 */
public record Heading(int column, String name, String unit) {
  private static final Pattern PARTS = Pattern.compile("(.*?)\\s*+[(（\\[]([^()（）\\[\\]]*+)[)）\\]]");
  private static final int LONGEST = 2 * Limits.NAME_LENGTH;

  public static Heading of(int column, String text) {
    Matcher parts = PARTS.matcher(text);
    return text.length() <= LONGEST && parts.matches()
        ? new Heading(column, parts.group(1), parts.group(2))
        : new Heading(column, text, "");
  }
}
