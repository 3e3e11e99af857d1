package org.pulsewright.ui.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Line;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Section;
import org.pulsewright.ui.editor.forms.Outline;
import org.pulsewright.ui.editor.forms.SiteLayout;
import org.pulsewright.ui.shell.Appearance;

/**
 * The sites and the links that the terms make between them. A click selects one, and a drag from
 * one site to another couples them.
 */
final class SystemView extends Pane implements EditorPart {
  // Lengths in pixels at the usual size of text.
  private static final double ROW_HEIGHT = 76;
  private static final double GRAPH_HEIGHT = 160;
  private static final double ROW_AXIS = 40;
  private static final double MARGIN = 30;
  private static final double WIDEST_PITCH = 84;
  private static final double LARGEST_RADIUS = 15;
  private static final double LEGIBLE_RADIUS = 8;
  private static final double MARK_GAP = 9;
  private static final double ARC_RISE = 37;

  /** The share of the distance between neighbours that a site's radius may take. */
  private static final double RADIUS_SHARE = 0.3;

  /** With more links than this, their buttons show only when pointed at. */
  private static final int CROWD = 21;

  private final EditorModel model;
  private final Appearance look;
  private final Map<List<Integer>, SystemPiece> pieces = new LinkedHashMap<>();
  private final Button start = new Button("Add the first qubit", new FontIcon(Feather.PLUS));
  private final Line rubberBand = new Line();
  private List<List<Integer>> couplings = List.of();
  private SiteLayout layout = new SiteLayout(List.of());
  private List<Point2D> centres = List.of();
  private double radius;
  private List<Integer> selected = List.of();

  SystemView(EditorModel model, Appearance look) {
    this.model = model;
    this.look = look;
    setId("chain");
    getStyleClass().add("chain");
    look.scaleProperty().subscribe((before, now) -> requestLayout());
    setMinHeight(USE_PREF_SIZE);
    setPrefWidth(0);
    setMinWidth(0);
    start.setId("first-qubit");
    start.setOnAction(event -> model.addSite());
    rubberBand.getStyleClass().add("rubber-band");
    rubberBand.setVisible(false);
    rubberBand.setManaged(false);
    rubberBand.setMouseTransparent(true);
    getChildren().add(start);
    setOnMouseClicked(
        click -> {
          if (equals(click.getTarget()) && click.isStillSincePress()) {
            model.focusOn(List.of());
          }
        });
  }

  @Override
  public void update(EditorState view) {
    Outline outline = view.outline();
    start.setVisible(!outline.spec().table(Section.SYSTEM, 0).has(Keys.SITES));
    if (outline.count() != layout.points().size() || !outline.couplings().equals(couplings)) {
      couplings = outline.couplings();
      layout = SiteLayout.of(outline.count(), couplings);
    }
    List<List<Integer>> wanted = new ArrayList<>(outline.links());
    pseudoClassStateChanged(PseudoClass.getPseudoClass("crowded"), wanted.size() > CROWD);
    IntStream.range(0, outline.count()).forEach(site -> wanted.add(List.of(site)));
    wanted.sort(
        Comparator.comparing((List<Integer> sites) -> sites.get(0)).thenComparing(List::size));
    if (!wanted.equals(List.copyOf(pieces.keySet()))) {
      rebuild(wanted);
    }
    pieces.forEach((sites, piece) -> piece.update(view, couplings.contains(sites), layout.isRow()));
    // A new coupling replaces the button that had the keyboard, and Esc would go nowhere.
    if (!view.focus().equals(selected) && pieces.containsKey(view.focus())) {
      pieces.get(view.focus()).button().requestFocus();
    }
    selected = view.focus();
    requestLayout();
  }

  private void rebuild(List<List<Integer>> wanted) {
    pieces.clear();
    getChildren().setAll(rubberBand, start);
    for (List<Integer> sites : wanted) {
      SystemPiece piece = new SystemPiece(model, sites);
      pieces.put(sites, piece);
      getChildren().add(0, piece.wire());
      getChildren().addAll(piece.button(), piece.above(), piece.below());
      if (sites.size() == 1) {
        piece
            .button()
            .addEventHandler(MouseEvent.MOUSE_DRAGGED, mouse -> pull(sites.get(0), mouse));
        piece
            .button()
            .addEventHandler(MouseEvent.MOUSE_RELEASED, mouse -> drop(sites.get(0), mouse));
      }
    }
  }

  private void pull(int from, MouseEvent mouse) {
    OptionalInt over = siteAt(mouse);
    Point2D end =
        over.isPresent()
            ? centres.get(over.getAsInt())
            : sceneToLocal(mouse.getSceneX(), mouse.getSceneY());
    rubberBand.setStartX(centres.get(from).getX());
    rubberBand.setStartY(centres.get(from).getY());
    rubberBand.setEndX(Math.max(0, Math.min(getWidth(), end.getX())));
    rubberBand.setEndY(Math.max(0, Math.min(getHeight(), end.getY())));
    rubberBand.setVisible(mouse.getButton() == MouseButton.PRIMARY);
  }

  private void drop(int from, MouseEvent mouse) {
    OptionalInt over = siteAt(mouse);
    if (rubberBand.isVisible() && over.isPresent() && over.getAsInt() != from) {
      model.couple(from, over.getAsInt());
    }
    rubberBand.setVisible(false);
  }

  private OptionalInt siteAt(MouseEvent mouse) {
    Point2D at = sceneToLocal(mouse.getSceneX(), mouse.getSceneY());
    return IntStream.range(0, centres.size())
        .filter(site -> centres.get(site).distance(at) < 1.5 * radius)
        .findFirst();
  }

