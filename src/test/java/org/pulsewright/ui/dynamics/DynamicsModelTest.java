package org.pulsewright.ui.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.junit.jupiter.api.Test;
import org.pulsewright.analysis.trajectory.Trajectory;
import org.pulsewright.design.library.PulseLibrary;
import org.pulsewright.design.library.PulseShape;
import org.pulsewright.design.library.Recipe;
import org.pulsewright.design.library.Rotation;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.text.InputException;
import org.pulsewright.ui.FxTest;
import org.pulsewright.ui.workspace.Workspace;

class DynamicsModelTest extends FxTest {
  private Workspace workspace;
  private DynamicsModel model;

  private void open(ProblemSpec spec) {
    workspace = workspaceOn(spec);
    model = onFx(() -> new DynamicsModel(workspace));
    doFx(() -> model.activeProperty().set(true));
    add(PulseShape.SQUARE);
  }

  private void add(PulseShape shape) {
    ProblemSpec spec = onFx(workspace.draft()::spec);
    Problem problem = spec.resolve();
    Pulse pulse =
        PulseLibrary.fit(problem, Recipe.of(shape, Rotation.PI_ABOUT_X)).pulse().orElseThrow();
    act(() -> workspace.runs().add(shape.title(), spec, problem, pulse).tickedProperty().set(true));
  }

  private void act(Runnable action) {
    doFx(action);
    awaitIdle(workspace);
  }

  private Motion motion() {
    return onFx(() -> model.motion().orElseThrow());
  }

  private static double finalZ(Trajectory path) {
    return path.path(0).get(path.frames() - 1).z();
  }

  @Test
  void theBoldPathFollowsTheClickedErrorAndTheChosenInput() {
    open(Examples.spec("transmon-x"));
    assertThat(finalZ(motion().chosen())).isCloseTo(-1, within(0.01));

    act(() -> workspace.errorPointProperty().set(List.of(0.0, -0.5)));
    assertThat(finalZ(motion().chosen())).isCloseTo(0, within(0.01));
    assertThat(onFx(model::errorText)).isEqualTo("amplitude -50 %");

    act(() -> model.setInput("1"));
    assertThat(finalZ(motion().nominal())).isCloseTo(1, within(0.01));
    assertThat(motion().wanted().get(0).z()).isCloseTo(1, within(1e-12));
    assertThatThrownBy(() -> doFx(() -> model.setInput("q")))
        .hasCauseInstanceOf(InputException.class);
  }

  @Test
  void comparedRunsGetSpheresAndUnchangedOnesAreNotComputedAgain() {
    open(Examples.spec("transmon-x"));
    Motion square = motion();

    add(PulseShape.BB1);

    assertThat(onFx(model.motionsProperty()::get)).hasSize(2).first().isSameAs(square);
    assertThat(motion().run().name()).isEqualTo("BB1");
  }

  @Test
  void onlyThePagesOnShowAreComputed() {
    open(Examples.spec("toffoli-30"));
    assertThat(onFx(model.inputProperty()::get)).isEqualTo("110");
    assertThat(onFx(model.termsProperty()::get)).isEmpty();

    act(() -> model.roomyProperty().set(true));

    assertThat(onFx(model.pageProperty()::get)).isEqualTo(Page.ALL);
    assertThat(onFx(model.termsProperty()::get).orElseThrow().marks(Series.class)).hasSize(14);
    assertThat(onFx(model.gateProperty()::get).orElseThrow().achieved().rows()).isEqualTo(8);
  }

  @Test
  void playingRunsToTheEndAndStartsOverFromThere() {
    DoubleProperty cursor = new SimpleDoubleProperty(Double.NaN);
    List<Object> seen = new ArrayList<>();
    doFx(
        () -> {
          Playback playback = new Playback(cursor, () -> 60);
          playback.playingProperty().set(true);
          playback.advance(TimeUnit.SECONDS.toNanos(1));
          seen.add(cursor.get());
          playback.advance(TimeUnit.MINUTES.toNanos(1));
          seen.addAll(List.of(cursor.get(), playback.playingProperty().get()));
          playback.playingProperty().set(true);
          seen.add(cursor.get());
          playback.seek(-5);
          seen.addAll(List.of(cursor.get(), playback.playingProperty().get()));
        });

    assertThat(seen).containsExactly(10.0, 60.0, false, 0.0, 0.0, false);
  }
}
