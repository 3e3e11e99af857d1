package org.pulsewright.figures.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pulsewright.analysis.budget.ErrorBudget;
import org.pulsewright.analysis.map.FidelityMap;
import org.pulsewright.analysis.map.MapRegion;
import org.pulsewright.analysis.map.Mapping;
import org.pulsewright.analysis.noise.NoiseErrors;
import org.pulsewright.analysis.noise.NoiseResponse;
import org.pulsewright.analysis.sampling.ErrorDistribution;
import org.pulsewright.analysis.sampling.MeanError;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.PulseFile;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.model.spec.Table;

class StandardPlotsTest {
  @Test
  void roundOffInABudgetIsDrawnAsZero() {
    ErrorBudget budget =
        new ErrorBudget(
            List.of(
                new ErrorBudget.Part(ErrorBudget.Cause.NOMINAL, "nominal pulse", 3e-13),
                new ErrorBudget.Part(ErrorBudget.Cause.SAMPLING, "sampling", -2e-13)),
            Optional.of(MeanError.exact(1 - 1e-13)));
    Plot plot = ErrorPlots.budget(Named.only(budget));

    assertThat(plot.marks(Mark.Bar.class)).extracting(Mark.Bar::value).containsExactly(0.0, 0.0);
    assertThat(plot.note()).endsWith(Plot.unbreakable("< 1e-11"));
  }

  private static final Problem CHAIN = Examples.spec("toffoli-30").resolve();

  /** A paraboloid whose set at 0.99 is a disc of this radius in MHz. */
  private static Named<FidelityMap> disc(String name, double radius) {
    MapRegion region = MapRegion.standard(CHAIN, 101).orElseThrow();
    double[] steps = Arrays.stream(region.x().values()).map(Unit.MHZ::fromInternal).toArray();
    double[][] values =
        Arrays.stream(steps)
            .mapToObj(
                x ->
                    Arrays.stream(steps)
                        .map(y -> 1 - 0.01 * (x * x + y * y) / (radius * radius))
                        .toArray())
            .toArray(double[][]::new);
    return new Named<>(name, 0, new FidelityMap(CHAIN, region, values, false, 0, 0));
  }

  @Test
  void comparedMapsShareAScaleAndGiveAreaRatios() {
    MapPlots.Style style = new MapPlots.Style(false, List.of(0.99));

    List<Plot> plots = MapPlots.compare(List.of(disc("a", 3), disc("b", 6), disc("c", 11)), style);

    assertThat(plots)
        .extracting(plot -> plot.marks(Mark.HeatMap.class).get(0).scale())
        .containsOnly(plots.get(0).marks(Mark.HeatMap.class).get(0).scale());
    assertThat(plots.get(1).note().replace('\u00a0', ' ')).isEqualTo("Area: 113 MHz² (4×) at 0.99");
    assertThat(plots.get(2).note()).contains("≥");
    assertThat(plots.get(0).marks(Mark.Ellipse.class).get(1).radiusX()).isCloseTo(4, within(1e-9));
  }

  @Test
  void aCutRunsThroughItsPoint() {
    List<Plot> cuts =
        MapPlots.cuts(List.of(disc("a", 3)), 0, Unit.MHZ.toInternal(3), MapPlots.Style.DEFAULT);

    assertThat(cuts.get(0).title()).isEqualTo("Cut at eps2 = 3 MHz");
    assertThat(cuts.get(0).marks(Series.class).get(0).y()[50]).isCloseTo(0.99, within(1e-9));
    assertThat(cuts.get(1).marks(Series.class).get(0).y()[50]).isCloseTo(1, within(1e-9));
  }

  @Test
  void aPulseGetsASubplotPerSiteWithItsLimits() {
    Plot plot = RunPlots.pulses(CHAIN, Named.only(Pulse.zero(CHAIN)));

    assertThat(plot.subplots())
        .extracting(subplot -> subplot.y().label())
        .containsExactly("Site 1 (MHz)", "Site 2 (MHz)", "Site 3 (MHz)");
    assertThat(plot.legend()).extracting(Series::name).containsExactly("x", "y");
    assertThat(plot.subplots().get(0).marks(Mark.Rule.class))
        .extracting(rule -> Math.round(rule.at()))
        .containsExactly(-100L, 100L);
  }

  @Test
  void stagesAndRestartsAreMarkedWithWhatIsNew() {
    List<String> stages = List.of("order 1", "order 1", "order 1, 2 sub-steps");
    IntFunction<List<HistoryPoint>> history =
        starts ->
            IntStream.range(0, 3 * starts)
                .mapToObj(
                    i ->
                        new HistoryPoint(
                            i, i, 1 + i / 3, stages.get(i % 3), 0.5, OptionalDouble.empty()))
                .toList();

    Plot few =
        ConvergencePlots.objective(
            Named.only(history.apply(2)), ConvergencePlots.Against.ITERATIONS);
    Plot many =
        ConvergencePlots.objective(
            Named.only(history.apply(30)), ConvergencePlots.Against.ITERATIONS);

    assertThat(few.marks(Mark.Rule.class))
        .containsExactly(
            Mark.Rule.atX(0, "order 1"),
            Mark.Rule.atX(2, "2 sub-steps"),
            Mark.Rule.atX(3, "start 2"),
            Mark.Rule.atX(5, "2 sub-steps"));
    assertThat(many.marks(Mark.Rule.class)).hasSize(2);
    assertThat(many.marks(Series.class))
        .filteredOn(one -> one.name().equals("restart"))
        .singleElement()
        .satisfies(one -> assertThat(one.x()).hasSize(29).startsWith(3, 6));
  }

