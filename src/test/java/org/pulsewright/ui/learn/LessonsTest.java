package org.pulsewright.ui.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.analysis.budget.ErrorBudget;
import org.pulsewright.analysis.budget.ErrorBudget.Cause;
import org.pulsewright.analysis.levels.LevelCheck;
import org.pulsewright.analysis.map.MapRegion;
import org.pulsewright.analysis.noise.FilterFunction;
import org.pulsewright.analysis.trajectory.BlochVector;
import org.pulsewright.analysis.trajectory.GateComparison;
import org.pulsewright.analysis.trajectory.Trajectory;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.library.PulseLibrary;
import org.pulsewright.design.library.Recipe;
import org.pulsewright.design.library.Rotation;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.ui.WindowTest;
import org.pulsewright.ui.drawing.DrawingFeature;
import org.pulsewright.ui.dynamics.DynamicsFeature;
import org.pulsewright.ui.dynamics.DynamicsModel;
import org.pulsewright.ui.dynamics.Motion;
import org.pulsewright.ui.shell.Card;
import org.pulsewright.ui.workspace.Messages;
import org.pulsewright.ui.workspace.Run;

/** Walks every step of every lesson in the window, and checks what its text claims. */
class LessonsTest extends WindowTest {
  private static final ExecutionContext WORK = ExecutionContext.on(1);
  private static final double END = Double.NaN;
  private static final double MHZ = Unit.MHZ.toInternal(1);

  private String lesson = "";

  @Test
  void everyLessonHasItsTestHere() {
    assertThat(Lessons.all())
        .extracting(Lesson::id)
        .containsExactly(
            "pi-pulse", "composite", "orders", "duration", "echo", "splitting", "leakage", "line");
  }

  @Test
  void aPiPulseAndItsErrors() {
    begin("pi-pulse", "After 12 ns");
    assertThat(run(0).pulse().grid().duration()).isEqualTo(12);
    assertThat(error(0)).isLessThan(1e-12);

    next("by 18°", "97.6 %");
    assertThat(Math.toDegrees(Math.acos(-last(motion(0).chosen()).z()))).isCloseTo(18, within(0.5));
    assertThat(flipped(motion(0).chosen())).isCloseTo(0.976, within(5e-4));
    assertThat(motion(0).fan()).isNotEmpty().allMatch(path -> Math.abs(last(path).x()) < 1e-9);

    next("8 MHz", "96.4 %");
    assertThat(flipped(motion(0).chosen())).isCloseTo(0.964, within(5e-4));
    assertThat(last(motion(0).chosen()).x()).isGreaterThan(0.3);

    next("above 0.99 on the inner ellipse, but not on the outer");
    assertThat(worstOnEllipse(1)).isGreaterThan(0.99);
    assertThat(worstOnEllipse(2)).isLessThan(0.99);

    next("0.6 %", "three quarters");
    assertThat(budget(0).total()).isCloseTo(0.006, within(5e-4));
    assertThat(cost(0, Cause.UNCERTAINTY) / budget(0).total()).isCloseTo(0.75, within(0.04));

    next("only the area");
    assertThat(onFx(shell.feature(DrawingFeature.class).editingProperty()::get)).isTrue();
    Problem problem = run(0).problem();
    Pulse bell =
        PulseLibrary.fit(
                problem,
                Recipe.of(org.pulsewright.design.library.PulseShape.GAUSSIAN, Rotation.PI_ABOUT_X))
            .pulse()
            .orElseThrow();
    assertThat(1 - Evaluation.fidelities(problem, bell, new double[][] {{0.1, 0}}, WORK)[0])
        .isCloseTo(errorAt(0, 0.1, 0), within(1e-12));
    finish();
  }

