package org.pulsewright.ui.editor;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.pulsewright.model.spec.Place;
import org.pulsewright.ui.editor.forms.Equation;
import org.pulsewright.ui.shell.Widgets;

/** The typeset Hamiltonian. A click on a term leads to its fields. */
final class EquationView extends FlowPane implements EditorPart {
  /** A longer sum would push the fields out of sight. */
  private static final int MOST_TERMS = 24;

  private static final String HAIR_SPACE = "\u200a";

  private final Consumer<Place> reveal;
  private @Nullable List<Equation.Term> shown;

  EquationView(Consumer<Place> reveal) {
    this.reveal = reveal;
    setId("formula");
    getStyleClass().add("formula");
    setRowValignment(VPos.BASELINE);
    setPrefWrapLength(0);

    Tooltip.install(this, Widgets.tooltip("Click a term to edit it"));
  }

  @Override
  public void update(EditorState view) {
    List<Equation.Term> terms = Equation.of(view.outline());
    if (terms.equals(shown)) {
      return;
    }
    shown = terms;
    setAccessibleText(Equation.plain(terms));
    getChildren().clear();
    for (Equation.Term term : terms.subList(0, Math.min(MOST_TERMS, terms.size()))) {
      for (List<Equation.Atom> atoms : term.chunks()) {
        Node chunk = chunk(atoms);
        chunk.setOnMouseClicked(click -> reveal.accept(term.place()));
        getChildren().add(chunk);
      }
    }
    if (terms.size() > MOST_TERMS) {
      getChildren().add(chunk(List.of(Equation.Atom.upright("+ …"))));
    } else if (terms.isEmpty()) {
      getChildren()
          .add(chunk(List.of(Equation.Atom.italic("H", ""), Equation.Atom.upright(" = 0"))));
    }
  }

  private static Node chunk(List<Equation.Atom> atoms) {
    HBox chunk = new HBox();
    chunk.getStyleClass().add("chunk");
    for (Equation.Atom atom : atoms) {
      chunk.getChildren().add(text(atom.text(), atom.face().name().toLowerCase(Locale.ROOT)));
      if (!atom.above().isEmpty()) {
        // With no width of its own, the superscript stands over the subscript.
        HBox above = new HBox(text(atom.above(), "above"));
        above.setMinWidth(0);
        above.setPrefWidth(0);
        chunk.getChildren().add(above);
      }
      if (!atom.below().isEmpty()) {
        Text below = text(atom.below() + HAIR_SPACE, "below");
        if (atom.below().matches("i([+−=].*)?")) {
          below.getStyleClass().add("index");
        }
        chunk.getChildren().add(below);
      }
    }
    return chunk;
  }

  private static Text text(String content, String style) {
    Text text = new Text(content);
    text.getStyleClass().addAll("symbol", style);
    return text;
  }
}
