package org.pulsewright.figures.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pulsewright.analysis.SignalProblems;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Specs;

class SignalPlotsTest {
  private static final Problem ONE_POLE = SignalProblems.ONE_POLE.resolve();

  private static Series named(Plot plot, String name) {
    return plot.marks(Series.class).stream()
        .filter(series -> series.name().equals(name))
        .findAny()
        .orElseThrow();
  }

  @Test
  void thePulsePlotShowsWhatIsSentAndWhatArrives() {
    Plot plot =
        RunPlots.pulses(
            ONE_POLE, Named.only(SignalProblems.constant(ONE_POLE, Unit.MHZ.toInternal(25))));
    assertThat(plot.x().max()).isEqualTo(31);
    assertThat(plot.marks(Mark.Rule.class)).contains(Mark.Rule.atX(20, "pulse ends"));
    assertThat(named(plot, "x").y()).startsWith(25).endsWith(0, 0);
    Series received = named(plot, "x received");
    assertThat(received.x()[received.x().length - 1]).isCloseTo(31, within(0.02));
    assertThat(received.y())
        .containsExactly(
            Arrays.stream(received.x())
                .map(t -> 25 * (Math.exp(-Math.max(0, t - 20) / 2) - Math.exp(-t / 2)))
                .toArray(),
            within(1e-3));
  }

  @Test
  void eachComparedRunPassesItsOwnLine() {
    Pulse pulse = SignalProblems.constant(ONE_POLE, 0.1);
    Problem ideal = ONE_POLE.withLines(List.of());
    Plot plot =
        RunPlots.compared(
            ideal,
            List.of(
                new Named<>("ideal", 0, new RunPlots.Played(ideal, pulse)),
                new Named<>("slow", 1, new RunPlots.Played(ONE_POLE, pulse))));
    assertThat(plot.marks(Series.class))
        .extracting(Series::name)
        .containsExactly("ideal: x", "slow: x", "slow: x received");
  }

  @Test
  void plainControlsHaveTheirOwnAxesAndAPhaseNoLimits() {
    Problem problem = SignalProblems.PLAIN.resolve();
    Plot plot = RunPlots.pulses(problem, Named.only(Pulse.idle(problem)));
    assertThat(plot.subplots())
        .extracting(subplot -> subplot.y().label())
        .containsExactly("Amplitude (MHz)", "flux (Phi0)", "phi (rad)");
    assertThat(named(plot, "flux").y()).containsOnly(0.1);
    assertThat(plot.subplots().get(1).marks(Mark.Rule.class))
        .extracting(Mark.Rule::at)
        .containsExactly(-0.25, 0.25);
    assertThat(plot.subplots().get(2).marks(Mark.Rule.class)).isEmpty();
    assertThat(plot.subplots().get(2).y().max()).isBetween(Math.PI, 4.0);
  }

  /** A resonator 30 MHz above the carrier, and a drive that turns at its frequency. */
  @Test
  void aComplexLineAndItsSignalPeakOnTheSameSide() {
    Problem problem =
        Specs.change(
                SignalProblems.ONE_POLE,
                "control2.name=y & control2.operator=0.5 Y[1] & control2.limit=100 MHz & line.controls=x, y & line.iq=true"
                    + " & line.response=1 - exp(-t / tau + 2j * pi * 30 MHz * t) & pulse.slices=40")
            .resolve();
    double omega = Unit.MHZ.toInternal(30);
    Pulse pulse =
        new Pulse(
            problem.grid(),
            IntStream.range(0, 80)
                .mapToDouble(
                    i ->
                        0.1
                            * Math.cos(
                                omega * problem.grid().centre(i % 40) - (i < 40 ? 0 : Math.PI / 2)))
                .toArray());
    Plot plot = SpectrumPlots.spectrum(problem, Named.only(pulse), List.of(0, 1)).orElseThrow();
    assertThat(plot.x().min()).isEqualTo(-plot.x().max());
    Series signal = named(plot, "x + i·y");
    int peak =
        IntStream.range(0, signal.x().length)
            .boxed()
            .max(Comparator.comparingDouble(k -> signal.y()[k]))
            .orElseThrow();
    assertThat(signal.x()[peak]).isCloseTo(30, within(2.0));
    Series gain = named(plot, "line");
    assertThat(gain.y())
        .containsExactly(
            Arrays.stream(gain.x())
                .map(
                    f ->
                        20
                            * Math.log10(
                                Math.hypot(0.5, omega)
                                    / Math.hypot(0.5, Unit.MHZ.toInternal(f) - omega)))
                .toArray(),
            within(0.01));
  }

  @Test
  void aProblemWithoutALineHasNoGain() {
    Pulse pulse = SignalProblems.constant(ONE_POLE, 0.1);
    assertThat(
            SpectrumPlots.spectrum(ONE_POLE.withLines(List.of()), Named.only(pulse), List.of(0))
                .orElseThrow()
                .subplots())
        .hasSize(1);
  }
}
