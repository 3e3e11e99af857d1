package org.pulsewright.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.shape.Polyline;
import org.junit.jupiter.api.Test;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.ui.PressingTest;
import org.pulsewright.ui.editor.forms.LineEdits;

class EditorWindowTest extends PressingTest {
  private static final ProblemSpec TOFFOLI = Examples.spec("toffoli-30");

  @Test
  void buildsTheToffoliProblemFromAnEmptyOne() {
    load(ProblemSpec.EMPTY);

    doFx(() -> lookup("#top-name").queryTextInputControl().setText(TOFFOLI.name()));
    press("#first-qubit", "#add-qubit", "#add-qubit");
    press("#add-qubits", "#preset-xy", "#fold-qubits");
    press("#add-controls", "#preset-xy-drives", "#fold-controls");
    press("#add-decoherence", "#preset-t1-t2", "#fold-decoherence");
    press("#qubit-1", "#add-uncertainties", "#preset-offset-error");
    press("#qubit-3", "#add-uncertainties", "#preset-offset-error");
    press("#link-1-2", "#add-uncertainties", "#preset-coupling-error");
    press("#link-2-3", "#add-uncertainties", "#preset-coupling-error", "#focus-back");
    press(
        "#fold-target",
        "#target-kind-gate",
        "#target-gate-picker",
        "#choice-toffoli",
        "#fold-target");
    press("#fold-pulse");
    enter("#pulse-duration", "30 ns");
    enter("#pulse-step", "0.5 ns");
    press("#fold-pulse", "#fold-optimiser", "#optimize-order-picker", "#choice-2");

    assertThat(onFx(workspace.draft()::problem)).contains(TOFFOLI.resolve());
    assertThat(textOf("#job-size")).contains("Dimension 8", "360 amplitudes", "15 Taylor terms");
  }

  @Test
  void anInvalidFieldBlocksRunWithItsReasonUntilItIsUndone() {
    load(TOFFOLI);
    press("#qubit-2");

    enter("#decoherence-1-t2", "70 us");

    String reason = textOf("#decoherence-1-t2-fault");
    assertThat(reason).contains("T2", "T1");
    assertThat(textOf("#run-obstacle")).endsWith("Decoherence 1 › T2: " + reason);
    assertThat(lookup("#run").query().isDisabled()).isTrue();

    press("#focus-back", "#job-obstacle");
    assertThat(onFx(() -> shell.scene().getFocusOwner().getId())).isEqualTo("decoherence-1-t2");

    push(KeyCode.SHORTCUT, KeyCode.Z);
    awaitIdle();
    assertThat(lookup("#decoherence-1-t2").queryTextInputControl().getText()).isEqualTo("30 us");
    assertThat(textOf("#decoherence-1-t2-fault")).isEmpty();
    assertThat(lookup("#run").query().isDisabled()).isFalse();
  }

  @Test
  void aFieldThatIsEmptiedStaysUnderTheCaret() {
    load(TOFFOLI);
    press("#fold-target");

    enter("#target-gate", "");
    assertThat(onFx(() -> shell.scene().getFocusOwner().getId())).isEqualTo("target-gate");
    write("qft", 0);
    awaitIdle();

    assertThat(onFx(() -> workspace.draft().spec().faults())).isEmpty();
    assertThat(lookup("#target-state").tryQuery()).isEmpty();
  }

  @Test
  void scrubbingALabelAndHoldingAnArrowKeyAreOneUndoStepEach() {
    load(TOFFOLI);
    press("#fold-pulse", "#pulse-duration-label");

    press(MouseButton.PRIMARY).moveBy(30, 0).moveBy(0, -42);
    assertThat(onFx(workspace.draft().draggingProperty()::get)).isTrue();
    release(MouseButton.PRIMARY);
    assertThat(duration()).isEqualTo("60 ns");
    press("#pulse-duration");
    push(KeyCode.UP);
    assertThat(duration()).isEqualTo("66 ns");

    assertThat(onFx(workspace.draft().draggingProperty()::get)).isFalse();
    doFx(workspace.undo()::undo);
    assertThat(duration()).isEqualTo("60 ns");
    doFx(workspace.undo()::undo);
    assertThat(onFx(workspace.draft()::spec)).isEqualTo(TOFFOLI);
  }

  @Test
  void draggingBetweenTwoQubitsClosesTheRing() {
    load(TOFFOLI);

    drag("#qubit-3").dropTo("#qubit-1");
    awaitIdle();

    assertThat(onFx(workspace.draft()::spec).table(Section.DRIFT, 1).get("operator"))
        .isEqualTo("X[1] X[3] + Y[1] Y[3]");
    assertThat(lookup("#drift-2-strength").query().isVisible()).isTrue();
    assertThat(onFx(() -> point("#qubit-3").query()).getY())
        .isGreaterThan(onFx(() -> point("#qubit-1").query()).getY() + 30);
    push(KeyCode.ESCAPE);
    assertThat(lookup("#fold-target").query().getParent().getParent().isVisible()).isTrue();
  }

