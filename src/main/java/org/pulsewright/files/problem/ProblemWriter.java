package org.pulsewright.files.problem;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pulsewright.files.io.Formats;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.model.spec.Table.Comment;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;

/** Writes a {@link ProblemSpec}, valid or not, as TOML with its comments. */
final class ProblemWriter {
  /** Keys whose values stay text even where they look like numbers. */
  private static final Set<String> WORDS =
      Set.of(
          "name",
          "operator",
          "gate",
          "term",
          "scales",
          "controls",
          "initial_density",
          "observable",
          "basis",
          "becomes");

  private static final Set<String> STATES = Set.of("initial", "state");

  private static final Set<String> LISTS =
      Set.of(
          "weights",
          "state_weights",
          "scales",
          "controls",
          "matrix",
          "basis",
          "becomes",
          "envelope",
          "band",
          "frequencies",
          "densities");
  private static final Pattern NUMBER =
      Pattern.compile("-?(?:0|[1-9]\\d{0,17})(?:\\.\\d++)?(?:[eE][-+]?\\d{1,2})?");

  private final StringBuilder text = new StringBuilder();

  private ProblemWriter() {}

  static String text(ProblemSpec spec) {
    ProblemWriter writer = new ProblemWriter();
    Table top = spec.table(Section.TOP, 0);
    writer.line(Formats.KEY + " = " + Formats.CURRENT, top.comment(Formats.KEY));
    writer.body(top);
    for (Table table : spec.tables()) {
      if (table.section() != Section.TOP) {
        writer.text.append('\n');
        writer.line(table.section().header(), table.comment(""));
        writer.body(table);
      }
    }
    return writer.text.toString();
  }

  private void body(Table table) {
    table
        .values()
        .forEach(
            (key, value) ->
                line(key + " = " + value(table.section(), key, value), table.comment(key)));
    // A key that was removed keeps its comments.
    table.section().keys().stream()
        .filter(key -> !table.has(key))
        .forEach(key -> line("", table.comment(key)));
    line("", table.comment(ProblemReader.BELOW));
  }

  private void line(String code, Comment comment) {
    comment.above().forEach(above -> text.append(comment(above)).append('\n'));
    String line = (code + "  " + comment(comment.beside())).strip();
    if (!line.isEmpty()) {
      text.append(line).append('\n');
    }
  }

  /** Replaces line breaks, so that no part of a comment is read as TOML. */
  private static String comment(String written) {
    String oneLine = written.replaceAll("[\\p{Cntrl}&&[^\\t]]", " ");
    return oneLine.isEmpty() || oneLine.startsWith("#") ? oneLine : "# " + oneLine;
  }

  private static String value(Section section, String key, String value) {
    if (Section.isFlag(key) && value.matches("true|false")) {
      return value;
    }
    boolean list =
        switch (key) {
          case "sites" -> section != Section.SYSTEM;
          case "levels" -> Lists.isList(value) || value.contains(",");
          case "initial", "state", "term" -> Lists.isList(value);
          default -> LISTS.contains(key);
        };
    if (!list) {
      return scalar(value, WORDS.contains(key) || STATES.contains(key));
    }
    try {
      return key.equals("matrix") ? matrix(value) : array(value, WORDS.contains(key));
    } catch (InputException halfTyped) {
      return string(value);
    }
  }

  private static String matrix(String value) {
    List<String> rows = Lists.split(value);
    if (rows.isEmpty() || !rows.stream().allMatch(Lists::isList)) {
      return string(value);
    }
    return rows.stream()
        .map(row -> "  " + array(row, false) + ",\n")
        .collect(Collectors.joining("", "[\n", "]"));
  }

  private static String array(String value, boolean words) {
    return Lists.nest(Lists.split(value).stream().map(item -> scalar(item, words)).toList());
  }

  private static String scalar(String value, boolean word) {
    return !word && NUMBER.matcher(value.strip()).matches() ? value.strip() : string(value);
  }

  private static String string(String value) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int at = 0; at < value.length(); at++) {
      char c = value.charAt(at);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (Character.isISOControl(c) || c == '\uFEFF') {
        quoted.append("\\u%04X".formatted((int) c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
