package org.pulsewright.ui.inspect;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import org.pulsewright.analysis.sampling.ErrorDistribution;
import org.pulsewright.analysis.sampling.Sampling;
import org.pulsewright.figures.plots.ErrorPlots;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.text.Keywords;
import org.pulsewright.text.Numbers;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Runs;
import org.pulsewright.ui.workspace.Shown;
import org.pulsewright.ui.workspace.Workspace;

/** How the error of each run on show is distributed over its random errors. */
final class CdfPane extends AnalysisPane<ErrorDistribution> {
  /** So many samples follow a pulse that is still changing. */
  private static final int QUICK_SAMPLES = 200;

  private static final int DIGITS = 3;

  private final ObjectProperty<Sampling.Draw> draw =
      new SimpleObjectProperty<>(Sampling.Draw.DEFAULT);

  private final Runs runs;
  private final RunResults<Sampling.Draw, ErrorDistribution> results;

  CdfPane(Shell shell) {
    this(shell, new RunResults<>(shell.workspace(), false, sampler(shell.workspace())));
  }

  private CdfPane(Shell shell, RunResults<Sampling.Draw, ErrorDistribution> results) {
    super(shell, "cdf", "Error distribution", results);
    this.runs = shell.workspace().runs();
    this.results = results;
    runs.comparedProperty().subscribe((before, now) -> ask());
    runs.comparedProperty()
        .map(all -> all.stream().map(Shown::run).toList())
        .subscribe((before, now) -> redraw());
    showingProperty().subscribe((before, now) -> ask());
    draw.subscribe((before, now) -> ask());
    Entry samples =
        new Entry(
            "cdf-samples",
            "Samples",
            Integer.toString(draw.get().samples()),
            4,
            "How many random errors are drawn. Every run gets the same ones.",
            this::setSamples);
    Entry.addTo(this, List.of(samples), List.of(distributionChoice()));
    setZooming(Zooming.RECTANGLE);
    setTips(pointer -> readOut(pointer.x()));
  }

  private void ask() {
    results.ask(
        showingProperty().get() ? runs.comparedProperty().get() : List.of(), this::question, false);
  }

  private Optional<Sampling.Draw> question(Shown shown) {
    return Optional.of(draw.get()).filter(any -> !shown.problem().errorCouplings().isEmpty());
  }

  @Override
  Optional<String> hint() {
    List<Shown> shown = runs.comparedProperty().get();
    if (shown.isEmpty()) {
      return Optional.of("Press Run to see how the error is distributed over random parameters.");
    }
    return Optional.of(MapModel.NO_UNCERTAINTIES)
        .filter(any -> shown.stream().allMatch(one -> question(one).isEmpty()));
  }

  @Override
  Supplier<Figure> figureOf(List<RunResults.Result<ErrorDistribution>> known) {
    List<Named<ErrorDistribution>> errors = known.stream().map(RunResults.Result::named).toList();
    boolean estimate = known.stream().anyMatch(RunResults.Result::provisional);
    boolean standard = draw.get().equals(Sampling.Draw.DEFAULT);
    return () -> {
      Plot plot = ErrorPlots.cdf(errors);
      // Only the standard draw gives the figure that the window calls the mean error.
      String note =
          standard ? plot.note() : plot.note().replaceFirst("^Mean error", "Mean of these samples");
      OptionalDouble shortcut =
          errors.stream().flatMapToDouble(one -> one.value().shortcutError().stream()).max();
      if (shortcut.isPresent()) {
        note += ". Shortcut checked to " + Numbers.rounded(shortcut.getAsDouble(), 1) + ".";
      }
      return Figure.of(plot.withNote(estimate ? "Estimate." : note));
    };
  }

  private static RunResults.Analysis<Sampling.Draw, ErrorDistribution> sampler(
      Workspace workspace) {
    return (task, execution) -> {
      Sampling.Draw asked = task.question();
      if (!task.quick()) {
        return workspace.analyses().sample(task.problem(), task.pulse(), asked, execution);
      }
      Sampling.Draw few =
          new Sampling.Draw(
              Math.min(QUICK_SAMPLES, asked.samples()), asked.seed(), asked.distribution());
      return Sampling.run(task.problem(), task.pulse(), few, execution);
    };
  }

  private void setSamples(String text) {
    int samples = (int) Numbers.parseWhole(text, 2, Limits.SAMPLES);
    draw.set(new Sampling.Draw(samples, draw.get().seed(), draw.get().distribution()));
  }

  private Node distributionChoice() {
    MenuButton button = new MenuButton();
    button.setId("cdf-distribution");
    button.getStyleClass().add(Styles.FLAT);
    button.setTooltip(Widgets.tooltip("How the errors are drawn. The variance stays σ²."));
    Function<Optional<Uncertainty.Distribution>, String> title =
        choice -> choice.map(one -> "All " + Keywords.of(one)).orElse("As in the problem");
    button.textProperty().bind(draw.map(now -> title.apply(now.distribution())));
    List<Optional<Uncertainty.Distribution>> choices = new ArrayList<>(List.of(Optional.empty()));
    Stream.of(Uncertainty.Distribution.values()).map(Optional::of).forEach(choices::add);
    for (Optional<Uncertainty.Distribution> choice : choices) {
      Runnable choose =
          () -> draw.set(new Sampling.Draw(draw.get().samples(), draw.get().seed(), choice));
      String id = "cdf-" + choice.map(Keywords::of).orElse("own");
      button.getItems().add(Widgets.item(id, title.apply(choice), choose));
    }
    return button;
  }

  private String readOut(double error) {
    List<String> lines = new ArrayList<>(List.of("Error ≤ " + Numbers.rounded(error, DIGITS)));
    for (RunResults.Result<ErrorDistribution> result : known()) {
      double[] errors = result.value().errors();
      double share =
          (double) Arrays.stream(errors).filter(one -> one <= error).count() / errors.length;
      lines.add(Numbers.fixed(100 * share, 1) + " % (" + result.shown().name() + ")");
    }
    return String.join("\n", lines);
  }
}
