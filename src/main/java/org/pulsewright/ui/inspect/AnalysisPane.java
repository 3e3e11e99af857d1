package org.pulsewright.ui.inspect;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Latest;

/** A plot of {@link RunResults}, with its progress, its failure, and a way to stop long work. */
abstract class AnalysisPane<T> extends PlotPane {
  /** Work that ends sooner than this needs no button to stop it. */
  private static final Duration PAUSE_DELAY = Duration.seconds(2);

  private final RunResults<?, T> results;
  private final Latest drawing;

  AnalysisPane(Shell shell, String id, String title, RunResults<?, T> results) {
    super(shell, id, title);
    this.results = results;
    this.drawing = shell.workspace().background().urgent();
    showProgressOf(results.slot());
    tools().add(pauseButton());
    results.resultsProperty().subscribe((before, now) -> redraw());
    results.failureProperty().subscribe((before, now) -> redraw());
    results.pausedProperty().subscribe((before, now) -> redraw());
    showingProperty().subscribe((before, now) -> redraw());
  }

  /** What the user must do before there is anything to plot; empty if nothing. */
  abstract Optional<String> hint();

  /** Makes the figure of some results. The supplier is called off the JavaFX thread. */
  abstract Supplier<Figure> figureOf(List<RunResults.Result<T>> known);

  /** The results that the figure is made from. */
  List<RunResults.Result<T>> known() {
    return results.resultsProperty().get();
  }

  final void redraw() {
    if (!showingProperty().get()) {
      return;
    }
    Optional<String> words = hint().or(this::status);
    if (words.isPresent()) {
      drawing.cancel();
      showHint(words.get());
    } else {
      Supplier<Figure> figure = figureOf(known());
      drawing.follow(execution -> figure.get(), this::show);
    }
  }

  private Optional<String> status() {
    String failure = results.failureProperty().get();
    if (!failure.isEmpty()) {
      return Optional.of("This could not be computed: " + failure);
    }
    String waiting =
        results.pausedProperty().get() ? "Paused. Press ▷ above to go on." : "Computing…";
    return known().isEmpty() ? Optional.of(waiting) : Optional.empty();
  }

  private Node pauseButton() {
    ToggleButton pause =
        Widgets.asIcon(
            new ToggleButton(),
            getId() + "-pause",
            Feather.PAUSE,
            "Pause or resume this computation");
    pause.selectedProperty().bindBidirectional(results.pausedProperty());
    pause
        .selectedProperty()
        .subscribe(
            (before, on) -> pause.setGraphic(new FontIcon(on ? Feather.PLAY : Feather.PAUSE)));
    Widgets.showWhile(pause, slow(results.slot()).or(pause.selectedProperty()));
    return pause;
  }

  /** True while a slot has been busy for long enough to offer a pause. */
  static BooleanExpression slow(Latest slot) {
    BooleanProperty slow = new SimpleBooleanProperty();
    PauseTransition wait = new PauseTransition(PAUSE_DELAY);
    wait.setOnFinished(event -> slow.set(true));
    slot.busyProperty()
        .subscribe(
            busy -> {
              slow.set(false);
              wait.stop();
              if (busy) {
                wait.play();
              }
            });
    return slow;
  }
}
