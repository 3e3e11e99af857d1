package org.pulsewright.ui.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.scene.control.Slider;
import org.junit.jupiter.api.Test;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.SmallProblems;
import org.pulsewright.ui.WindowTest;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.runs.PulsePane;
import org.pulsewright.ui.runs.RunsFeature;

class DynamicsWindowTest extends WindowTest {
  @Test
  void theWignerFunctionOfADrivenCavityFollowsTheTimeCursor() {
    ProblemSpec spec =
        ProblemFile.parse(
                """
                [system]
                sites = 1
                levels = 20
                [[control]]
                name = "x"
                operator = "X[1]"
                limit = "10 MHz"
                [target]
                state = "coherent(-2j)"
                [pulse]
                duration = "100 ns"
                slices = 10
                """,
                "cavity")
            .spec();
    Problem problem = spec.resolve();
    // H = u (a + a†) displaces the vacuum to α = −i u t.
    Pulse drive = SmallProblems.constant(problem, 0.02);
    doFx(() -> workspace.runs().add("Drive", spec, problem, drive));
    doFx(() -> shell.selectTab("dynamics"));
    awaitIdle();

    for (double time : new double[] {100, 50}) {
      doFx(() -> workspace.timeCursorProperty().set(time));
      awaitIdle();
      Mark.HeatMap wigner =
          figure("dynamics-wigner").plots().get(0).marks(Mark.HeatMap.class).get(0);
      for (int j = 0; j < wigner.y().length; j++) {
        double expected = 2 / Math.PI * Math.exp(-2 * Math.pow(wigner.y()[j] + 0.02 * time, 2));
        assertThat(wigner.values()[wigner.x().length / 2][j]).isCloseTo(expected, within(1e-3));
      }
    }
    clickOn("#page-levels");
    awaitIdle();
    Mark.HeatMap levels = figure("dynamics-levels").plots().get(0).marks(Mark.HeatMap.class).get(0);
    assertThat(levels.values()[levels.x().length - 1][0]).isCloseTo(Math.exp(-4), within(1e-6));
  }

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
