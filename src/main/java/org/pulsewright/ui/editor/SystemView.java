package org.pulsewright.ui.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.QuadCurve;
import javafx.scene.text.Text;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pulsewright.model.spec.Section;
import org.pulsewright.text.Spelling;
import org.pulsewright.ui.editor.forms.Outline;
import org.pulsewright.ui.shell.Appearance;
import org.pulsewright.ui.shell.Widgets;

/** The qubits in a row with their links, each marked with the kinds of term that act on it. */
final class SystemView extends Pane implements EditorPart {
  // Lengths at the usual size of text.
  private static final double HEIGHT = 76;
  private static final double AXIS = 40;
  private static final double WIDEST_PITCH = 84;
  private static final double LARGEST_RADIUS = 15;
  private static final double MARK_GAP = 9;
  private static final double ARC_RISE = 37;

  /** The share of the pitch that a qubit's radius may take. */
  private static final double RADIUS_SHARE = 0.3;

  /** The sections that leave a mark, with the words for them. */
  private static final Map<Section, String> NOUNS =
      new EnumMap<>(
          Map.of(
              Section.DRIFT, "drift term",
              Section.CONTROL, "control",
              Section.DECOHERENCE, "noise source",
              Section.UNCERTAINTY, "uncertain parameter"));

  /** A qubit or a link: the button that selects it, and the marks above and below it. */
  private record Piece(ToggleButton button, HBox above, HBox below, QuadCurve wire) {}

  private final EditorModel model;
  private final Appearance look;
  private final Map<List<Integer>, Piece> pieces = new LinkedHashMap<>();
  private final Button start = new Button("Add the first qubit", new FontIcon(Feather.PLUS));
  private int count;

  SystemView(EditorModel model, Appearance look) {
    this.model = model;
    this.look = look;
    setId("chain");
    getStyleClass().add("chain");
    prefHeightProperty().bind(look.scaleProperty().multiply(HEIGHT));
    setMinHeight(USE_PREF_SIZE);
    setPrefWidth(0);
    setMinWidth(0);
    start.setId("first-qubit");
    start.setOnAction(event -> model.addSite());
    getChildren().add(start);
    setOnMouseClicked(
        click -> {
          if (equals(click.getTarget())) {
            model.focusOn(List.of());
          }
        });
  }

  /** The sign of a section on the chain and in its legend. */
  static Node mark(Section section) {
    Node mark =
        switch (section) {
          case CONTROL -> new FontIcon(Feather.ACTIVITY);
          case DECOHERENCE -> new FontIcon(Feather.ZAP);
          default -> new Text("ε");
        };
    mark.getStyleClass().addAll("chain-mark", section.key() + "-mark");
    return mark;
  }

  @Override
  public void update(EditorModel.View view) {
    Outline outline = view.outline();
    count = outline.count();
    start.setVisible(!outline.spec().table(Section.SYSTEM, 0).has("sites"));
    List<List<Integer>> wanted = new ArrayList<>(outline.links());
    IntStream.range(0, count).forEach(site -> wanted.add(List.of(site)));
    wanted.sort(
        Comparator.comparing((List<Integer> sites) -> sites.get(0)).thenComparing(List::size));
    if (!wanted.equals(List.copyOf(pieces.keySet()))) {
      rebuild(wanted);
    }
    pieces.forEach((sites, piece) -> dress(view, sites, piece));
    requestLayout();
  }

  private void rebuild(List<List<Integer>> wanted) {
    pieces.clear();
    getChildren().setAll(start);
    for (List<Integer> sites : wanted) {
      boolean qubit = sites.size() == 1;
      ToggleButton button = new ToggleButton(qubit ? Integer.toString(sites.get(0) + 1) : "");
      button.getStyleClass().setAll(qubit ? "qubit" : "link");
      button.setId((qubit ? "qubit-" : "link-") + String.join("-", Outline.numbers(sites)));
      button.setTooltip(Widgets.tooltip(""));
      button.setOnAction(event -> model.focusOn(button.isSelected() ? sites : List.of()));
      Piece piece = new Piece(button, marks(), marks(), new QuadCurve());
      piece.wire().getStyleClass().add("wire");
      piece.wire().setVisible(!qubit);
      piece.wire().setOnMouseClicked(click -> button.fire());
      pieces.put(sites, piece);
      getChildren().add(0, piece.wire());
      getChildren().addAll(button, piece.above(), piece.below());
    }
  }