  @Test
  void compositePulsesAgainstOptimisedOnes() {
    begin("composite", "spread, and meet again");
    assertThat(motion(1).spread(0, 12)).isCloseTo(spread(0), within(1e-3)).isGreaterThan(0.1);
    assertThat(spread(1)).isLessThan(spread(0) / 30);

    next("BB1 does no better", "420°");
    assertThat(spread(1)).isCloseTo(spread(0), withinPercentage(5));
    assertThat(spread(2)).isLessThan(spread(0) / 30);
    Pulse corpse = run(2).pulse();
    assertThat(
            Stream.of(new int[] {0, 28}, new int[] {28, 48}, new int[] {48, 52})
                .map(
                    part ->
                        Math.round(
                            Math.toDegrees(
                                Arrays.stream(corpse.waveform(0), part[0], part[1]).sum()))))
        .containsExactly(420L, -300L, 60L);

    next("about as narrow");
    assertThat(errorAt(1, 0.2, 0)).isLessThan(0.001);
    assertThat(errorAt(2, 0, 8 * MHZ)).isLessThan(0.001);
    assertThat(errorAt(1, 0, 5 * MHZ)).isCloseTo(errorAt(0, 0, 5 * MHZ), withinPercentage(5));
    assertThat(errorAt(2, 0.1, 0)).isCloseTo(errorAt(0, 0.1, 0), withinPercentage(5));

    next("BB1's duration", "only its dots meet");
    assertThat(run(3).pulse().grid()).isEqualTo(run(1).pulse().grid());
    assertThat(PulseLimits.broken(run(1).problem(), run(3).pulse())).isEmpty();
    assertThat(3 * spread(3)).isLessThan(Math.min(spread(0), Math.min(spread(1), spread(2))));

    next("the largest of the four", "four times");
    assertThat(area(3)).isGreaterThan(4 * area(0)).isGreaterThan(area(1)).isGreaterThan(area(2));

    next("five times");
    assertThat(5 * budget(3).total()).isLessThan(Math.min(budget(1).total(), budget(2).total()));
    finish();
  }

  @Test
  void ordersZeroOneAndTwo() {
    begin("orders", "nothing brings them back");
    assertThat(error(0)).isLessThan(1e-9);
    assertThat(termsLeft(1)).isGreaterThan(0.8);

    next("they return to zero", "do not");
    assertThat(termsLeft(1)).isLessThan(0.01);
    assertThat(termsLeft(2)).isGreaterThan(0.25);

    next("come down too", "two terms of first order and three of second");
    assertThat(figure("dynamics-terms").plots().get(0).legend()).hasSize(5);
    assertThat(termsLeft(1)).isLessThan(0.05);
    assertThat(termsLeft(2)).isLessThan(0.25);

    next("closer together");
    assertThat(List.of(spread(2), spread(1), spread(0))).isSorted();

    next("perfect at the centre", "grows", "falls");
    assertThat(List.of(error(0), error(1), error(2))).allMatch(error -> error < 1e-5);
    assertThat(List.of(area(0), area(1), area(2))).isSorted();
    assertThat(List.of(budget(2).total(), budget(1).total(), budget(0).total())).isSorted();
    finish();
  }

  @Test
  void echoesAgainstSlowNoise() {
    begin("echo", "about 4 %");
    assertThat(budget(0).total()).isCloseTo(0.04, within(0.005));
    assertThat(figure("filter").plots().get(0).marks(Series.class))
        .extracting(Series::kind)
        .startsWith(Series.Kind.AREA, Series.Kind.LINE);

    next("about fivefold");
    assertThat(budget(0).total() / budget(1).total()).isCloseTo(5, within(0.5));

    next("falls away towards low frequencies", "1.5 MHz", "worse than waiting");
    int peak = peak(1);
    assertThat(filter(1).values()[0]).isLessThan(filter(0).values()[0] / 100);
    assertThat(filter(1).frequencies()[peak] / MHZ).isCloseTo(1.5, within(0.1));
    assertThat(filter(1).values()[peak]).isGreaterThan(filter(0).values()[peak]);

    next("3 MHz", "more than half");
    assertThat(filter(2).frequencies()[peak(2)] / MHZ).isCloseTo(3, within(0.5));
    assertThat(budget(2).total()).isLessThan(budget(1).total() / 2);

    next("further up still", "less than a quarter", "well below");
    assertThat(PulseLimits.broken(run(1).problem(), run(3).pulse())).isEmpty();
    assertThat(peak(3)).isGreaterThan(peak(2));
    assertThat(budget(3).total())
        .isLessThan(budget(1).total() / 4)
        .isLessThan(0.7 * budget(2).total());
    finish();
  }

  private FilterFunction filter(int index) {
    return FilterFunction.of(run(index).problem(), run(index).pulse(), WORK).get(0);
  }

  /** Where a run's filter function is highest. */
  private int peak(int index) {
    List<Double> values = Arrays.stream(filter(index).values()).boxed().toList();
    return values.indexOf(Collections.max(values));
  }