  @Test
  void aMeasuredSpectrumIsLoadedIntoANoise() throws IOException {
    load(TOFFOLI);
    choosers.answer(Files.writeString(scratch.resolve("flux.csv"), "f (kHz);S\n1,5;100\n20;1\n"));

    press("#add-noise", "#preset-flicker", "#noise-1-load");

    assertThat(lookup("#noise-1-frequencies").queryTextInputControl().getText())
        .isEqualTo("[1.5 kHz, 20 kHz]");
    assertThat(lookup("#noise-1-band").tryQuery()).isEmpty();
    assertThat(onFx(workspace.draft()::spec).resolve().noises()).hasSize(1);
  }

  @Test
  void aPresetLineIsSketchedAndAMeasuredOneReplacesIt() throws IOException {
    load(Specs.PAIR);
    choosers.answer(
        Files.writeString(scratch.resolve("step.csv"), "t (ns),s\n0,0\n1,0.25\n2,0.5\n3,0.5\n"));
    doFx(
        () ->
            workspace.draft().edit("add", LineEdits.withLowPass(workspace.draft().outline(), 1e8)));
    press("#fold-controls");
    assertThat(lookup("#line-1-sketch .response-curve").queryAllAs(Polyline.class))
        .anyMatch(curve -> !curve.getPoints().isEmpty());

    press("#line-1-load");
    enter("#line-import-carrier", "fast");
    assertThat(lookup("#line-import-accept").queryButton().isDisabled()).isTrue();
    enter("#line-import-carrier", "0 Hz");
    press("#line-import-normalize", "#line-import-accept");

    ProblemSpec spec = onFx(workspace.draft()::spec);
    assertThat(spec.resolve().lines().get(0).response().at(new double[] {1}, false, shift -> 0))
        .containsExactly(0.5);
    assertThat(spec.parameters()).isEmpty();
    assertThat(spec.get(Keys.SETTLE)).isEqualTo("2 ns");
  }

  @Test
  void populationsAreWarnedOfAndAMixedStartReplacesThem() {
    load(
        Specs.change(
            Specs.PAIR, "target.gate= & target.state=1 & target.initial=[0.9, 0.1, 0, 0]"));

    press("#job-obstacle");
    assertThat(textOf("#target-initial-warning")).contains("populations", "“Mixed start”");
    enter("#target-initial_density", "2+Z1");

    assertThat(onFx(workspace.draft()::spec).table(Section.TARGET, 0).values())
        .containsOnlyKeys("initial_density", "state");
    assertThat(textOf("#target-preview"))
        .isEqualTo("From a mixture of 4 states, whose fidelity is 0.125");
  }

  private String duration() {
    awaitIdle();
    return onFx(workspace.draft()::spec).get(Keys.DURATION);
  }

  private void enter(String query, String text) {
    press(query);
    doFx(lookup(query).queryTextInputControl()::clear);
    write(text, 0);
    awaitIdle();
  }

  @Test
  void aNumberBecomesAParameterThatIsRenamedEditedAndRemoved() {
    load(TOFFOLI);
    assertThat(lookup("#fold-parameters").query().getParent().getParent().isVisible()).isFalse();
    press("#fold-qubits");
    moveTo("#drift-1-strength");
    press("#drift-1-strength-make-parameter");
    assertThat(onFx(() -> workspace.draft().spec().get(Keys.STRENGTH))).isEqualTo("g");

    write("x", 0).push(KeyCode.ENTER);
    assertThat(textOf("#parameters-g-name-fault")).contains("names a control");
    write("y", 0).push(KeyCode.ENTER);
    enter("#parameters-xy", "");
    write("1 / 40 ns", 0);
    awaitIdle();
    assertThat(textOf("#parameters-xy-value")).isEqualTo("= 25 MHz");
    assertThat(textOf("#drift-1-strength-value")).isEqualTo("= 25 MHz");
    enter("#parameters-xy", "5 ns");
    assertThat(textOf("#parameters-xy-key-fault"))
        .startsWith("Drift term 1 › Strength: Expected a frequency");
    enter("#parameters-xy", "2 * xy");
    assertThat(textOf("#parameters-xy-fault")).contains("circle");
    enter("#parameters-xy", TOFFOLI.get(Keys.STRENGTH));

    press("#parameters-xy-menu", "#remove-parameter");
    assertThat(onFx(workspace.messages().statusProperty()::get)).startsWith("Removed xy");
    assertThat(onFx(workspace.draft()::spec)).isEqualTo(TOFFOLI);
    doFx(workspace.undo()::undo);
    assertThat(onFx(() -> workspace.draft().spec().get(Keys.STRENGTH))).isEqualTo("xy");
    assertThat(onFx(workspace.messages().statusProperty()::get)).isEmpty();
  }

  @Test
  void aRateTakesThePlaceOfTheStep() {
    load(TOFFOLI);
    press("#add-pulse", "#form-rate");
    assertThat(onFx(workspace.draft()::problem)).contains(TOFFOLI.resolve());
    assertThat(lookup("#pulse-step").tryQuery()).isEmpty();
    enter("#pulse-rate", "2.45 GS/s");
    enter("#pulse-duration", "33 ns");
    assertThat(textOf("#pulse-duration-value")).isEqualTo("= 33.0612 ns, 81 samples");
  }
}