  @Override
  protected double computePrefHeight(double width) {
    return look.scale() * (layout.isRow() ? ROW_HEIGHT : GRAPH_HEIGHT);
  }

  @Override
  protected void layoutChildren() {
    double scale = look.scale();
    placeSites(scale);
    centre(start, new Point2D(getWidth() / 2, getHeight() / 2));
    List<Point2D> taken = new ArrayList<>(centres);
    pieces.forEach(
        (sites, piece) -> {
          boolean isSite = sites.size() == 1;
          List<Point2D> ends = sites.stream().map(centres::get).toList();
          Point2D at =
              isSite ? ends.get(0) : layout.isRow() ? onArc(sites, scale) : clearSpot(ends, taken);
          taken.add(at);
          piece.place(at, isSite ? 2 * radius : radius, ends);
          double gap = (isSite ? radius : radius / 2) + MARK_GAP * scale;
          if (layout.isRow()) {
            boolean raised = at.getY() < ends.get(0).getY();
            centre(piece.above(), raised ? at.add(gap, 0) : at.subtract(0, gap));
            centre(piece.below(), at.add(0, gap));
          } else {
            Point2D away = freeDirection(at, isSite ? neighbours(sites.get(0)) : ends);
            double halfWidth = Math.max(0, piece.above().prefWidth(-1) / 2 - MARK_GAP * scale / 2);
            centre(piece.above(), at.add(away.getX() * (gap + halfWidth), away.getY() * gap));
          }
        });
  }

  /** A graph is stretched sideways by up to half, since there is more width than height. */
  private void placeSites(double scale) {
    double room = getWidth() - getInsets().getLeft() - getInsets().getRight();
    double across =
        Math.min(WIDEST_PITCH * scale, room / (layout.width() + (layout.isRow() ? 1 : 1.5)));
    double down =
        layout.isRow()
            ? across
            : Math.min(across, (getHeight() - 2 * MARGIN * scale) / layout.height());
    double pitch = Math.min(across, 1.5 * down);
    double axis = layout.isRow() ? ROW_AXIS * scale : getHeight() / 2;
    double apart = (down + pitch) / 2;
    double legible = Math.min(LEGIBLE_RADIUS * scale, 0.4 * apart);
    radius = Math.min(LARGEST_RADIUS * scale, Math.max(legible, RADIUS_SHARE * apart));
    centres =
        layout.points().stream()
            .map(at -> new Point2D(getWidth() / 2 + pitch * at.x(), axis + down * at.y()))
            .toList();
  }

  /**
   * In a row, a link of neighbours is straight, and longer ones rise higher so as not to coincide.
   */
  private Point2D onArc(List<Integer> sites, double scale) {
    var places =
        sites.stream().mapToDouble(site -> layout.points().get(site).x()).summaryStatistics();
    var xs = sites.stream().mapToDouble(site -> centres.get(site).getX()).summaryStatistics();
    double span = places.getMax() - places.getMin();
    double rise = span > 1.5 ? ARC_RISE * scale * (1 - 0.5 / span) : 0;
    // Over an even span the middle is above a site, where that site's marks are.
    double aside = Math.round(span) % 2 == 0 ? (xs.getMax() - xs.getMin()) / span / 3 : 0;
    return new Point2D((xs.getMin() + xs.getMax()) / 2 + aside, centres.get(0).getY() - rise);
  }

  /** The middle of a link, or a point nearer to its first site if something else is there. */
  private Point2D clearSpot(List<Point2D> ends, List<Point2D> taken) {
    Point2D middle = middle(ends);
    // A dot where two wires cross would read as a term on all their sites.
    boolean crossing =
        pieces.keySet().stream()
                .filter(
                    sites -> middle(sites.stream().map(centres::get).toList()).distance(middle) < 1)
                .count()
            > 1;
    return DoubleStream.of(0, 0.3, -0.3, 0.5, -0.5)
        .skip(crossing ? 1 : 0)
        .mapToObj(share -> middle.add(ends.get(0).subtract(middle).multiply(share)))
        .filter(spot -> taken.stream().allMatch(other -> other.distance(spot) > radius))
        .findFirst()
        .orElse(middle);
  }

  private static Point2D middle(List<Point2D> points) {
    return points.stream().reduce(Point2D.ZERO, Point2D::add).multiply(1.0 / points.size());
  }

  private List<Point2D> neighbours(int site) {
    return pieces.keySet().stream()
        .filter(sites -> sites.contains(site))
        .flatMap(List::stream)
        .filter(other -> other != site)
        .map(centres::get)
        .toList();
  }

  /** Of sixteen directions from a point, the one that is furthest from the wires to some others. */
  private static Point2D freeDirection(Point2D from, List<Point2D> others) {
    return IntStream.range(0, 16)
        .mapToObj(turn -> new Point2D(Math.sin(turn * Math.PI / 8), -Math.cos(turn * Math.PI / 8)))
        .max(
            Comparator.comparingDouble(
                way ->
                    others.stream()
                        .mapToDouble(other -> Math.rint(way.angle(other.subtract(from))))
                        .min()
                        .orElse(0)))
        .orElseThrow();
  }

  private static void centre(Region node, Point2D at) {
    node.autosize();
    node.relocate(
        Math.rint(at.getX() - node.getWidth() / 2), Math.rint(at.getY() - node.getHeight() / 2));
  }
}
