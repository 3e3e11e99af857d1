package org.pulsewright.study.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.analysis.sampling.MeanError;
import org.pulsewright.design.run.Stop;
import org.pulsewright.figures.render.Scale;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.files.run.PulseDetails;
import org.pulsewright.files.run.RunResult;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.text.Spelling;

class VariedSweepTest {
  private static final ProblemSpec SPEC =
      Specs.change(Specs.PAIR, "pulse.step= & pulse.slices=4")
          .with(Place.parameter("g"), "10 MHz")
          .with(Place.parameter("G"), "0 MHz")
          .with(Place.parameter("Δ"), "-220 MHz")
          .with(Place.parameter("Ω"), "1 MHz")
          .with(Place.parameter("n"), "2")
          .with(Place.parameter("c"), "0.3")
          .with(Place.parameter("angle"), "90 deg")
          .with(Place.parameter("square"), "g^2")
          .with(Keys.STRENGTH, "g")
          .with(Keys.SITE_COUNT, "n");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Δ | -0.3GHz:-100MHz:100MHz | -0.3 GHz; -0.2 GHz; -0.1 GHz",
        "Δ | -1MHz:-3MHz:-2MHz, 5kHz | -1 MHz; -3 MHz; 5 kHz",
        "c | -0.3:0.1:0.1 | -0.3; -0.2; -0.1; 0; 0.1",
        "angle | 0deg:pi:pi/2 | 0 deg; 90 deg; 180 deg",
        "g | g/2:g:g/2, min(Ω, 2 MHz) | 5 MHz; 10 MHz; min(Ω, 2 MHz)",
        "square | g^2:2*g^2:g^2 | 100 * (1 MHz)^2; 200 * (1 MHz)^2"
      })
  void valuesAreListsAndRangesOfAnyDimension(String name, String text, String values) {
    assertThat(SweepValues.ofParameter(SPEC, name, text)).containsExactly(values.split("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "g | 5 | Expected a frequency",
        "g | 0:5MHz:1MHz | Expected a frequency",
        "g | 5MHz:1MHz:1MHz | leads from first to last",
        "g | 1MHz:1MHz:0MHz | leads from first to last",
        "g | 1MHz:5MHz | first:last:step",
        "g | 1Hz:1GHz:1Hz | at most 10000 runs",
        "angle | 60:180:60 | A bare 60",
        "angle | 0deg:180deg:60 | A bare 60",
        "g | '' | empty",
        "gg | 1MHz | no parameter"
      })
  void badValuesAreRefused(String name, String text, String cause) {
    assertThatThrownBy(() -> SweepValues.ofParameter(SPEC, name, text)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Δ | -370MHz:-70MHz:50MHz",
        "angle | 30deg:150deg:20deg",
        "G | -6MHz:6MHz:2MHz",
        "n | 2:5:1"
      })
  void suggestedValuesSurroundTheOwnAndAreValid(String name, String values) {
    assertThat(SuggestedValues.ofParameter(SPEC.with(Keys.GATE, "cnot[1,2]"), name))
        .isEqualTo(values);
  }

  @Test
  void foldersDifferWhereCaseIsIgnoredAndAreTheSameForOneValue() {
    List<String> names =
        Stream.of(
                Map.of("g", "1 GHz"),
                Map.of("G", "1 GHz"),
                Map.of("Δ", "1 GHz"),
                Map.of("Ω", "1 GHz"),
                Map.of("g", "-1 GHz"),
                Map.of("g", "Ω / 2"),
                Map.of("g", "Ω * 2"),
                Map.of("g", "Ω" + " * 1".repeat(200)))
            .map(values -> new SweepPoint(20, 1, 1, values).name())
            .toList();

    assertThat(names.stream().map(Spelling::fold))
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("[\\w.-]{1,140}"));
    assertThat(new SweepPoint(20, 1, 1, Map.of("g", "1000 MHz")).name())
        .isEqualTo(names.get(0))
        .isEqualTo("20ns-g_1GHz-order1-seed1");
  }

  @Test
  void aDurationThatIsAFormulaStaysOneUnlessDurationsAreGiven() {
    ProblemSpec timed =
        Specs.change(SPEC, "pulse.slices=")
            .with(Keys.DURATION, "0.33 / g")
            .with(Keys.RATE, "2.4 GS/s");
    Map<String, List<String>> varied = Map.of("g", List.of("10 MHz", "20 MHz"));

    SweepPlan own = SweepPlan.of(timed, varied, List.of(), List.of(), 1);
    SweepPlan given = SweepPlan.of(timed, varied, List.of(10.0, 10.1), List.of(), 1);

    assertThat(own.points().stream().mapToDouble(SweepPoint::duration).toArray())
        .containsExactly(new double[] {79 / 2.4, 40 / 2.4}, within(1e-9));
    assertThat(own.specOf(own.points().get(1)).get(Keys.DURATION)).isEqualTo("0.33 / g");
    assertThat(SweepAxis.spanning(own)).extracting(SweepAxis::name).containsExactly("g");
    assertThat(
            SweepPlot.ofMeanError(SweepResult.read(own, folder), SweepAxis.spanning(own), List.of())
                .plot()
                .note())
        .startsWith("The duration varies too, from 16.6667 ns to 32.9167 ns.");
    assertThat(given.points().stream().map(point -> given.specOf(point).resolve().grid().slices()))
        .containsExactly(24, 24);
  }

  @Test
  void aFormulaThatAgreesAtOnlySomePointsIsAnotherProblem() {
    Map<String, List<String>> varied = Map.of("g", List.of("10 MHz", "20 MHz"));
    SweepFolder.prepare(SweepPlan.of(SPEC, varied, List.of(), List.of(), 1), folder, false);
    SweepPlan other =
        SweepPlan.of(SPEC.with(Keys.STRENGTH, "g^2 / 10 MHz"), varied, List.of(), List.of(), 1);

    assertThatThrownBy(() -> SweepFolder.prepare(other, folder, false))
        .hasMessageContaining("another problem");
  }

  @Test
  void aCellShowsTheLeastMeanErrorAndStaysEmptyWithoutARun() {
    SweepResult sweep = madeUp(point -> true);

    SweepPlot plot = SweepPlot.ofMeanError(sweep, SweepAxis.spanning(sweep.plan()), List.of());

    Mark.HeatMap map = plot.plot().marks(Mark.HeatMap.class).get(0);
    assertThat(map.x()).containsExactly(1, 10, 100);
    assertThat(plot.plot().x().log()).isTrue();
    assertThat(map.y()).containsExactly(20, 30);
    assertThat(Scale.yOf(plot.plot().subplots().get(0)).ticks(8))
        .extracting(Scale.Tick::label)
        .containsExactly("20", "30");
    assertThat(plot.plot().note()).startsWith("The time limit cut 5 runs short.");
    assertThat(map.values()[1]).containsExactly(10e-3 / 20 / 2, 10e-3 / 30 / 2);
    assertThat(map.values()[2][1]).isNaN();
    // On the log axis, 4 is nearer to 10 than to 1.
    assertThat(plot.runInCell(4, 26).orElseThrow().point().title())
        .isEqualTo("g = 10 MHz, 30 ns, order 1, seed 2");
    assertThat(plot.runInCell(100, 30)).isEmpty();
  }

  @Test
  void runsWithoutAMeanErrorAreNeverMixedWithOthers() {
    SweepResult sweep = madeUp(point -> point.seed() == 1);
    List<SweepAxis> spanned = SweepAxis.spanning(sweep.plan());
    List<SweepAxis> derived = List.of(SweepAxis.of(sweep.plan(), "square"));

    Plot fallback = SweepPlot.ofMeanError(sweep, spanned, derived).plot();
    Plot chosen = SweepPlot.of(sweep, spanned, derived, SweepError.MEAN).plot();

    assertThat(fallback.note()).contains("1 − objective, since 5 of 10 runs have no mean error");
    assertThat(fallback.marks(Series.class).get(0).y()).hasSize(6).containsOnly(0.5);
    assertThat(chosen.note()).contains("Not all is drawn");
    assertThat(chosen.x().label()).isEqualTo("square (MHz^2)");
    assertThat(chosen.marks(Series.class).get(0).x()).containsExactly(1, 100, 10_000);
    assertThat(chosen.legend())
        .extracting(Series::name)
        .containsExactly("T = 20 ns, order 1", "T = 30 ns, order 1");
  }

  /**
   * The mean error is g in GHz over the duration and the seed. The last two runs are unfinished.
   */
  private SweepResult madeUp(Predicate<SweepPoint> hasMeanError) {
    SweepPlan plan =
        SweepPlan.of(
            SPEC,
            Map.of("g", List.of("100 MHz", "1 MHz", "10 MHz")),
            List.of(20.0, 30.0),
            List.of(),
            2);
    List<SweepRun> runs = new ArrayList<>();
    for (SweepPoint point : plan.points()) {
      double mean = plan.valueAt(point, "g").value() / point.duration() / point.seed();
      Optional<MeanError> error =
          Optional.of(new MeanError(mean, 0, 1)).filter(any -> hasMeanError.test(point));
      RunResult result =
          new RunResult(
              0.75,
              0.5,
              1,
              1,
              point.seed() == 1 ? Stop.TIME : Stop.CONVERGED,
              List.of(),
              error,
              OptionalDouble.empty(),
              PulseDetails.NONE);
      runs.add(
          new SweepRun(
              point, folder, Optional.of(result).filter(any -> runs.size() < 10), List.of()));
    }
    return new SweepResult(plan, runs);
  }
}
