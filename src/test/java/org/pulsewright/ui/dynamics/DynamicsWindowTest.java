package org.pulsewright.ui.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.scene.control.Slider;
import org.junit.jupiter.api.Test;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.WindowTest;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.runs.PulsePane;
import org.pulsewright.ui.runs.RunsFeature;

class DynamicsWindowTest extends WindowTest {
  @Test
  void theMapThePulseAndTheSpheresWorkTogether() {
    ProblemSpec spec = Examples.spec("transmon-x");
    Problem problem = spec.resolve();
    load(spec);
    doFx(() -> workspace.runs().add("Idle", spec, problem, Pulse.zero(problem)));
    awaitIdle();
    PlotPane map = lookup("#map").queryAs(PlotPane.class);
    PulsePane pulse = shell.feature(RunsFeature.class).pulsePane();

    clickOn(onFx(() -> map.toScreen(0, 0, 3, 0)));
    awaitIdle();
    Motion motion = onFx(() -> shell.feature(DynamicsFeature.class).model().motion().orElseThrow());
    assertThat(Unit.MHZ.fromInternal(motion.point().get(0))).isCloseTo(3, within(0.2));

    clickOn(onFx(() -> pulse.toScreen(0, 20, 0)));
    assertThat(onFx(() -> lookup("#time-slider").queryAs(Slider.class).getValue()))
        .isCloseTo(0.4, within(0.01));
    doFx(() -> lookup("#time-slider").queryAs(Slider.class).setValue(0.7));
    assertThat(onFx(pulse.cursorXProperty()::get)).isCloseTo(35, within(1e-9));

    drag("#spheres").dropBy(40, 0);
    assertThat(onFx(lookup("#spheres").queryAs(Spheres.class)::view).azimuth())
        .isLessThan(Viewpoint.STANDARD.azimuth());
  }
}
