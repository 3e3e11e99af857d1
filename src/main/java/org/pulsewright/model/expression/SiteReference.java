package org.pulsewright.model.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Spelling;

/**
 * A site as written: {@code 2}, {@code i+1} or {@code last-1}.
 *
 * @param shift added to the base; for {@link Base#NUMBER}, the site as users count it
 */
public record SiteReference(Base base, int shift) {
  private static final Pattern FORM = Pattern.compile("(i|last|\\d{1,6}) *(?:([-+]) *(\\d{1,6}))?");

  /** What a site is counted from. */
  public enum Base {
    NUMBER,
    INDEX,
    LAST
  }

  public static SiteReference parse(String text) {
    Matcher parts = FORM.matcher(Spelling.fold(text));
    if (!parts.matches()) {
      throw new InputException(
          "A site is a number, last or i, with an optional shift such as i+1, but found "
              + Spelling.quote(text)
              + ".");
    }
    int shift = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2) + parts.group(3));
    return switch (parts.group(1)) {
      case "i" -> new SiteReference(Base.INDEX, shift);
      case "last" -> new SiteReference(Base.LAST, shift);
      default -> new SiteReference(Base.NUMBER, Integer.parseInt(parts.group(1)) + shift);
    };
  }

  /** The sites of a list such as {@code [1, last]}, from 0 and in its order. */
  public static List<Integer> parseList(String text, int count) {
    List<Integer> sites = new ArrayList<>();
    for (String item : Lists.split(text)) {
      SiteReference reference = parse(item);
      if (reference.usesIndex()) {
        throw new InputException(
            "A list of sites holds numbers or last, but found " + Spelling.quote(item) + ".");
      }
      int site = reference.resolve(0, count);
      if (sites.contains(site)) {
        throw new InputException("Site " + (site + 1) + " is listed twice.");
      }
      sites.add(site);
    }
    return sites;
  }

  /** The values of {@code i}, from 0, at which all of the sites exist. */
  static List<Integer> indicesThatFit(List<SiteReference> sites, int count) {
    return IntStream.range(0, count)
        .filter(i -> sites.stream().allMatch(site -> site.exists(i, count)))
        .boxed()
        .toList();
  }

  public boolean usesIndex() {
    return base == Base.INDEX;
  }

  /** Whether it is one of {@code count} sites when the index is {@code i}, from 0. */
  public boolean exists(int i, int count) {
    return position(i, count) >= 0 && position(i, count) < count;
  }

  /** The site, from 0, which must exist. */
  public int resolve(int i, int count) {
    if (!exists(i, count)) {
      throw new InputException(
          "Site %s is out of range: the system has %s, counted from 1."
              .formatted(position(i, count) + 1, Spelling.count(count, "site")));
    }
    return position(i, count);
  }

  /** The same site by its number. */
  SiteReference at(int i, int count) {
    return new SiteReference(Base.NUMBER, resolve(i, count) + 1);
  }

  private int position(int i, int count) {
    return switch (base) {
      case NUMBER -> shift - 1;
      case INDEX -> i + shift;
      case LAST -> count - 1 + shift;
    };
  }
}
