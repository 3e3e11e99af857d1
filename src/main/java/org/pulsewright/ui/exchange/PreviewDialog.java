package org.pulsewright.ui.exchange;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;

/** A form on the left, and on the right a plot of what it gives. */
public class PreviewDialog extends Dialog<ButtonType> {
  private final VBox form = new VBox();
  private final VBox remarks = new VBox();
  private final VBox right = new VBox();
  private final PlotPane plot;
  private final Label facts = wrapped("", "exchange-facts");
  private final Button accept;

  /** The id is also the start of the ids of the plot, the facts and the accepting button. */
  protected PreviewDialog(Shell shell, String id, String title, String action) {
    setTitle(title);
    setResizable(true);
    plot = new PlotPane(shell, id + "-preview", "Preview");
    plot.setSharedAxisName("Amplitude");
    plot.setZooming(PlotPane.Zooming.RECTANGLE);
    plot.getStyleClass().add("exchange-plot");
    Optional.ofNullable(plot.lookup("#" + id + "-preview-maximise"))
        .ifPresent(button -> Widgets.showWhile(button, new SimpleBooleanProperty(false)));
    facts.setId(id + "-facts");
    form.getStyleClass().add("exchange-form");
    remarks.getStyleClass().add("exchange-remarks");
    right.getStyleClass().add("exchange-right");
    ScrollPane left = new ScrollPane(new VBox(form, remarks));
    left.setFitToWidth(true);
    left.getStyleClass().add("exchange-left");
    VBox.setVgrow(plot, Priority.ALWAYS);
    HBox.setHgrow(right, Priority.ALWAYS);
    right.getChildren().addAll(plot, facts);
    HBox content = new HBox(left, right);
    content.getStyleClass().add("exchange");
    ButtonType type = new ButtonType(action, ButtonBar.ButtonData.OK_DONE);
    getDialogPane().setContent(content);
    getDialogPane().getStyleClass().add("exchange-dialog");
    getDialogPane().getButtonTypes().addAll(type, ButtonType.CANCEL);
    accept = (Button) getDialogPane().lookupButton(type);
    accept.setId(id + "-accept");
  }

  protected final ObservableList<Node> form() {
    return form.getChildren();
  }

  final void addUnderPlot(Node node) {
    right.getChildren().add(node);
  }

  /** The dialog stays open until the action closes it. */
  protected final void setAction(ObservableValue<Boolean> ready, Runnable action) {
    accept.disableProperty().bind(ready.map(is -> !is));
    accept.addEventFilter(
        javafx.event.ActionEvent.ACTION,
        event -> {
          event.consume();
          action.run();
        });
  }

  protected final void showPreview(ExchangePreview preview) {
    preview.plot().ifPresentOrElse(plot::show, () -> plot.showHint(preview.facts()));
    facts.setText(preview.plot().isPresent() ? preview.facts() : "");
    remarks.getChildren().clear();
    preview.warnings().forEach(text -> remarks.getChildren().add(wrapped(text, Styles.WARNING)));
    preview.notes().forEach(text -> remarks.getChildren().add(wrapped(text, Styles.TEXT_MUTED)));
  }

  /** An input under its label, with a line of help beneath. */
  protected static VBox field(String name, Region input, Label help) {
    Label label = Widgets.label(name, Styles.TEXT_BOLD);
    label.setLabelFor(input);
    input.setMaxWidth(Double.MAX_VALUE);
    Widgets.showWhile(help, help.textProperty().isNotEmpty());
    VBox field = new VBox(label, input, help);
    field.getStyleClass().add("exchange-field");
    return field;
  }

  protected static Label help(String text) {
    return wrapped(text, "exchange-help");
  }

  private static Label wrapped(String text, String styleClass) {
    Label label = Widgets.label(text, styleClass);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }
}
