package org.pulsewright.ui.library;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pulsewright.model.Unit;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Messages;
import org.pulsewright.ui.workspace.Workspace;

/** Previews a library pulse on the problem being edited, to compare with or to start from. */
final class LibraryDialog extends Dialog<ButtonType> {
  private static final ButtonType COMPARE =
      new ButtonType("Add to the runs", ButtonBar.ButtonData.OK_DONE);
  private static final ButtonType OPTIMISE =
      new ButtonType("Optimise from it", ButtonBar.ButtonData.APPLY);

  /** More notes than this would be the same note for other controls. */
  private static final int MOST_NOTES = 3;

  private final LibraryForm form;
  private final PlotPane plot;
  private final Latest slot;
  private final Label description = Widgets.label("", Styles.TEXT_MUTED);
  private final Label notes = Widgets.label("", "library-notes");
  private final Label score = Widgets.label("", Styles.TEXT_BOLD);
  private final Button offer = new Button();
  private final ObjectProperty<Optional<LibraryPreview>> preview =
      new SimpleObjectProperty<>(Optional.empty());

  LibraryDialog(Shell shell, LibraryForm.Opening opening) {
    Workspace workspace = shell.workspace();
    form = new LibraryForm(opening);
    plot = new PlotPane(shell, "library-preview", "");
    plot.setSharedAxisName("Amplitude");
    slot = workspace.background().urgent().onFailure(this::showFailure);
    setTitle("Pulse library");
    setResizable(true);
    getDialogPane().getStyleClass().add("library-dialog");
    setOnShown(event -> Platform.runLater(form::focusShapes));
    getDialogPane().setContent(content());
    getDialogPane().getButtonTypes().addAll(COMPARE, OPTIMISE, ButtonType.CANCEL);
    act(COMPARE, "library-add", ready -> ready.addTo(workspace));
    act(OPTIMISE, "library-optimise", ready -> ready.optimiseIn(workspace));
    offer.setOnAction(event -> preview.get().flatMap(LibraryPreview::offered).ifPresent(form::use));
    form.orderProperty().subscribe(this::request);
    setOnHidden(event -> slot.cancel());
  }

  private Node content() {
    notes.setId("library-notes");
    score.setId("library-score");
    offer.setId("library-offer");
    offer.setMinWidth(Region.USE_PREF_SIZE);
    for (Label label : List.of(description, notes)) {
      label.setWrapText(true);
      label.setMinHeight(Region.USE_PREF_SIZE);
    }
    notes.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(notes, Priority.ALWAYS);
    HBox warning = new HBox(notes, offer);
    warning.getStyleClass().add("library-warning");
    Widgets.showWhile(warning, notes.textProperty().isNotEmpty());
    Widgets.showWhile(offer, offer.textProperty().isNotEmpty());
    VBox.setVgrow(plot, Priority.ALWAYS);
    VBox right = new VBox(description, plot, score, warning);
    right.getStyleClass().add("library-result");
    HBox.setHgrow(right, Priority.ALWAYS);
    HBox content = new HBox(form, right);
    content.getStyleClass().add("library");
    return content;
  }

  private void act(ButtonType type, String id, Consumer<LibraryPreview> action) {
    Node button = getDialogPane().lookupButton(type);
    button.setId(id);
    button
        .disableProperty()
        .bind(preview.map(now -> now.filter(one -> one.fit().playable()).isEmpty()));
    button.addEventFilter(ActionEvent.ACTION, event -> preview.get().ifPresent(action));
  }

  private void request(LibraryRequest order) {
    preview.set(Optional.empty());
    description.setText(order.shape().description());
    slot.requestStages(
        (execution, publish) -> LibraryPreview.compute(order, execution, publish),
        this::showPreview);
  }

  private void showPreview(LibraryPreview ready) {
    preview.set(Optional.of(ready));
    plot.titleProperty().set(ready.order().name());
    ready
        .plot()
        .ifPresentOrElse(plot::show, () -> plot.showHint("This grid cannot hold the pulse."));
    score.setText(ready.score());
    notes.setText(ready.fit().notes().stream().limit(MOST_NOTES).collect(Collectors.joining(" ")));
    offer.setText(
        ready
            .fit()
            .offer()
            .map(grid -> "Use " + Unit.Kind.TIME.format(grid.duration()))
            .orElse(""));
  }

  private void showFailure(Throwable cause) {
    plot.showHint("");
    score.setText("");
    notes.setText(Messages.describe(cause));
    offer.setText("");
  }
}
