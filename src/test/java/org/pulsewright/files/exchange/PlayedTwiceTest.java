package org.pulsewright.files.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsewright.RandomProblems;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.example.ExampleRuns;
import org.pulsewright.files.exchange.codec.Export;
import org.pulsewright.files.exchange.codec.SampleScale;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.FreePhases;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Target;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.model.spec.Table;
import org.pulsewright.numerics.linalg.Matrix;

/** An OpenPulse export that calls its gate twice must make the gate's square, or warn. */
class PlayedTwiceTest extends ImportTestBase {
  private static final ExecutionContext ONE_THREAD = ExecutionContext.on(1);
  private static final String NO_SHIFT = "No frame shift makes this gate right";

  static Stream<String> examplesWithFreePhases() {
    return Examples.ids().stream()
        .filter(
            id ->
                ExampleRuns.read(id).orElseThrow().spec().resolve().target()
                        instanceof Target.Subspace target
                    && target
                        .freePhases()
                        .filter(free -> free.kind() == FreePhases.Kind.Z)
                        .isPresent());
  }

  /** Errors add as angles at worst, so two plays have up to four times the error of one. */
  @ParameterizedTest
  @MethodSource("examplesWithFreePhases")
  void anExampleRepeatsUnlessACarrierFixesItsPhases(String id) {
    StoredRun run = ExampleRuns.read(id).orElseThrow();
    Problem problem = run.spec().resolve().closed();
    PulseExport export = Imports.export(PulseFormat.OPENPULSE, problem, run.pulse());
    double once = 1 - Evaluation.fidelity(problem, run.pulse(), ONE_THREAD);

    boolean right = errorOfTwo(problem, export) < 4.5 * once + 1e-6;
    assertThat(right || problem.isModulated()).isTrue();
    assertThat(String.join(" ", export.warnings()).contains(NO_SHIFT)).isEqualTo(!right);
  }

  @Test
  void crossResonanceFollowsTheTargetAndTheControlGetsAFrameOfItsOwn() {
    StoredRun run = ExampleRuns.read("coupled-transmons").orElseThrow();
    PulseExport export =
        Imports.export(PulseFormat.OPENPULSE, run.spec().resolve().closed(), run.pulse());
    assertThat(export.text())
        .contains(
            shift(1, export.phases().get(1)),
            shift(2, export.phases().get(1)),
            shift(3, export.phases().get(0)));
  }

  /** One drive, halfway between two coupled qubits, takes 00 to 11 by two photons. */
  @Test
  void aTwoPhotonDriveFollowsTheMeanOfTwoSites() {
    Problem problem =
        Specs.change(
                Specs.PAIR,
                "drift.operator=X[1] X[2] + Y[1] Y[2] + 10 N[1] - 10 N[2] & target.gate= &"
                    + " target.matrix=[[0,0,0,1],[0,1,0,0],[0,0,1,0],[1,0,0,0]] &"
                    + " target.dressed=true & target.free_phases=z")
            .resolve()
            .closed();
    Pulse pulse = Pulse.zero(problem).withWaveform(0, new double[] {0.1, 0.2, 0.3, 0.1});
    PulseExport export = Imports.export(PulseFormat.OPENPULSE, problem, pulse);
    double mean = (export.phases().get(0) + export.phases().get(1)) / 2;
    assertThat(export.text()).contains(shift(1, mean));
    assertThat(export.warnings()).isEmpty();
  }

  /** The exchange is always on, so no frame holds the phase between the two qubits. */
  @Test
  void aSwapByTheDriftWithUnequalPhasesIsWarnedOf() {
    ProblemSpec spec =
        Specs.change(
                Specs.PAIR,
                "drift.operator=X[1] X[2] + Y[1] Y[2] & drift.strength=6.25 MHz & target.gate=iswap"
                    + " & target.free_phases=z")
            .add(
                Table.of(Section.CONTROL)
                    .with(Keys.NAME, "z")
                    .with(Keys.OPERATOR, "N[1]")
                    .with(Keys.LIMIT, "50 MHz"));
    Problem problem = spec.resolve().closed();
    Pulse detuned = Pulse.zero(problem).withWaveform(4, new double[] {0, 0, 0, 0.2});
    PulseExport export = Imports.export(PulseFormat.OPENPULSE, problem, detuned);
    assertThat(Evaluation.fidelity(problem, detuned, ONE_THREAD)).isGreaterThan(0.98);
    assertThat(errorOfTwo(problem, export)).isGreaterThan(0.05);
    assertThat(export.warnings()).singleElement().asString().contains(NO_SHIFT);
    assertThat(Imports.export(PulseFormat.OPENPULSE, problem, Pulse.zero(problem)).warnings())
        .isEmpty();
  }

  private static String shift(int frame, double phase) {
    return "shift_phase(frame%s, %s".formatted(frame, String.valueOf(phase).substring(0, 10));
  }

  /** The error against Z² W², with the phases Z that the export gives and none left free. */
  private double errorOfTwo(Problem problem, PulseExport export) {
    Target.Subspace gate = (Target.Subspace) problem.target();
    double[] doubled = export.phases().stream().mapToDouble(phase -> 2 * phase).toArray();
    Matrix square = gate.becomes().times(gate.basis().dagger().times(gate.becomes()));
    // The first play's settling time lies between the two.
    int slices = problem.span().slices() + problem.grid().slices();
    Problem twice =
        problem
            .withGrid(new TimeGrid(slices * problem.grid().step(), slices))
            .withTarget(
                new Target.Subspace(
                    gate.basis(),
                    gate.freePhases().orElseThrow().apply(square, doubled),
                    Optional.empty()));
    String text = export.text();
    Pulse both =
        read(file("twice", text + text.substring(text.lastIndexOf("designed_pulse"))), twice, "");
    return 1 - Evaluation.fidelity(twice, both, ONE_THREAD);
  }

  @Test
  void theSecondPlayCanBeCancelled() {
    Problem problem = Specs.with("target.free_phases=z");
    Export export =
        new Export(
            problem,
            RandomProblems.pulse(problem, 1),
            SampleScale.DEFAULT,
            List.of(0.1, 0.2),
            ONE_THREAD.withCancellation(() -> true));
    assertThatThrownBy(() -> PulseFormat.OPENPULSE.writer().write(export))
        .isInstanceOf(CancellationException.class);
  }
}
