package org.pulsewright.design.constraints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.text.InputException;

class PulseEditsTest {
  private final ProblemSpec spec = Examples.spec("transmon-x");
  private final Problem problem = spec.resolve();
  private final double limit = problem.controls().get(0).max();
  private final PulseEdits edits = new PulseEdits(problem);
  private final Pulse zero = Pulse.zero(problem);

  @Test
  void aStrokeFillsTheSlicesBetweenItsEndsInEitherDirection() {
    Pulse drawn = edits.draw(zero, 1, 6, 0.4, 2, 0.0);

    assertThat(Arrays.copyOf(drawn.waveform(1), 8))
        .containsExactly(new double[] {0, 0, 0, 0.1, 0.2, 0.3, 0.4, 0}, within(1e-15));
    assertThat(drawn.waveform(0)).containsOnly(0);
  }

  @Test
  void draggingAndScalingStopAtTheLimits() {
    PulseEdits.Span span = new PulseEdits.Span(0, 3, 4);
    Pulse raised = edits.shift(zero, span, 0.1);

    assertThat(edits.scale(raised, span, 2).at(0, 3)).isEqualTo(0.2);
    assertThat(edits.scale(raised, span, -100).at(0, 4)).isEqualTo(-limit);
    assertThat(edits.shift(raised, span, 100).waveform(0)).startsWith(0, 0, 0, limit, limit, 0);
  }

  @Test
  void smoothingSpreadsASpikeAndKeepsTheArea() {
    Pulse spikes = edits.draw(edits.draw(zero, 0, 0, 0.4, 0, 0.4), 0, 4, 0.4, 4, 0.4);

    assertThat(Arrays.copyOf(edits.smooth(spikes, edits.whole(0)).waveform(0), 7))
        .containsExactly(new double[] {0.3, 0.1, 0, 0.1, 0.2, 0.1, 0}, within(1e-15));
  }

  @Test
  void aTypedValueBeyondTheLimitsIsRefused() {
    assertThatThrownBy(() -> edits.set(zero, edits.whole(0), 2 * limit))
        .isInstanceOf(InputException.class)
        .hasMessage("x must lie between -80 MHz and 80 MHz, but is 160 MHz.");
  }

  @Test
  void editsKeepToTheRampAndToPairsWithoutMovingThePartner() {
    Problem shaped =
        spec.with(Keys.RAMP, "5 ns")
            .add(
                Table.of(Section.PAIR)
                    .with(Keys.CONTROLS, "[x, y]")
                    .with(Keys.PAIR_LIMIT, "50 MHz"))
            .resolve();
    PulseEdits limited = new PulseEdits(shaped);
    Pulse first = limited.set(zero, limited.whole(0), Unit.MHZ.toInternal(30));
    Pulse both = limited.set(first, limited.whole(1), limit);

    assertThat(PulseLimits.broken(shaped, both)).isEmpty();
    assertThat(both.waveform(0)).isEqualTo(first.waveform(0));
    assertThat(Unit.MHZ.fromInternal(both.at(1, 50))).isCloseTo(40, within(1e-9));
    assertThat(Unit.MHZ.fromInternal(Math.hypot(both.at(0, 2), both.at(1, 2))))
        .isCloseTo(50 * Math.pow(Math.sin(Math.PI / 2 * 1.25 / 5), 2), within(1e-9));
  }
}
