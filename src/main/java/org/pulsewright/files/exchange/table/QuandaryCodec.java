package org.pulsewright.files.exchange.table;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.exchange.codec.PulseReader;
import org.pulsewright.files.exchange.codec.Question;
import org.pulsewright.files.exchange.codec.Rows;
import org.pulsewright.files.exchange.codec.Signal;
import org.pulsewright.files.exchange.waveform.DriveAxis;
import org.pulsewright.files.exchange.waveform.Steps;
import org.pulsewright.files.io.TextTable;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Shaping;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Keywords;
import org.pulsewright.text.Spelling;

/** A control file of Quandary: samples of p and q at times in ns, with H = p X − q Y. */
public final class QuandaryCodec implements PulseReader {
  private static final Pattern HEADER = Pattern.compile("p\\(t\\).*q\\(t\\)");

  /** Quandary writes t, p and q, and usually the lab-frame f. */
  private static final int COLUMNS = 3;

  /** Quandary's own bounds are soft, so an amplitude may pass a limit by this share and fit it. */
  private static final double SLACK = 0.01;

  @Override
  public List<String> endings() {
    return List.of("dat");
  }

  @Override
  public Evidence recognise(ImportSource source) {
    return Evidence.SIGNATURE.when(source.headHas(HEADER));
  }

  @Override
  public boolean hasFilePerChannel() {
    return true;
  }

  @Override
  public Map<Integer, Steps> read(
      List<ImportSource> sources, Problem problem, ImportPrompts prompts) {
    Unit unit =
        prompts
            .ask(
                Question.AMPLITUDE_UNIT,
                "Quandary writes GHz. Up to version 3.0 it wrote rad/ns, under the same header.",
                Unit.GHZ.symbol(),
                text -> Unit.parse(text, Unit.Kind.FREQUENCY))
            .orElse(Unit.GHZ);
    List<Signal> signals =
        sources.stream().map(source -> signal(source, unit, problem, prompts)).toList();
    Map<Integer, Steps> waveforms = Signal.waveforms(signals, problem, DriveAxis.IN_PLANE, prompts);
    prompts.note(
        "Quandary's p and q are read in %s, and multiply X and −Y. It writes GHz, but up to version 3.0 rad/ns."
            .formatted(unit.symbol()));
    Unit other = unit == Unit.GHZ ? Unit.RAD_PER_NS : Unit.GHZ;
    if (!fits(waveforms, 1, problem)
        && fits(waveforms, other.toInternal(1) / unit.toInternal(1), problem)) {
      prompts.warn(
          "In %s the pulse breaks the problem's limits, and in %s it would fit them. If that is its unit, give --amplitude-unit %2$s."
              .formatted(unit.symbol(), other.symbol()));
    }
    return waveforms;
  }

  private static Signal signal(
      ImportSource source, Unit unit, Problem problem, ImportPrompts prompts) {
    TextTable table = source.table();
    if (table.columns() < COLUMNS) {
      throw source.fault(
          "A Quandary control file has the columns t, p and q, but this has %s. Its params.dat holds spline coefficients and no waveform: import control0.dat."
              .formatted(Spelling.count(table.columns(), "column")));
    }
    List<Steps> pq =
        new Columns(
                source,
                Optional.of(table.column(0)),
                List.of(table.column(1), table.column(2)),
                Map.of(Question.ROWS, Keywords.of(Rows.SAMPLES), Question.TIME_UNIT, "ns"))
            .steps(problem, prompts);
    double rate = 2 * unit.toInternal(1);
    return new Signal(
        source.name(),
        Map.of(DriveAxis.X, pq.get(0).times(rate), DriveAxis.Y, pq.get(1).times(-rate)));
  }

  /** Whether the waveforms, times a factor, keep to the limits of their controls and pairs. */
  private static boolean fits(Map<Integer, Steps> waveforms, double factor, Problem problem) {
    TimeGrid grid = waveforms.values().iterator().next().evenGrid();
    IntFunction<double[]> amplitudes =
        control ->
            waveforms.containsKey(control)
                ? waveforms.get(control).times(factor / (1 + SLACK)).averaged(grid)
                : new double[grid.slices()];
    for (int control : waveforms.keySet()) {
      double limit = problem.controls().get(control).limit();
      if (Arrays.stream(amplitudes.apply(control)).anyMatch(u -> Math.abs(u) > limit)) {
        return false;
      }
    }
    for (Shaping.Pair pair : problem.shaping().pairs()) {
      double[] x = amplitudes.apply(pair.inPhase());
      double[] y = amplitudes.apply(pair.quadrature());
      if (IntStream.range(0, x.length).anyMatch(k -> Math.hypot(x[k], y[k]) > pair.limit())) {
        return false;
      }
    }
    return true;
  }
}
