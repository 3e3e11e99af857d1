package org.pulsewright.ui.editor;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.layout.VBox;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.Fault;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.text.Spelling;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Draft;

/** The foot of the editor: the size of the job, or else a link to what keeps it from running. */
final class JobLine extends VBox implements EditorPart {
  private final EditorModel model;
  private final Label size = Widgets.label("", "job-size");
  private final Hyperlink obstacle = new Hyperlink();

  JobLine(EditorModel model, Consumer<Place> reveal) {
    this.model = model;
    getStyleClass().add("job");
    size.setId("job-size");
    size.setTooltip(
        Widgets.tooltip(
            "The dimension of the Hilbert space, the amplitudes to find, the Taylor terms and the"
                + " states that the objective follows, and the least memory that this needs."));
    obstacle.setId("job-obstacle");
    obstacle.setOnAction(
        event ->
            reveal.accept(
                Stream.concat(
                        model.resolutionProperty().get().faults().stream(),
                        model.resolutionProperty().get().warnings().stream())
                    .map(Fault::place)
                    .findFirst()
                    .orElse(Place.of(Keys.ORDER))));
    for (Labeled line : List.of(size, obstacle)) {
      line.setWrapText(true);
      line.setMinHeight(USE_PREF_SIZE);
      Widgets.showWhile(line, line.textProperty().isNotEmpty());
    }
    getChildren().addAll(size, obstacle);
  }

  /** The size of a job, in two lines. */
  static String describe(Problem problem) {
    JobSize job = JobSize.of(problem);
    return "Dimension %s · %s\n%s × %s · %s"
        .formatted(
            problem.sites().dimension(),
            Spelling.count((long) problem.controls().size() * problem.grid().slices(), "amplitude"),
            Spelling.count(Math.round(job.blocks()), "Taylor term"),
            Spelling.count(Math.round(job.states()), "state"),
            JobSize.memory(job.bytes()));
  }

  @Override
  public void update(EditorState view) {
    Draft.Resolution resolution = model.resolutionProperty().get();
    size.setText(resolution.problem().map(JobLine::describe).orElse(""));
    List<Fault> faults = resolution.faults();
    boolean warned = resolution.obstacle().isEmpty() && !resolution.warnings().isEmpty();
    obstacle.pseudoClassStateChanged(Styles.STATE_WARNING, warned);
    obstacle.setText(
        warned
            ? Spelling.count(resolution.warnings().size(), "value")
                + " may not be what you mean. Show"
            : faults.isEmpty()
                ? resolution.obstacle()
                : Spelling.count(faults.size(), "thing") + " to fix before Run\nShow the first");
  }
}
