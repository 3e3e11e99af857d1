package org.pulsewright.study.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;

/** Measured values against the number of qubits. */
final class QubitPlot {
  private QubitPlot() {}

  /** Joined points for each named curve, whose values are for 2, 3, … qubits. */
  static Plot of(String title, Axis y, Map<String, double[]> curves) {
    List<Series> series = new ArrayList<>();
    curves.forEach(
        (name, values) -> {
          int colour = series.size() / 2;
          double[] qubits = IntStream.range(2, 2 + values.length).asDoubleStream().toArray();
          series.add(Series.line(name, colour, qubits, values));
          series.add(Series.points(name, colour, qubits, values));
        });
    int most = curves.values().stream().mapToInt(values -> values.length + 1).max().orElse(2);
    // Named places, since a number axis would mark 2.5 qubits.
    List<String> counts = IntStream.rangeClosed(0, most).mapToObj(String::valueOf).toList();
    return Plot.of(title, Axis.categories("Qubits", counts).between(1.5, most + 0.5), y, series);
  }
}
