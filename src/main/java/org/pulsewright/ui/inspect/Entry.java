package org.pulsewright.ui.inspect;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.pulsewright.text.InputException;
import org.pulsewright.ui.shell.Card;
import org.pulsewright.ui.shell.Widgets;

/** A small labelled field above a plot, which says what is wrong with its text. */
final class Entry extends HBox {
  /** Of the width of the card: enough to push a fault onto a line of its own. */
  private static final double FAULT_SHARE = 0.9;

  private final TextField field = new TextField();
  private final Label fault = Widgets.label("", "fault");

  /** {@code take} receives the text as it is typed, and may throw an {@link InputException}. */
  Entry(String id, String label, String text, int columns, String help, Consumer<String> take) {
    Label name = Widgets.label(label, Styles.TEXT_MUTED);
    name.setLabelFor(field);
    field.setId(id);
    field.setText(text);
    field.setPrefColumnCount(columns);
    field.setTooltip(Widgets.tooltip(help));
    field
        .textProperty()
        .subscribe(
            (before, now) -> {
              try {
                take.accept(now);
                fault.setText("");
              } catch (InputException wrong) {
                fault.setText(wrong.getMessage());
              }
              field.pseudoClassStateChanged(Styles.STATE_DANGER, fault.isVisible());
            });
    fault.setId(id + "-fault");
    fault.setWrapText(true);
    Widgets.showWhile(fault, fault.textProperty().isNotEmpty());
    getStyleClass().add("entry");
    getChildren().addAll(name, field);
  }

  /** Puts entries and other controls in a card's row, with faults on lines of their own below. */
  static void addTo(Card card, List<Entry> entries, List<Node> others) {
    card.controls().addAll(entries);
    card.controls().addAll(others);
    for (Entry entry : entries) {
      entry.fault.prefWidthProperty().bind(card.widthProperty().multiply(FAULT_SHARE));
      card.controls().add(entry.fault);
    }
  }

  TextField field() {
    return field;
  }
}
