package org.pulsewright.study.reproduce;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pulsewright.files.io.Csv;
import org.pulsewright.files.io.Formats;
import org.pulsewright.files.io.Json;
import org.pulsewright.text.Numbers;

/**
 * The paper's numbers beside ours.
 *
 * @param setup says what was run, and where that departs from the paper
 */
public record Comparison(String setup, List<Row> rows) {
  /** Stands for a number that the paper does not give, or that a run did not reach. */
  static final double NONE = Double.NaN;

  private static final int DIGITS = 4;
  private static final List<String> HEADER = List.of("quantity", "paper", "ours", "note");

  /** One quantity. Either number may be NaN, for none. */
  public record Row(String quantity, double paper, double ours, String note) {}

  public Comparison {
    rows = List.copyOf(rows);
  }

  static Comparison read(Path file) {
    Json json = Json.read(file);
    Formats.requireKnown(json.get("format").whole(), file.toString());
    List<Row> rows = new ArrayList<>();
    for (Json row : json.get("rows").items()) {
      rows.add(
          new Row(
              row.get("quantity").string(),
              row.get("paper").numberOrNaN(),
              row.get("ours").numberOrNaN(),
              row.get("note").string()));
    }
    return new Comparison(json.get("setup").string(), rows);
  }

  public Map<String, Object> toJson() {
    List<Map<String, Object>> objects = new ArrayList<>();
    for (Row row : rows) {
      Map<String, Object> object = new LinkedHashMap<>();
      List<Object> cells = cells(row, number -> number);
      IntStream.range(0, HEADER.size()).forEach(i -> object.put(HEADER.get(i), cells.get(i)));
      objects.add(object);
    }
    Map<String, Object> json = new LinkedHashMap<>(Map.of("setup", setup));
    json.put("rows", objects);
    return json;
  }

  String csv() {
    Csv csv = new Csv(HEADER);
    rows.forEach(row -> csv.row(cells(row, n -> Double.isNaN(n) ? "" : (Object) n).toArray()));
    return csv.text();
  }

  /** The set-up and a table whose columns line up, so that it reads in a terminal too. */
  public String markdown() {
    List<List<String>> lines = new ArrayList<>(List.of(HEADER));
    for (Row row : rows) {
      lines.add(cells(row, Comparison::shown).stream().map(Object::toString).toList());
    }
    int[] widths =
        IntStream.range(0, HEADER.size())
            .map(i -> lines.stream().mapToInt(line -> line.get(i).length()).max().orElseThrow())
            .toArray();
    lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
    StringBuilder text = new StringBuilder(setup).append("\n\n");
    for (List<String> line : lines) {
      for (int i = 0; i < widths.length; i++) {
        text.append("| ")
            .append(line.get(i))
            .append(" ".repeat(widths[i] - line.get(i).length() + 1));
      }
      text.append("|\n");
    }
    return text.toString();
  }

  private static List<Object> cells(Row row, Function<Double, Object> number) {
    return List.of(row.quantity(), number.apply(row.paper()), number.apply(row.ours()), row.note());
  }

  private static String shown(double number) {
    return Double.isNaN(number) ? "–" : Numbers.rounded(number, DIGITS);
  }
}
