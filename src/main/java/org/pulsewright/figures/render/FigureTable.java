package org.pulsewright.figures.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.files.io.Csv;

/** A figure's data as one table: a row per point, and a column per axis. */
final class FigureTable {
  private static final String FIRST_COLUMN = "plot";

  private final Set<String> columns = new LinkedHashSet<>(List.of(FIRST_COLUMN));
  private final List<Map<String, Object>> rows = new ArrayList<>();

  private FigureTable() {}

  static String csv(Figure figure) {
    FigureTable table = new FigureTable();
    for (Plot plot : figure.plots()) {
      String title = plot.title();
      for (Plot.Subplot subplot : plot.subplots()) {
        subplot
            .marks(Series.class)
            .forEach(series -> table.add(title, plot.x(), subplot.y(), series));
        subplot.marks(Mark.Bar.class).forEach(bar -> table.add(title, plot, subplot.y(), bar));
        subplot
            .marks(Mark.HeatMap.class)
            .forEach(map -> table.add(title, plot.x(), subplot.y(), map));
      }
    }
    Csv csv = new Csv(List.copyOf(table.columns));
    for (Map<String, Object> row : table.rows) {
      csv.row(table.columns.stream().map(column -> row.getOrDefault(column, "")).toArray());
    }
    return csv.text();
  }

  private void add(String title, Axis x, Axis y, Series series) {
    for (int i = 0; i < series.x().length; i++) {
      if (Double.isNaN(series.x()[i])) {
        continue;
      }
      begin(title);
      put("series", series.name());
      put("drawn as", series.kind().name().toLowerCase(Locale.ROOT));
      put(x, series.x()[i]);
      put(y, series.y()[i]);
    }
  }

  private void add(String title, Plot plot, Axis y, Mark.Bar bar) {
    begin(title);
    Stream<Series> owners = plot.legend().stream().filter(key -> key.colour() == bar.colour());
    put("series", owners.map(Series::name).findFirst().orElse(""));
    put(y, bar.y());
    put(plot.x(), bar.value());
  }

  private void add(String title, Axis x, Axis y, Mark.HeatMap map) {
    for (int i = 0; i < map.x().length; i++) {
      for (int j = 0; j < map.y().length; j++) {
        if (Double.isNaN(map.values()[i][j])) {
          continue;
        }

        begin(title);
        put(x, map.x()[i]);
        put(y, map.y()[j]);
        put(map.scale(), map.values()[i][j]);
      }
    }
  }

  private void begin(String title) {
    rows.add(new HashMap<>());
    put(FIRST_COLUMN, title);
  }

  private void put(Axis axis, double value) {
    long category = Math.round(value);
    boolean named = category >= 0 && category < axis.categories().size();
    put(axis.label(), named ? axis.categories().get((int) category) : (Object) value);
  }

  private void put(String column, Object cell) {
    columns.add(column);
    rows.get(rows.size() - 1).put(column, cell);
  }
}
