package org.pulsewright.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.pulsewright.analysis.sampling.MeanError;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.PulseErrors;
import org.pulsewright.design.run.Stop;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.HistoryFile;
import org.pulsewright.files.run.PulseDetails;
import org.pulsewright.files.run.PulseFile;
import org.pulsewright.files.run.RunResult;
import org.pulsewright.files.run.SavedWork;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.files.run.WorkFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.text.Lists;

class RoundTripTest {
  private static final String AWKWARD = "abXY01 ,;\"'#=+-@%()[]{}\\|µé量.";

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings()
        .withChars(AWKWARD + "\n\t\u0000\u007f“”−")
        .ofMinLength(1)
        .ofMaxLength(12)
        .filter(text -> !text.isBlank());
  }

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.strings()
        .withChars(AWKWARD)
        .ofMinLength(1)
        .ofMaxLength(8)
        .filter(text -> !text.isBlank());
  }

  /** Any text at any key. */
  @Provide
  Arbitrary<ProblemSpec> halfTyped() {
    Arbitrary<Place> places =
        Arbitraries.of(Section.class)
            .flatMap(
                section ->
                    section == Section.PARAMETERS
                        ? Arbitraries.of("g", "Δ", "two words").map(Place::parameter)
                        : Arbitraries.of(section.keys()).map(key -> new Place(section, 0, key)));
    return Combinators.combine(places, texts(), places, texts())
        .as((one, text, other, more) -> Specs.PAIR.with(one, text).with(other, more));
  }

  private static Pulse randomPulse(Problem problem, long seed) {
    double limit = problem.controls().get(0).limit();
    int count = problem.controls().size() * problem.grid().slices();
    return new Pulse(
        problem.grid(), new SplittableRandom(seed).doubles(count, -limit, limit).toArray());
  }

  @Property(seed = "1", tries = 150, edgeCases = EdgeCasesMode.NONE)
  void aProblemWithAnyNamesReadsBackTheSame(
      @ForAll("texts") String title, @ForAll("names") String control, @ForAll long seed) {
    ProblemSpec spec =
        Specs.change(
                Specs.PAIR,
                "uncertainty.operator= & uncertainty.sigma=2 % & control2.name=other &"
                    + " optimize.seed="
                    + seed)
            .with(Keys.TITLE, title)
            .with(Keys.NAME, control)
            .with(Keys.SCALES, Lists.join(List.of(control)));
    assertThat(ProblemFile.parse(ProblemFile.text(spec), "p").resolve()).isEqualTo(spec.resolve());
  }

  @Property(seed = "2", tries = 150, edgeCases = EdgeCasesMode.NONE)
  void evenAnInvalidProblemIsSavedAsTomlThatOpens(@ForAll("halfTyped") ProblemSpec spec) {
    ProblemSpec read = ProblemFile.parse(ProblemFile.text(spec), "p").spec();
    assertThat(read.tables())
        .extracting(table -> table.values().keySet())
        .isEqualTo(spec.tables().stream().map(table -> table.values().keySet()).toList());
  }

  @Property(seed = "3", tries = 300)
  void aPulseReadsBackAtAnyScaleAndUnderAnyName(
      @ForAll("names") String name,
      @ForAll @IntRange(min = -2, max = 7) int exponent,
      @ForAll @IntRange(min = 1, max = 30) int slices,
      @ForAll long seed) {
    String changes =
        "pulse.step= & pulse.slices=%s & pulse.duration=1e%s ns & control.limit=3e%s rad/ns &"
            + " control.operator=X[1] & control2.name=other";
    Problem problem =
        Specs.change(Specs.PAIR, changes.formatted(slices, exponent, -exponent))
            .with(Keys.NAME, name)
            .resolve();
    Pulse pulse = randomPulse(problem, seed);

    Pulse read = PulseFile.parse(PulseFile.text(problem, pulse), "u", problem);

    assertThat(read.toArray())
        .containsExactly(pulse.toArray(), within(2 * Math.ulp(problem.controls().get(0).limit())));
  }

  @Property(seed = "4", tries = 100, edgeCases = EdgeCasesMode.NONE)
  void savedWorkReadsBackExactly(
      @ForAll("halfTyped") ProblemSpec edited,
      @ForAll("texts") String text,
      @ForAll double value,
      @ForAll Stop stop) {
    List<HistoryPoint> history = history(text, value);
    RunResult result =
        new RunResult(
            0.9,
            value,
            1,
            0.25,
            stop,
            List.of(text),
            Optional.of(new MeanError(0.25, 1e-3, 500)),
            OptionalDouble.of(2.5e8),
            new PulseDetails(
                OptionalDouble.of(-2),
                OptionalDouble.of(0.75),
                List.of(0.5, 3.0),
                Map.of("flux", 1e-4)));
    Pulse pulse = randomPulse(Specs.PAIR.resolve(), text.hashCode());
    SavedWork work =
        new SavedWork(
            edited,
            List.of(
                new SavedWork.Run(
                    text,
                    new StoredRun(Specs.PAIR, pulse, history, Optional.of(result)),
                    3,
                    true,
                    Map.of(text, text)),
                new SavedWork.Run(
                    "drawn",
                    new StoredRun(Specs.PAIR, pulse, List.of(), Optional.empty()),
                    0,
                    false,
                    Map.of())),
            Map.of("selected", text));
    assertThat(WorkFile.parse(WorkFile.text(work), "w")).isEqualTo(work);
  }

  @Property(seed = "5", tries = 100)
  void aHistoryReadsBackExactly(@ForAll("names") String stage, @ForAll double value) {
    List<HistoryPoint> history = history(stage.strip(), value);
    assertThat(HistoryFile.parse(HistoryFile.text(history), "h")).isEqualTo(history);
  }

  private static List<HistoryPoint> history(String stage, double value) {
    return List.of(
        new HistoryPoint(0, 0, 1, stage, value, OptionalDouble.empty()),
        new HistoryPoint(
            1,
            1.125,
            2,
            stage,
            Double.NaN,
            OptionalDouble.of(value / 3),
            Optional.of(new PulseErrors(value / 7, value / 5))));
  }
}
