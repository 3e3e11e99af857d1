package org.pulsewright.ui.inspect;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.workspace.Runs;
import org.pulsewright.ui.workspace.Shown;

/** A tab that plots one analysis of the error of every run on show. */
abstract class ErrorPane<Q, T> extends AnalysisPane<T> {
  private final Runs runs;
  private final RunResults<Q, T> results;

  ErrorPane(Shell shell, String id, String title, RunResults<Q, T> results) {
    super(shell, id, title, results);
    this.runs = shell.workspace().runs();
    this.results = results;
    runs.comparedProperty().subscribe((before, now) -> ask());
    runs.comparedProperty()
        .map(all -> all.stream().map(shown -> List.of(shown.run(), shown.live())).toList())
        .subscribe((before, now) -> redraw());
    showingProperty().subscribe((before, now) -> ask());
  }

  /** What the plot tells, to end a sentence. */
  abstract String subject();

  /** What to compute for a run; empty to leave it out. */
  abstract Optional<Q> question(Shown shown);

  /** What to say where all runs are left out. */
  abstract String whyNone();

  /** This is called off the JavaFX thread. */
  abstract Plot plot(List<Named<T>> values);

  final boolean isOptimised(Shown shown) {
    return results.isOptimised(shown);
  }

  final void ask() {
    List<Shown> shown = showingProperty().get() ? runs.comparedProperty().get() : List.of();
    results.ask(shown, this::question, false);
  }

  @Override
  final Optional<String> hint() {
    List<Shown> shown = runs.comparedProperty().get();
    if (shown.isEmpty()) {
      return Optional.of("Press Run to see " + subject() + ".");
    }
    return shown.stream().allMatch(one -> question(one).isEmpty())
        ? Optional.of(whyNone())
        : Optional.empty();
  }

  @Override
  final Supplier<Figure> figureOf(List<RunResults.Result<T>> known) {
    List<Named<T>> values = known.stream().map(RunResults.Result::named).toList();
    String mark = known.stream().anyMatch(RunResults.Result::provisional) ? "Estimate. " : "";
    return () -> {
      Plot plot = plot(values);
      return Figure.of(plot.withNote(mark + plot.note()));
    };
  }
}
