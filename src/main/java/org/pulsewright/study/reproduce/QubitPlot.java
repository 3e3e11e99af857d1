package org.pulsewright.study.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pulsewright.figures.Axis;
import org.pulsewright.figures.Plot;
import org.pulsewright.figures.Series;

/** Measured values against the number of qubits. */
final class QubitPlot {
  private QubitPlot() {}

  /** Joined points for each named curve, whose values are for 2, 3, … qubits. */
  static Plot of(String title, Axis y, Map<String, double[]> curves) {
    int count = curves.values().iterator().next().length;
    double[] qubits = IntStream.range(2, 2 + count).asDoubleStream().toArray();
    List<Series> series = new ArrayList<>();
    curves.forEach(
        (name, values) -> {
          int colour = series.size() / 2;
          series.add(Series.line(name, colour, qubits, values));
          series.add(Series.points(name, colour, qubits, values));
        });
    return Plot.of(title, Axis.linear("Qubits", ""), y, series);
  }
}
