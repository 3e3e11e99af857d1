package org.pulsewright.files.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pulsewright.files.io.Formats;
import org.pulsewright.model.Limits;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.model.spec.Table.Comment;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Reads TOML into a {@link ProblemSpec}, with its comments and the line of everything in it. */
final class ProblemReader {

  /** The key in {@link Table#comments} of those below a table's last line. */
  static final String BELOW = "#";

  private static final Pattern VERSION = Pattern.compile("(?i)format\\s*=\\s*(\\d{1,9})");
  private static final Pattern UNQUOTED = Pattern.compile("\\s*+(\\w++)\\s*+=\\s*+([^\"'\\[{]++)");

  /** A table while it is being read. */
  private record Draft(
      Section section,
      int line,
      Map<String, String> values,
      Map<String, Comment> comments,
      Map<String, Integer> lines) {
    Draft(Section section, int line) {
      this(section, line, new LinkedHashMap<>(), new HashMap<>(), new LinkedHashMap<>());
    }
  }

  /** A header or a key, to which the comments near it belong. */
  private record Anchor(Draft table, String key) {}

  private final String source;
  private final TomlScanner scanner;
  private final Draft top = new Draft(Section.TOP, 0);
  private final List<Draft> drafts = new ArrayList<>(List.of(top));

  private ProblemReader(String text, String source) {
    this.source = source;
    this.scanner = new TomlScanner(text, source);
  }

  static ProblemFile read(String text, String source) {
    ProblemReader reader = new ProblemReader(text, source);
    reader.readTop(reader.parse());
    reader.drafts.sort(Comparator.comparingInt(Draft::line));
    reader.placeComments();
    return reader.file();
  }

  private TomlTable parse() {
    // Before all else, since a newer format may hold anything.
    scanner
        .topLines()
        .map(VERSION::matcher)
        .filter(Matcher::matches)
        .forEach(version -> Formats.requireKnown(Long.parseLong(version.group(1)), source));
    TomlParseResult parsed;
    try {
      parsed = Toml.parse(scanner.clean());
    } catch (RuntimeException | AssertionError | StackOverflowError unparsable) {
      throw new InputException(source + ": This is not a problem file in TOML.", unparsable);
    }
    if (parsed.hasErrors()) {
      throw syntaxError(
          Collections.min(
              parsed.errors(), Comparator.comparingInt(error -> error.position().line())));
    }
    return parsed;
  }

  private InputException syntaxError(TomlParseError error) {
    int line = error.position().line();
    String written = scanner.clean().lines().skip(line - 1L).findFirst().orElse("").strip();
    String cause = String.valueOf(error.getMessage());
    Matcher unquoted = UNQUOTED.matcher(written);
    if (cause.contains("previously defined")) {
      return at(
          line,
          Spelling.quote(written)
              + " repeats a key or table, which may be given only once. Repeated tables take double"
              + " brackets, as in [[control]].");
    }
    if (written.length() < Limits.FORMULA_LENGTH
        && written.matches("[\\p{L}\\d_]*[\\p{L}&&\\P{ASCII}][\\p{L}\\d_]*\\s*=.*")) {
      String name = written.substring(0, written.indexOf('=')).strip();
      return at(
          line,
          "In TOML, a name with letters beyond a to z goes in quotes: "
              + Spelling.quote(name)
              + " = …");
    }
    if (unquoted.matches() && unquoted.group(2).matches("[-+]?\\d+,\\d+")) {
      return at(line, "A number takes a decimal point, not a comma: " + written.replace(',', '.'));
    }
    if (unquoted.matches()) {
      return at(
          line,
          "Text and values with units go in quotes: "
              + unquoted.group(1)
              + " = "
              + Spelling.quote(unquoted.group(2)));
    }
    String shortCause =
        cause.length() > Limits.NAME_LENGTH ? cause.substring(0, Limits.NAME_LENGTH) + "…" : cause;
    return at(line, Spelling.quote(written) + " is not valid TOML. " + shortCause + ".");
  }

  private void readTop(TomlTable root) {
    for (String written : keysInOrder(root)) {
      Object value = valueOf(root, written);
      int line = lineOf(root, written);
      String key = normal(written);
      Optional<Section> section = Section.named(key);
      List<TomlTable> tables = tablesIn(value);
      if (section.isPresent()
          && tables.isEmpty()
          && !(value instanceof TomlArray list && list.isEmpty())) {
        throw at(
            line,
            key
                + " is a table. Write "
                + section.get().header()
                + " on a line, and its keys below.");
      } else if (section.isPresent()) {
        for (int index = 0; index < tables.size(); index++) {
          int header =
              value instanceof TomlArray array ? array.inputPositionOf(index).line() : line;
          readTable(section.get(), tables.get(index), header);
        }
      } else if (!tables.isEmpty()) {
        throw at(
            line,
            "Unknown table "
                + Spelling.quote(written)
                + "."
                + Spelling.hint(key, Section.tableNames()));
      } else if (key.equals(Formats.KEY)) {
        Formats.requireKnown(format(value, line), source);
        top.lines().put(Formats.KEY, line);
      } else {
        put(top, written, value, line);
      }
    }
    if (root.isEmpty()) {
      throw new InputException(source + ": The file holds no problem.");
    }
  }