  private static HBox marks() {
    HBox marks = new HBox();
    marks.getStyleClass().add("chain-marks");
    marks.setMouseTransparent(true);
    return marks;
  }

  private static void dress(EditorModel.View view, List<Integer> sites, Piece piece) {
    Outline outline = view.outline();
    List<String> facts = new ArrayList<>();
    int levels = sites.size() == 1 ? outline.levels().get(sites.get(0)) : 2;
    if (levels > 2) {
      facts.add(levels + " levels");
    }
    piece.above().getChildren().clear();
    piece.below().getChildren().clear();
    NOUNS.forEach(
        (section, noun) -> {
          long terms = outline.termsOn(section, sites);
          if (terms > 0) {
            facts.add(Spelling.count(terms, noun));
          }
          if (terms > 0 && section != Section.DRIFT) {
            // Below a link, the marks would run into those of its qubits.
            boolean above = section == Section.CONTROL || sites.size() > 1;
            (above ? piece.above() : piece.below()).getChildren().add(mark(section));
          }
        });
    boolean coupled =
        outline.termsOn(Section.DRIFT, sites) + outline.termsOn(Section.CONTROL, sites) > 0;
    boolean selected = view.focus().equals(sites);
    for (Node node : List.of(piece.wire(), piece.button())) {
      node.pseudoClassStateChanged(PseudoClass.getPseudoClass("coupled"), coupled);
      node.pseudoClassStateChanged(PseudoClass.getPseudoClass("chosen"), selected);
      node.pseudoClassStateChanged(PseudoClass.getPseudoClass("qudit"), levels > 2);
    }
    piece.button().setSelected(selected);
    String help =
        "Edit %s: %s."
            .formatted(
                Outline.describe(sites),
                facts.isEmpty() ? "no terms yet" : String.join(", ", facts));
    piece.button().getTooltip().setText(help);
    piece.button().setAccessibleText(help);
  }

  @Override
  protected void layoutChildren() {
    double scale = look.scale();
    double room = getWidth() - getInsets().getLeft() - getInsets().getRight();
    double pitch = Math.min(WIDEST_PITCH * scale, room / Math.max(1, count));
    double radius = Math.min(LARGEST_RADIUS * scale, RADIUS_SHARE * pitch);
    double first = (getWidth() - pitch * (count - 1)) / 2;
    double axis = AXIS * scale;
    centre(start, getWidth() / 2, axis);
    pieces.forEach(
        (sites, piece) -> {
          double left = first + pitch * sites.get(0);
          double right = first + pitch * sites.get(sites.size() - 1);
          double middle = (left + right) / 2;
          int span = sites.get(sites.size() - 1) - sites.get(0);
          // Longer arcs rise higher, so that no two of one middle coincide.
          double rise = span > 1 ? ARC_RISE * scale * (1 - 0.4 / span) : 0;
          double size = span == 0 ? 2 * radius : Math.min(pitch - 2 * radius, radius);
          piece.button().resizeRelocate(middle - size / 2, axis - rise - size / 2, size, size);
          if (span == 0) {
            piece
                .button()
                .setStyle(
                    "-fx-font-size: " + Math.round(Math.min(12 * scale, 1.2 * radius)) + "px;");
          }
          piece.wire().setStartX(left);
          piece.wire().setEndX(right);
          piece.wire().setControlX(middle);
          piece.wire().setStartY(axis);
          piece.wire().setEndY(axis);
          piece.wire().setControlY(axis - 2 * rise);
          double gap = size / 2 + MARK_GAP * scale;
          centre(
              piece.above(), span > 1 ? middle + gap : middle, span > 1 ? axis - rise : axis - gap);
          centre(piece.below(), middle, axis + gap);
        });
  }

  private static void centre(Region node, double x, double y) {
    node.autosize();
    node.relocate(Math.rint(x - node.getWidth() / 2), Math.rint(y - node.getHeight() / 2));
  }
}
