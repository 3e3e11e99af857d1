package org.pulsewright.ui.caption;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsewright.model.spec.Formulas;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.Section;

/** Rewords messages about a problem file so that they name the editor's fields. */
public final class FieldNames {
  /** As in {@code [pulse] step} or {@code [[control]] 2, limit}. */
  private static final String PLACE = "\\[\\[?([a-z_]++)]]?(?: (\\d++),?)?(?: ([a-z][a-z_0-9]*+))?";

  /** As in {@code [parameters] g_max:}. */
  private static final String PARAMETER = "\\[parameters] [^\\s:]++:";

  /** As in {@code initial_density} or {@code lost = true}. */
  private static final String KEY = "\\b([a-z]++_[a-z_]++|[a-z]++(?= = true))( = true)?";

  /** The first alternative passes over what the user wrote. */
  private static final Pattern SYNTAX =
      Pattern.compile("\"[^\"]*+\"|" + PARAMETER + "|" + PLACE + "|" + KEY);

  private static final int MOST_LISTED_USES = 6;

  private FieldNames() {}

  /** The comment beside a parameter, and the fields that use it. */
  public static String describeParameter(Formulas formulas, String name) {
    String comment =
        formulas
            .spec()
            .table(Section.PARAMETERS, 0)
            .comment(name)
            .beside()
            .replaceFirst("^#++", "")
            .strip();
    List<Place> uses = formulas.uses(name);
    String listed =
        uses.stream()
            .limit(MOST_LISTED_USES)
            .map(at -> at.section() == Section.PARAMETERS ? at.key() : inWords(at.toString()))
            .collect(
                Collectors.joining(
                    ", ", " is used in ", uses.size() > MOST_LISTED_USES ? ", …" : "."));
    return (comment + "\n" + name + (uses.isEmpty() ? " is not used yet." : listed)).strip();
  }

  /** For example, {@code [[control]] 2, limit: …} becomes "Control 2 › Limit: …". */
  public static String inWords(String message) {
    return SYNTAX
        .matcher(
            message.replace("Give it a value in [parameters]", "Edit › Add parameter makes one"))
        .replaceAll(match -> Matcher.quoteReplacement(words(match).orElse(match.group())));
  }

  /** What the editor calls one table of a section. */
  public static String title(Section section) {
    return switch (section) {
      case TOP -> "Problem";
      case LINE -> "Line";
      case PARAMETERS -> "Parameters";
      case DRIFT -> "Drift term";
      case PAIR -> "I/Q limit";
      case OPTIMIZE -> "Optimiser";
      default -> section.name().charAt(0) + section.key().substring(1).replace('_', ' ');
    };
  }

  private static Optional<String> words(MatchResult match) {
    if (match.group().matches(PARAMETER)) {
      return Optional.of(match.group().replace("[parameters]", "Parameter"));
    }
    if (match.group(1) != null) {
      return Section.named(match.group(1)).map(section -> place(section, match));
    }
    String key = match.group(4);
    return Stream.of(Section.values())
        .flatMap(section -> Stream.ofNullable(key).flatMap(name -> section.find(name).stream()))
        .findFirst()
        .map(known -> "“" + known.label() + "”" + (match.group(5) == null ? "" : " on"));
  }

  private static String place(Section section, MatchResult match) {
    String table = title(section) + (match.group(2) == null ? "" : " " + match.group(2));
    String word = match.group(3);
    if (word == null) {
      return table;
    }
    return table + section.find(word).map(key -> " › " + key.label()).orElse(" " + word);
  }
}
