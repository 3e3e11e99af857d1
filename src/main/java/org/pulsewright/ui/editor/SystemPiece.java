package org.pulsewright.ui.editor;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.shape.QuadCurveTo;
import javafx.scene.text.Text;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pulsewright.model.spec.Section;
import org.pulsewright.text.Spelling;
import org.pulsewright.ui.editor.forms.Outline;
import org.pulsewright.ui.shell.Widgets;

/**
 * A site or a link in the {@link SystemView}: the button that selects it, its wire, and marks for
 * the kinds of term that act on it.
 */
record SystemPiece(List<Integer> sites, ToggleButton button, Path wire, HBox above, HBox below) {
  private static final Map<Section, String> NOUNS =
      new EnumMap<>(
          Map.of(
              Section.DRIFT, "drift term",
              Section.CONTROL, "control",
              Section.DECOHERENCE, "decay channel",
              Section.UNCERTAINTY, "uncertain parameter",
              Section.NOISE, "noise source"));

  /** Of a site's number, relative to its circle. */
  private static final double FONT_SHARE = 0.42;

  private static final double SMALLEST_FONT = 8;

  SystemPiece(EditorModel model, List<Integer> sites) {
    this(sites, new ToggleButton(), new Path(), marks(), marks());
    String kind = sites.size() == 1 ? "qubit" : "link";
    button.setText(sites.size() == 1 ? Integer.toString(sites.get(0) + 1) : "");
    button.getStyleClass().setAll(kind);
    button.setId(kind + "-" + String.join("-", Outline.numbers(sites)));
    button.setTooltip(Widgets.tooltip(""));
    button.setOnAction(event -> model.focusOn(button.isSelected() ? sites : List.of()));
    wire.getStyleClass().add("wire");
    wire.setManaged(false);
    wire.setOnMouseClicked(click -> button.fire());
  }

  /** The sign of a section in the drawing and in its legend. */
  static Node mark(Section section) {
    Node mark =
        switch (section) {
          case CONTROL -> new FontIcon(Feather.ACTIVITY);
          case DECOHERENCE -> new FontIcon(Feather.ZAP);
          case NOISE -> new Text("β");
          default -> new Text("ε");
        };
    mark.getStyleClass().addAll("chain-mark", section.key() + "-mark");
    return mark;
  }

  private static HBox marks() {
    HBox marks = new HBox();
    marks.getStyleClass().add("chain-marks");
    marks.setMouseTransparent(true);
    return marks;
  }

  /** Only a site in a row has room for marks below it. */
  void update(EditorState view, boolean coupled, boolean inRow) {
    Outline outline = view.outline();
    List<String> facts = new ArrayList<>();
    int levels = sites.size() == 1 ? outline.levels().get(sites.get(0)) : 2;
    if (levels > 2) {
      facts.add(levels + " levels");
    }
    List<Section> upper = new ArrayList<>();
    List<Section> lower = new ArrayList<>();
    NOUNS.forEach(
        (section, noun) -> {
          long terms = outline.termsOn(section, sites);
          if (terms > 0) {
            facts.add(Spelling.count(terms, noun));
          }
          if (terms > 0 && section != Section.DRIFT) {
            (inRow && sites.size() == 1 && section != Section.CONTROL ? lower : upper).add(section);
          }
        });
    show(upper, above);
    show(lower, below);
    boolean selected = view.focus().equals(sites);
    for (Node node : List.of(wire, button)) {
      node.pseudoClassStateChanged(PseudoClass.getPseudoClass("coupled"), coupled);
      node.pseudoClassStateChanged(PseudoClass.getPseudoClass("chosen"), selected);
      node.pseudoClassStateChanged(PseudoClass.getPseudoClass("qudit"), levels > 2);
    }
    button.setSelected(selected);
    String help =
        "Edit %s: %s."
            .formatted(
                Outline.describe(sites),
                facts.isEmpty() ? "no terms yet" : String.join(", ", facts));
    boolean canCouple = sites.size() == 1 && outline.count() > 1;
    button.getTooltip().setText(help + (canCouple ? " Drag to another qubit to couple them." : ""));
    button.setAccessibleText(help);
  }

  private static void show(List<Section> sections, HBox marks) {
    if (!sections.equals(marks.getUserData())) {
      marks.setUserData(sections);
      marks.getChildren().setAll(sections.stream().map(SystemPiece::mark).toList());
    }
  }

  /** Puts the button at a point, and leads the wire through it from the centres of the sites. */
  void place(Point2D at, double size, List<Point2D> ends) {
    button.resizeRelocate(at.getX() - size / 2, at.getY() - size / 2, size, size);
    List<PathElement> path = new ArrayList<>();
    if (ends.size() == 1) {
      button.setStyle(
          "-fx-font-size: " + Math.round(Math.max(SMALLEST_FONT, FONT_SHARE * size)) + "px;");
    } else if (ends.size() == 2) {
      Point2D control = at.multiply(2).subtract(ends.get(0).midpoint(ends.get(1)));
      path.add(new MoveTo(ends.get(0).getX(), ends.get(0).getY()));
      path.add(
          new QuadCurveTo(control.getX(), control.getY(), ends.get(1).getX(), ends.get(1).getY()));
    } else {
      for (Point2D end : ends) {
        path.add(new MoveTo(end.getX(), end.getY()));
        path.add(new LineTo(at.getX(), at.getY()));
      }
    }
    wire.getElements().setAll(path);
  }
}
