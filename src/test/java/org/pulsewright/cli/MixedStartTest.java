package org.pulsewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.model.spec.Table;

/** A spin of polarisation ½ is inverted. Its fidelity is (1 + ⟨O⟩) / 2, and at most ¾. */
class MixedStartTest {
  private static final ProblemSpec SPIN =
      new ProblemSpec(
          List.of(
              Table.of(Section.SYSTEM).with(Keys.SITE_COUNT, "1"),
              Table.of(Section.CONTROL)
                  .with(Keys.NAME, "x")
                  .with(Keys.OPERATOR, "Sx[1]")
                  .with(Keys.LIMIT, "25 MHz"),
              Table.of(Section.CONTROL)
                  .with(Keys.NAME, "y")
                  .with(Keys.OPERATOR, "Sy[1]")
                  .with(Keys.LIMIT, "1 kHz"),
              Table.of(Section.TARGET)
                  .with(Keys.INITIAL_DENSITY, "1 + 0.5 Z[1]")
                  .with(Keys.OBSERVABLE, "-Z[1]"),
              Table.of(Section.PULSE).with(Keys.DURATION, "100 ns").with(Keys.SLICES, "20")));

  @TempDir private Path scratch;

  private Path folder() {
    return scratch.resolve("run");
  }

  private CommandRun optimize(ProblemSpec spec, String flags) {
    Path file = scratch.resolve("p.toml");
    ProblemFile.write(file, spec);
    return CommandRun.of(
        Stream.concat(Stream.of("optimize", file, "--out", folder()), Stream.of(flags.split(" ")))
            .toArray());
  }

  private static List<String> warnings(Json result) {
    return result.get("warnings").items().stream().map(Json::string).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--seed 1", "--starts 5", "--method grape", "--time-limit 60s"})
  void theFirstStartStopsAtTheBound(String flags) {
    Json result = optimize(SPIN, flags + " --json").json();

    assertThat(result.get("stop").string()).isEqualTo("bound");
    assertThat(result.get("fidelity").number()).isCloseTo(0.75, within(5e-8));
    assertThat(warnings(result)).isEmpty();
    assertThat(RunFolder.read(folder()).history()).extracting(HistoryPoint::start).containsOnly(1);
    Json stored = Json.read(folder().resolve("result.json"));
    for (Json json :
        List.of(result, stored, CommandRun.of("evaluate", folder(), "--json").json())) {
      assertThat(json.get("fidelity_bound").number()).isCloseTo(0.75, within(1e-14));
    }
  }

  @Test
  void aWeakPolarisationIsInvertedInFull() {
    Json result =
        optimize(Specs.change(SPIN, "target.initial_density=1 + 1e-5 Z[1]"), "--json").json();

    assertThat(result.get("expectation").number()).isCloseTo(1e-5, within(1e-9));
    assertThat(warnings(result)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--goal 0.9", "--goal 0.75", "--shortest --goal 0.9"})
  void aGoalAtOrAboveTheBoundIsOutOfReach(String flags) {
    Json result = optimize(SPIN, flags + " --json").json();

    assertThat(result.get("stop").string()).isEqualTo("bound");
    assertThat(warnings(result)).singleElement().asString().contains("out of reach", "by 0.75");
  }

  @Test
  void theShortestPulseBelowTheBoundIsNearlyAPiPulse() {
    Json result = optimize(SPIN, "--shortest --goal 0.74999 --json").json();

    assertThat(result.get("stop").string()).isEqualTo("goal");
    assertThat(result.get("duration_ns").number()).isBetween(19.9, 20.1);
  }

  @Test
  void aPulseTooShortForTheBoundIsStillWarnedOf() {
    Json result = optimize(Specs.change(SPIN, "pulse.duration=10 ns"), "--json").json();

    assertThat(warnings(result)).singleElement().asString().contains("a longer pulse");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sensitivity", "sampled"})
  void aRobustSearchGoesOnUntilItsObjectiveIsNearTheBound(String objective) {
    ProblemSpec detuned =
        Specs.change(SPIN, "control2.limit=25 MHz & optimize.objective=" + objective)
            .add(
                Table.of(Section.UNCERTAINTY)
                    .with(Keys.NAME, "d")
                    .with(Keys.OPERATOR, "Sz[1]")
                    .with(Keys.SIGMA, "1 MHz"));

    Json result = optimize(detuned, "--json").json();

    assertThat(result.get("objective").number()).isCloseTo(0.75, within(1e-5));
    assertThat(warnings(result)).isEmpty();
  }

  @Test
  void theShellLeadsWithTheExpectationAndDecayLeavesNoBound() {
    CommandRun bounded = optimize(SPIN, "--force");
    assertThat(bounded.out()).startsWith("Expectation 0.").contains("below the bound");

    CommandRun decaying =
        optimize(SPIN.add(Table.of(Section.DECOHERENCE).with(Keys.T1, "1 us")), "--force");
    assertThat(decaying.out()).startsWith("Expectation 0.").doesNotContain("bound");
    assertThat(CommandRun.of("evaluate", folder()).out()).startsWith("Expectation 0.");
    assertThat(CommandRun.of("evaluate", folder(), "--json").json().has("fidelity_bound"))
        .isFalse();
  }

  @Test
  void sampleAndConvertGiveTheBoundAndTheBudgetSetsItApart() {
    optimize(SPIN, "--json").json();
    Json sampled = CommandRun.of("sample", folder(), "--budget", "--json").json();
    Json converted =
        CommandRun.of("convert", folder(), "--to", "csv", "--out", scratch.resolve("a"), "--json")
            .json();

    for (Json json : List.of(sampled, converted)) {
      assertThat(json.get("fidelity_bound").number()).isCloseTo(0.75, within(1e-14));
      assertThat(json.get("expectation").number()).isCloseTo(0.5, within(1e-6));
    }
    List<Json> parts = sampled.get("budget").items();
    assertThat(parts).map(part -> part.get("cause").string()).containsExactly("bound", "nominal");
    assertThat(parts.get(0).get("error").number()).isCloseTo(0.25, within(1e-14));
    assertThat(parts.get(1).get("error").number()).isCloseTo(0, within(1e-7));
    assertThat(CommandRun.of("sample", folder()).out())
        .startsWith("Expectation")
        .contains("no pulse can remove 0.25");
  }
}