  @Test
  void durationAgainstDecoherence() {
    begin("duration", "12 of these 15 ns", "five times");
    assertThat(Math.PI / run(0).problem().controls().get(0).limit()).isCloseTo(12, within(0.5));
    assertThat(cost(0, Cause.UNCERTAINTY)).isGreaterThan(5 * cost(0, Cause.DECOHERENCE));

    next("four times", "the largest part", "less than half");
    assertThat(cost(1, Cause.DECOHERENCE))
        .isCloseTo(4 * cost(0, Cause.DECOHERENCE), withinPercentage(5))
        .isGreaterThan(budget(1).total() / 2);
    assertThat(budget(1).total()).isLessThan(budget(0).total() / 2);

    next("divided by 2 T1", "1 % in 400 ns");
    assertThat(cost(2, Cause.DECOHERENCE))
        .isCloseTo(400 / (2 * 20e3), withinPercentage(3))
        .isGreaterThan(budget(0).total());

    next("nearly right", "best on average");
    assertThat(error(0)).isLessThan(error(1)).isLessThan(error(2));
    assertThat(errorAt(0, 0.1)).isGreaterThan(errorAt(2, 0.1));
    assertThat(budget(1).total()).isLessThan(budget(0).total()).isLessThan(budget(2).total());
    finish();
  }

  @Test
  void whatSplittingGetsWrong() {
    begin("splitting", "falls towards zero", "about 0.1 %");
    assertThat(estimatedError(0)).isLessThan(1e-6);
    assertThat(exactError(0)).isBetween(5e-4, 2e-3);

    next("small entries appear");
    GateComparison gate = onFx(dynamics().gateProperty()::get).orElseThrow();
    assertThat(gate.processError()).isCloseTo(exactError(0), withinPercentage(1e-3));
    assertThat(gate.achieved().columns(0, 1).minus(gate.target().columns(0, 1)).norm())
        .isBetween(0.004, 0.1);

    next("more than ten times lower", "far above its line");
    assertThat(exactError(1)).isLessThan(exactError(0) / 10).isGreaterThan(100 * estimatedError(1));

    next("keeps the 2 ns slices", "below 10⁻⁹");
    assertThat(run(2).pulse().grid().step()).isEqualTo(2);
    assertThat(error(2)).isLessThan(1e-9);
    assertThat(estimatedError(2)).isLessThan(1e-9);
    finish();
  }

  @Test
  void leakageAndDrag() {
    begin("leakage", "about 8 %", "Nearly all of it comes back");
    double[] leakage = motion(0).nominal().leakage();
    assertThat(DoubleStream.of(motion(0).nominal().population(2)).max().orElseThrow())
        .isCloseTo(0.08, within(0.005));
    assertThat(leakage[leakage.length - 1]).isLessThan(0.001);

    next("entries on its diagonal", "only 0.98");
    Matrix achieved = onFx(dynamics().gateProperty()::get).orElseThrow().achieved();
    assertThat(Math.hypot(achieved.re(0, 0), achieved.im(0, 0))).isGreaterThan(0.1);
    assertThat(1 - error(0)).isCloseTo(0.98, within(0.005));

    next("more than tenfold");
    assertThat(error(1)).isLessThan(error(0) / 10);

    next("still passes through |2⟩", "below 10⁻⁶");
    assertThat(DoubleStream.of(motion(2).nominal().leakage()).max().orElseThrow())
        .isGreaterThan(0.01);
    assertThat(error(2)).isLessThan(1e-6);
    Problem longer = run(2).stored().spec().with(Keys.LEVELS, "8").resolve();
    assertThat(1 - Evaluation.fidelity(longer, run(2).pulse(), WORK)).isLessThan(1e-6);
    finish();
  }

  @Test
  void aPulseThroughASlowLine() {
    begin("line", "every 2 ns", "below 0.1 %");
    assertThat(run(0).problem().lines()).isEmpty();
    assertThat(run(0).pulse().grid().step()).isEqualTo(2);
    assertThat(budget(0).total()).isLessThan(0.001);

    next("The same pulse", "4 ns", "16 ns", "several per cent");
    assertThat(run(1).pulse()).isEqualTo(run(0).pulse());
    assertThat(run(1).problem().settle()).isEqualTo(16);
    assertThat(error(1)).isBetween(0.025, 0.1);

    next("misses the pole");
    assertThat(flipped(motion(0).nominal())).isGreaterThan(0.9999);
    assertThat(flipped(motion(1).nominal())).isLessThan(0.98);

    next("same limits", "below 0.1 % again");
    assertThat(budget(0).total()).isLessThan(0.001);

    next("reaches the pole", "would fail");
    assertThat(run(2).problem()).isEqualTo(run(1).problem());
    assertThat(PulseLimits.broken(run(0).problem(), run(2).pulse())).isEmpty();
    assertThat(flipped(motion(2).nominal())).isGreaterThan(0.9999);
    assertThat(Evaluation.fidelity(run(0).problem(), run(2).pulse(), WORK)).isLessThan(0.98);
    finish();
  }

  private void begin(String id, String... claims) {
    lesson = id;
    menu("lesson-" + id);
    arrive(claims);
  }

