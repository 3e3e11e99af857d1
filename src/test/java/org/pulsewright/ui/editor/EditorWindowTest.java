package org.pulsewright.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.PressingTest;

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
    assertThat(textOf("#run-obstacle")).contains(reason);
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

  private void enter(String query, String text) {
    press(query);
    doFx(lookup(query).queryTextInputControl()::clear);
    write(text, 0);
    awaitIdle();
  }
}
