package org.pulsewright.files.problem;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsewright.files.io.Formats;
import org.pulsewright.model.spec.Key;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.model.spec.Table.Comment;
import org.pulsewright.model.spec.ValueType;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;

/** Writes a {@link ProblemSpec}, valid or not, as TOML with its comments. */
final class ProblemWriter {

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
                line(key(key) + " = " + value(table.section(), key, value), table.comment(key)));
    // A key that was removed keeps its comments.
    Stream<String> known =
        table.section() == Section.PARAMETERS
            ? table.comments().keySet().stream()
                .filter(key -> !key.isEmpty() && !key.equals(ProblemReader.BELOW))
                .sorted()
            : table.section().keys().stream().map(Key::name);
    known.filter(key -> !table.has(key)).forEach(key -> line("", table.comment(key)));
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

  /** A parameter's name, such as Δ, may need quotes. */
  private static String key(String name) {
    return name.matches("\\w++") ? name : string(name);
  }

  private static String value(Section section, String key, String value) {
    try {
      return switch (section
          .find(key)
          .map(known -> known.type().layout())
          .orElse(ValueType.Layout.NUMBER)) {
        case TEXT -> string(value);
        case TEXT_LIST -> array(value, true);
        case TEXT_OR_LIST -> Lists.isList(value) ? array(value, true) : string(value);
        case STATE -> Lists.isList(value) ? array(value, false) : string(value);
        case NUMBER -> scalar(value, false);
        case NUMBER_LIST -> array(value, false);
        case NUMBER_OR_LIST ->
            Lists.isList(value) || value.contains(",") ? array(value, false) : scalar(value, false);
        case MATRIX -> matrix(value);
        case FLAG -> value.matches("true|false") ? value : scalar(value, false);
      };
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