  private void next(String... claims) {
    doFx(lookup("#lesson-next").queryButton()::fire);
    arrive(claims);
  }

  /**
   * Waits for the step, whose text must make the claims that are checked, and whose panel shows. No
   * pulse of it may lean on a top level.
   */
  private void arrive(String... claims) {
    await("a step of " + lesson, () -> position().filter(LessonPlayer.Position::ready).isPresent());
    doFx(() -> shell.feature(DynamicsFeature.class).rewind(workspace));
    awaitIdle();
    Lesson.View view = onFx(this::position).orElseThrow().step().view();
    Card panel = lookup("#" + view.panel()).queryAs(Card.class);
    assertThat(onFx(panel.maximisedProperty()::get) || !view.maximised()).isTrue();
    assertThat(onFx(workspace.messages().noticeProperty()::get).filter(Messages.Notice::error))
        .isEmpty();
    assertThat(onFx(lookup("#lesson-text").queryLabeled()::getText)).contains(claims);
    for (Run run : onFx(() -> List.copyOf(workspace.runs().all()))) {
      ProblemSpec spec = run.stored().spec();
      double fidelity = Evaluation.fidelity(run.problem(), run.pulse(), WORK);
      assertThat(spec.warnings()).isEmpty();
      assertThat(new LevelCheck(spec, run.problem()).run(run.pulse(), fidelity, WORK)).isEmpty();
    }
  }

  private void finish() {
    doFx(lookup("#lesson-next").queryButton()::fire);
    assertThat(onFx(this::position)).as("the lesson has no step that is not checked").isEmpty();
  }

  private Optional<LessonPlayer.Position> position() {
    return shell.feature(LearnFeature.class).player().positionProperty().get();
  }

  private DynamicsModel dynamics() {
    return shell.feature(DynamicsFeature.class).model();
  }

  private Run run(int index) {
    return onFx(() -> workspace.runs().all().get(index));
  }

  private Motion motion(int index) {
    return onFx(dynamics().motionsProperty()::get).get(index);
  }

  private double spread(int index) {
    return motion(index).spread(0, END);
  }

  private static BlochVector last(Trajectory path) {
    return path.path(0).get(path.frames() - 1);
  }

  private static double flipped(Trajectory path) {
    return path.population(1)[path.frames() - 1];
  }

  private double error(int index) {
    return 1 - Evaluation.fidelity(run(index).problem(), run(index).pulse(), WORK);
  }

  private double errorAt(int index, double... point) {
    return 1
        - Evaluation.fidelities(
            run(index).problem(), run(index).pulse(), new double[][] {point}, WORK)[0];
  }

  private double worstOnEllipse(int sigmas) {
    List<Uncertainty> errors = run(0).problem().uncertainties();
    return IntStream.range(0, 24)
        .mapToDouble(i -> i * Math.PI / 12)
        .map(
            angle ->
                1
                    - errorAt(
                        0,
                        sigmas * errors.get(0).sigma() * Math.cos(angle),
                        sigmas * errors.get(1).sigma() * Math.sin(angle)))
        .min()
        .orElseThrow();
  }

  private double area(int index) {
    Problem problem = run(index).problem();
    MapRegion region = MapRegion.standard(problem, MapRegion.DEFAULT_POINTS).orElseThrow();
    return workspace
        .analyses()
        .map(problem, run(index).pulse(), region, WORK)
        .levelSet(0.99)
        .area();
  }

  private ErrorBudget budget(int index) {
    return ErrorBudget.of(run(index).problem(), run(index).pulse(), WORK);
  }

  /** The first part of the budget with a cause. */
  private double cost(int index, Cause cause) {
    return budget(index).parts().stream()
        .filter(part -> part.cause() == cause)
        .findFirst()
        .orElseThrow()
        .error();
  }

  /** Of the plotted terms of an order, the largest final size over the largest size at any time. */
  private double termsLeft(int order) {
    List<double[]> curves =
        figure("dynamics-terms").plots().get(0).marks(Series.class).stream()
            .filter(curve -> curve.dash() == Series.Dash.number(order - 1))
            .map(Series::y)
            .toList();
    return curves.stream().mapToDouble(y -> y[y.length - 1]).max().orElseThrow()
        / curves.stream().flatMapToDouble(DoubleStream::of).max().orElseThrow();
  }

  private HistoryPoint lastIteration(int index) {
    return run(index).history().get(run(index).history().size() - 1);
  }

  private double estimatedError(int index) {
    return 1 - lastIteration(index).estimate();
  }

  private double exactError(int index) {
    return 1 - lastIteration(index).exact().orElseThrow();
  }
}
