package org.pulsewright.study.reproduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.model.Settings;
import org.pulsewright.study.bench.PropagationBench;
import org.pulsewright.study.reproduce.Comparison.Row;
import org.pulsewright.text.Numbers;

/** The paper's benchmark of one slice, for its two propagators and for ours. */
final class PropagationExperiment {
  private static final String ODE = "ODE solver";
  private static final String DENSE = "dense splitting";
  private static final String EXACT = "exact series";
  private static final String LOCAL = "local splitting";
  private static final Map<String, Double> PAPER_EXPONENT = Map.of(ODE, 2.36, DENSE, 1.56);
  private static final double PAPER_SPEED_UP = 10;
  private static final int PAPER_SPEED_UP_FROM = 6;
  private static final double PAPER_DELTA = 0.02;

  /** Shares of the ±100 MHz limits. The paper does not say how large its random pulses were. */
  private static final List<Double> SHARES = List.of(0.1, 0.3, 1.0);

  /** Below this many qubits, overheads hide how the time grows. */
  private static final int FITTED_FROM = 4;

  private PropagationExperiment() {}

  static Outcome run(ExperimentContext context) {
    int most = context.size().pick(4, 8, 10);
    int mostDense = context.size().pick(4, 7, 8);
    double seconds = context.size().pick(0.02, 0.3, 1.0);
    ExecutionContext one = context.execution().withThreads(1);
    // Thrown away, since the JIT is still compiling. The ODE solver takes it several seconds.
    double warmUp = context.size().pick(0.4, 6.0, 6.0);
    PropagationBench.measure(FITTED_FROM, warmUp / 3, one);
    List<PropagationBench> ours =
        counts(context, "our propagators", most)
            .mapToObj(qubits -> PropagationBench.measure(qubits, seconds, one))
            .toList();
    Map<String, double[]> times = new LinkedHashMap<>();
    for (String name : List.of(ODE, DENSE)) {
      Settings.Method method = name.equals(ODE) ? Settings.Method.GRAPE : Settings.Method.ST_GRAPE;
      PropagationBench.paperSeconds(FITTED_FROM, method, warmUp, one);
      times.put(
          name,
          counts(context, name, mostDense)
              .mapToDouble(qubits -> PropagationBench.paperSeconds(qubits, method, seconds, one))
              .toArray());
    }
    times.put(EXACT, ours.stream().mapToDouble(PropagationBench::exactSeconds).toArray());
    times.put(LOCAL, ours.stream().mapToDouble(PropagationBench::splitSeconds).toArray());
    Map<String, double[]> deltas = new LinkedHashMap<>();
    for (double share : SHARES) {
      String name = "within ±" + Math.round(100 * share) + " MHz";
      deltas.put(
          name,
          counts(context, "δ_ST " + name, most)
              .mapToDouble(qubits -> PropagationBench.deltaSt(qubits, share, context.execution()))
              .toArray());
    }
    List<Plot> plots =
        List.of(
            QubitPlot.of("Time per slice", Axis.log("Time", "s"), times),
            QubitPlot.of("Error of the local splitting", Axis.log("δ_ST", ""), deltas));
    String setup =
        ("2 to %s qubits (paper: 2 to 10), one thread, one random pulse per size. The paper's ODE"
                + " solver and dense splitting run up to %s qubits, timed as half a gradient.")
            .formatted(most, mostDense);
    return new Outcome(
        Figure.sideBySide("Propagation of the augmented system", plots),
        new Comparison(setup, rows(times, deltas)));
  }

  /** The numbers of qubits from 2 up, each announced as its turn comes. */
  private static IntStream counts(ExperimentContext context, String label, int most) {
    return IntStream.rangeClosed(2, most)
        .peek(qubits -> context.status().accept(label + ", " + qubits + " qubits"));
  }

  private static List<Row> rows(Map<String, double[]> times, Map<String, double[]> deltas) {
    List<Row> rows = new ArrayList<>();
    double[] ode = Objects.requireNonNull(times.get(ODE));
    double[] split = Objects.requireNonNull(times.get(DENSE));
    for (int qubits = FITTED_FROM; qubits - 2 < ode.length; qubits++) {
      rows.add(
          new Row(
              "speed-up of " + DENSE + " over the ODE solver, " + qubits + " qubits",
              qubits >= PAPER_SPEED_UP_FROM ? PAPER_SPEED_UP : Comparison.NONE,
              ode[qubits - 2] / split[qubits - 2],
              Numbers.rounded(1e3 * split[qubits - 2], 3) + " ms per slice"));
    }
    times.forEach((name, seconds) -> rows.add(exponent(name, seconds)));
    deltas.forEach(
        (name, values) -> {
          double worst = Arrays.stream(values).max().orElseThrow();
          rows.add(new Row("largest δ_ST, " + name, PAPER_DELTA, worst, "the paper's is a bound"));
        });
    return rows;
  }

  /** The slope of log time against log d, through at least the two largest sizes. */
  private static Row exponent(String name, double[] seconds) {
    int most = seconds.length + 1;
    int least = Math.min(FITTED_FROM, most - 1);
    SimpleRegression fit = new SimpleRegression();
    for (int qubits = least; qubits <= most; qubits++) {
      fit.addData(qubits * Math.log(2), Math.log(seconds[qubits - 2]));
    }
    return new Row(
        "power of d in the time, " + name,
        PAPER_EXPONENT.getOrDefault(name, Comparison.NONE),
        fit.getSlope(),
        "fitted from " + least + " to " + most + " qubits");
  }
}
