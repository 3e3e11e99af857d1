package org.pulsewright.ui.exchange;

import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pulsewright.files.exchange.PulseFormat;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.Question;
import org.pulsewright.files.exchange.codec.SampleScale;
import org.pulsewright.text.Keywords;

/** The field for one question of an import: a choice, or a text with its unit. */
final class QuestionField {
  private static final PseudoClass OPEN = PseudoClass.getPseudoClass("open");

  private final Label reason = PreviewDialog.help("");
  private final Consumer<String> showKnown;
  private final Region input;
  private final VBox node;

  QuestionField(ImportPrompts.Asked asked, ImportModel model) {
    Question question = asked.question();
    if (asked.choices().isEmpty()) {
      TextField text = new TextField();
      text.textProperty().subscribe((before, now) -> model.answer(question, now));
      showKnown =
          known -> text.setPromptText(known.isEmpty() ? "such as " + question.example() : known);
      input = text;
    } else {
      ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(asked.choices()));
      box.setConverter(Titles.of(choice -> title(question, choice)));
      box.valueProperty().subscribe((before, now) -> model.answer(question, now));
      showKnown = known -> box.setPromptText(known.isEmpty() ? "Choose…" : title(question, known));
      input = box;
    }
    input.setId("import-" + Keywords.of(question));
    node = PreviewDialog.field(question.label(), input, reason);
  }

  Node node() {
    return node;
  }

  void focus() {
    input.requestFocus();
  }

  void show(ImportPrompts.Asked asked) {
    reason.setText(asked.fault().isEmpty() ? asked.reason() : asked.fault());
    showKnown.accept(asked.known());
    node.pseudoClassStateChanged(OPEN, asked.open());
  }

  private static String title(Question question, String choice) {
    return switch (question) {
      case FROM -> PulseFormat.parseReadable(choice).title();
      case IMAGINARY -> Titles.imaginary(SampleScale.Imaginary.parse(choice));
      default -> choice;
    };
  }
}
