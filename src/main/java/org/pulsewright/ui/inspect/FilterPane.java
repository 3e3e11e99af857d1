package org.pulsewright.ui.inspect;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ChoiceBox;
import org.pulsewright.analysis.noise.NoiseResponse;
import org.pulsewright.figures.plots.FilterPlots;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.model.Noise;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.workspace.Runs;
import org.pulsewright.ui.workspace.Shown;

/** The filter function of each run on show, over the spectrum of one noise. */
final class FilterPane extends AnalysisPane<List<NoiseResponse>> {
  /** A card of this many lines has room for the error per decade too. */
  private static final double TALL_EM = 28;

  private static final String WORST = "Costliest noise";

  private final Runs runs;
  private final RunResults<Boolean, List<NoiseResponse>> results;
  private final ChoiceBox<String> choice = new ChoiceBox<>();
  private final ObservableValue<Boolean> tall;

  FilterPane(Shell shell) {
    this(
        shell,
        new RunResults<>(
            shell.workspace(),
            false,
            (task, execution) -> NoiseResponse.of(task.problem(), task.pulse(), execution)));
  }

  private FilterPane(Shell shell, RunResults<Boolean, List<NoiseResponse>> results) {
    super(shell, "filter", "Filter functions", results);
    this.results = results;
    runs = shell.workspace().runs();
    tall =
        heightProperty()
            .map(height -> height.doubleValue() >= TALL_EM * shell.look().font(1).getSize());
    choice.setId("filter-noise");
    choice.setAccessibleText("The noise whose filter function is shown");
    setZooming(Zooming.RECTANGLE);
    tall.subscribe((before, now) -> redraw());
    choice.valueProperty().subscribe((before, now) -> redraw());
    runs.comparedProperty().subscribe((before, now) -> ask());
    runs.comparedProperty()
        .map(all -> all.stream().map(shown -> List.of(shown.run(), isNoisy(shown))).toList())
        .subscribe((before, now) -> redraw());
    showingProperty().subscribe((before, now) -> ask());
  }

  private void ask() {
    List<Shown> shown = showingProperty().get() ? runs.comparedProperty().get() : List.of();
    results.ask(shown, one -> Optional.of(true).filter(any -> isNoisy(one)), false);
    List<String> items =
        Stream.concat(
                Stream.of(WORST),
                shown.stream()
                    .flatMap(one -> one.problem().noises().stream())
                    .map(Noise::name)
                    .distinct())
            .toList();
    if (!shown.isEmpty() && !items.equals(choice.getItems())) {
      choice.getItems().setAll(items);
      choice.setValue(WORST);
      controls().setAll(items.size() > 2 ? List.of(choice) : List.of());
    }
  }

  private static boolean isNoisy(Shown shown) {
    return !shown.problem().noises().isEmpty();
  }

  @Override
  Optional<String> hint() {
    return runs.comparedProperty().get().stream().anyMatch(FilterPane::isNoisy)
        ? Optional.empty()
        : Optional.of(
            "Add a noise on the left and press Run, to see which of its frequencies the pulse lets through.");
  }

  @Override
  Supplier<Figure> figureOf(List<RunResults.Result<List<NoiseResponse>>> known) {
    List<Named<List<NoiseResponse>>> responses =
        known.stream().map(RunResults.Result::named).toList();
    List<String> noises = FilterPlots.byHarm(responses);
    String chosen = Objects.requireNonNullElse(choice.getValue(), WORST);
    String noise = noises.contains(chosen) ? chosen : noises.get(0);
    boolean withHarm = tall.getValue();
    return () -> Figure.of(FilterPlots.filter(responses, noise, withHarm));
  }
}