  private long format(Object value, int line) {
    try {
      return Numbers.parseWhole(text(value, line), Long.MIN_VALUE, Long.MAX_VALUE);
    } catch (InputException bad) {
      throw at(line, Formats.KEY + ": " + bad.getMessage());
    }
  }

  private void readTable(Section section, TomlTable table, int line) {
    if (drafts.size() > Limits.TABLES) {
      throw at(line, "A problem may have " + Limits.TABLES + " tables. Use fewer, or the index i.");
    }
    if (!section.repeated() && drafts.stream().anyMatch(draft -> draft.section() == section)) {
      throw at(line, "A problem has only one " + section.header() + " table.");
    }
    Draft draft = new Draft(section, line);
    draft.lines().put("", line);
    drafts.add(draft);
    keysInOrder(table).forEach(key -> put(draft, key, valueOf(table, key), lineOf(table, key)));
  }

  private void put(Draft draft, String written, Object value, int line) {
    boolean isParameter = draft.section() == Section.PARAMETERS;
    String key = isParameter ? written : normal(written);
    if (isParameter && key.isEmpty()) {
      throw at(line, "A parameter needs a name.");
    }
    if (!isParameter && draft.section().find(key).isEmpty()) {
      throw at(line, draft.section().unknownKey(written));
    }
    if (draft.lines().put(key, line) != null) {
      throw at(line, "The key " + key + " is given twice.");
    }
    draft.values().put(key, text(value, line));
  }

  private String text(Object value, int line) {
    if (value instanceof TomlTable) {
      throw at(line, "Expected a value or a list, but found a table.");
    }
    if (value instanceof TomlArray array) {
      return Lists.nest(
          array.toList().stream()
              .map(
                  item ->
                      item instanceof TomlArray ? text(item, line) : Lists.quote(text(item, line)))
              .toList());
    }
    return value instanceof Double number ? Numbers.exact(number) : value.toString();
  }

  private void placeComments() {
    Map<Integer, Anchor> anchors = new HashMap<>();
    drafts.forEach(
        draft ->
            draft
                .lines()
                .forEach((key, line) -> anchors.putIfAbsent(line, new Anchor(draft, key))));
    Anchor last = new Anchor(top, Formats.KEY);
    List<String> waiting = new ArrayList<>();
    for (int line = 1; line <= scanner.lines(); line++) {
      Optional<TomlScanner.Remark> remark = scanner.remark(line);
      String comment = remark.map(TomlScanner.Remark::text).orElse("");
      Anchor anchor = anchors.get(line);
      if (anchor != null) {
        if (anchor.key().isEmpty()) {
          // Comments that a blank line separates from a header belong to the table before it.
          attachBelow(last.table(), waiting.subList(0, waiting.lastIndexOf("") + 1));
        }
        attach(anchor, waiting, comment);
        waiting.clear();
        last = anchor;
      } else if (scanner.isFilled(line) || remark.filter(TomlScanner.Remark::inValue).isPresent()) {
        attach(last, List.of(comment), "");
      } else {
        waiting.add(comment);
      }
    }
    attachBelow(last.table(), waiting);
  }

  private static void attachBelow(Draft table, List<String> lines) {
    while (!lines.isEmpty() && lines.get(lines.size() - 1).isEmpty()) {
      lines.remove(lines.size() - 1);
    }
    attach(new Anchor(table, BELOW), lines, "");
    lines.clear();
  }

  /** Blank lines are kept only among comments. */
  private static void attach(Anchor anchor, List<String> above, String beside) {
    boolean blank = above.stream().allMatch(String::isEmpty);
    if (!blank || !beside.isEmpty()) {
      anchor
          .table()
          .comments()
          .merge(
              anchor.key(),
              new Comment(blank ? List.of() : above, beside),
              (old, more) ->
                  new Comment(
                      Stream.concat(old.above().stream(), more.above().stream()).toList(),
                      old.beside()));
    }
  }

  private ProblemFile file() {
    List<Table> tables = new ArrayList<>();
    Map<Place, Integer> lines = new HashMap<>();
    Map<Section, Integer> counts = new EnumMap<>(Section.class);
    for (Draft draft : drafts) {
      int index = counts.merge(draft.section(), 1, Integer::sum) - 1;
      draft.lines().forEach((key, line) -> lines.put(new Place(draft.section(), index, key), line));
      tables.add(new Table(draft.section(), draft.values(), draft.comments()));
    }
    return new ProblemFile(new ProblemSpec(tables), source, lines);
  }

  private static List<TomlTable> tablesIn(Object value) {
    List<Object> items = value instanceof TomlArray array ? array.toList() : List.of(value);
    return items.stream().allMatch(TomlTable.class::isInstance)
        ? items.stream().map(TomlTable.class::cast).toList()
        : List.of();
  }

  private static List<String> keysInOrder(TomlTable table) {
    return table.keySet().stream()
        .sorted(Comparator.comparingInt(key -> lineOf(table, key)))
        .toList();
  }

  private static Object valueOf(TomlTable table, String key) {
    return Objects.requireNonNull(table.get(List.of(key)));
  }

  private static int lineOf(TomlTable table, String key) {
    return Objects.requireNonNull(table.inputPositionOf(List.of(key))).line();
  }

  private static String normal(String key) {
    return Spelling.fold(key).replace('-', '_');
  }

  private InputException at(int line, String message) {
    return new InputException(source + ", line " + line + ": " + message);
  }
}