  @Test
  void theAreaOfTheErrorPerDecadeIsTheNoiseErrorAndMapsSayThatTheyLackIt() {
    Problem problem = ProblemFile.load(Path.of("src/test/resources/reference/models/noise.toml"));
    Pulse pulse = PulseFile.read(Path.of("src/test/resources/reference/models/noise.csv"), problem);
    ExecutionContext work = ExecutionContext.on(1);

    Plot plot =
        FilterPlots.filter(Named.only(NoiseResponse.of(problem, pulse, work)), "flux1", true);

    Series harm = plot.subplots().get(1).marks(Series.class).get(0);
    double area = Arrays.stream(harm.y()).sum() * Math.log10(harm.x()[1] / harm.x()[0]);
    assertThat(area)
        .isCloseTo(NoiseErrors.of(problem, pulse, work).get("flux1"), withinPercentage(1));
    assertThat(plot.x().log() && plot.subplots().get(0).y().log()).isTrue();
    FidelityMap map =
        Mapping.estimate(problem, pulse, MapRegion.standard(problem, 5).orElseThrow(), work);
    assertThat(MapPlots.map(map, MapPlots.Style.LOG).note()).contains("Without noise.");
  }

  @Test
  void convergenceBreaksBetweenStartsAndKeepsEveryValuePositive() {
    List<HistoryPoint> history =
        List.of(
            new HistoryPoint(0, 0, 1, "", 0.5, OptionalDouble.empty()),
            new HistoryPoint(1, 1, 1, "", 1.2, OptionalDouble.of(0.75)),
            new HistoryPoint(2, 2, 2, "", 0.5, OptionalDouble.empty()));

    List<Series> series =
        ConvergencePlots.objective(Named.only(history), ConvergencePlots.Against.ITERATIONS)
            .marks(Series.class);

    assertThat(series).extracting(Series::name).containsExactly("estimate", "exact check");
    assertThat(series.get(0).y()[2]).isNaN();
    assertThat(series.get(0).y()[1]).isPositive();
    assertThat(series.get(1).y()).containsExactly(0.25);
  }

  @Test
  void aCdfRisesToOneOverAHistogramThatSumsToOne() {
    double[] errors = {0.1, 0, 0.02, 0.02};
    ErrorDistribution distribution =
        new ErrorDistribution(new double[4][0], errors, OptionalDouble.empty(), 4);

    List<Series> series = ErrorPlots.cdf(Named.only(distribution)).marks(Series.class);

    assertThat(series.get(0).y()).containsExactly(0, 0.25, 0.5, 0.75, 1, 1);
    double[] bins = series.get(1).y();
    assertThat(Arrays.stream(bins, 0, bins.length - 1).sum()).isCloseTo(1, within(1e-12));
  }

  @Test
  void aLimitFarAboveAnyUseDoesNotFlattenThePulse() {
    for (String limit : List.of("60 MHz", "100 GHz")) {
      Problem problem = Specs.with("control.limit=" + limit);
      double[] amplitudes = Pulse.zero(problem).toArray();
      Arrays.fill(amplitudes, 0.01);
      Plot plot = RunPlots.pulses(problem, Named.only(new Pulse(problem.grid(), amplitudes)));
      double widest =
          DisplayUnits.of(problem).amplitude().fromInternal(problem.controls().get(0).limit());
      assertThat(
              plot.marks(Mark.Rule.class).stream()
                  .flatMapToDouble(Mark::extentY)
                  .anyMatch(y -> y == widest))
          .isEqualTo(limit.endsWith("MHz"));
    }
  }

  @Test
  void theLimitDrawnIsTheOneThatBindsInEachSlice() {
    ProblemSpec spec = Specs.change(Specs.PAIR, "pulse.step=1 ns & pulse.ramp=5 ns");
    List<Table> tables = new ArrayList<>(spec.tables());
    tables.add(
        Table.of(Section.PAIR).with(Keys.CONTROLS, "x1, y1").with(Keys.PAIR_LIMIT, "20 MHz"));
    Problem problem = new ProblemSpec(tables).resolve();
    Plot plot = RunPlots.pulses(problem, Named.only(Pulse.zero(problem)));

    assertThat(plot.marks(Mark.Rule.class)).isEmpty();
    List<Mark.SteppedRule> limits = plot.marks(Mark.SteppedRule.class);
    assertThat(limits)
        .extracting(rule -> Math.round(rule.heights()[5]))
        .containsExactly(-20L, 20L, -50L, 50L);
    assertThat(limits.get(1).edges()).containsExactly(0, 1, 2, 3, 4, 5, 15, 16, 17, 18, 19, 20);
    assertThat(limits.get(1).heights()[1])
        .isCloseTo(20 * Math.pow(Math.sin(Math.PI / 2 * 1.5 / 5), 2), within(1e-9));
  }
}
