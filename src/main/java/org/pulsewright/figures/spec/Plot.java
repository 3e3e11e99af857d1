package org.pulsewright.figures.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One or more subplots, stacked from the top, over one horizontal axis. Values are in the units
 * that the axes name.
 *
 * @param note a line under the title, such as "estimate"; may be empty, as may the title
 */
public record Plot(String title, String note, Axis x, List<Subplot> subplots) {
  /** Marks over one vertical axis, drawn in order. */
  public record Subplot(Axis y, List<Mark> marks) {
    public Subplot {
      marks = List.copyOf(marks);
    }

    /** The marks of one type. */
    public <M extends Mark> List<M> marks(Class<M> type) {
      return marks.stream().filter(type::isInstance).map(type::cast).toList();
    }
  }

  public Plot {
    subplots = List.copyOf(subplots);
  }

  /** A plot of one subplot. */
  public static Plot of(String title, Axis x, Axis y, List<? extends Mark> marks) {
    return new Plot(title, "", x, List.of(new Subplot(y, List.copyOf(marks))));
  }

  /** A phrase for a note, which stays on one line. */
  public static String unbreakable(String phrase) {
    return phrase.replace(' ', '\u00a0');
  }

  public Plot withTitle(String text) {
    return new Plot(text, note, x, subplots);
  }

  public Plot withNote(String text) {
    return new Plot(title, text, x, subplots);
  }

  /** The same plot with more marks on top of every subplot. */
  public Plot with(List<? extends Mark> more) {
    List<Subplot> marked = new ArrayList<>();
    for (Subplot subplot : subplots) {
      marked.add(
          new Subplot(
              subplot.y(), Stream.concat(subplot.marks().stream(), more.stream()).toList()));
    }
    return new Plot(title, note, x, marked);
  }

  /** The marks of one type in all subplots. */
  public <M extends Mark> List<M> marks(Class<M> type) {
    return subplots.stream().flatMap(subplot -> subplot.marks(type).stream()).toList();
  }

  /** The first key or series of each name, leaving out those that have none. */
  public List<Series> legend() {
    Map<String, Series> byName = new LinkedHashMap<>();
    List<Series> keys = marks(Mark.Key.class).stream().map(Mark.Key::sample).toList();
    for (Series series : keys.isEmpty() ? marks(Series.class) : keys) {
      if (!series.name().isEmpty()) {
        byName.putIfAbsent(series.name(), series);
      }
    }
    return List.copyOf(byName.values());
  }
}
