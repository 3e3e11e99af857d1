package org.pulsewright.ui.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import org.kordamp.ikonli.feather.Feather;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.ui.shell.Card;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;

/** A card that shows a figure, exports it, and reports the pointer in the plots' own units. */
public class PlotPane extends Card {
  private final Shell shell;
  private final FigureView view;
  private final List<Consumer<Pointer>> listeners = new ArrayList<>();
  private final ReadOnlyObjectWrapper<Optional<Figure>> figure =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ObjectProperty<Optional<Zoom>> zoom = new SimpleObjectProperty<>(Optional.empty());
  private final DoubleProperty cursorX = new SimpleDoubleProperty(Double.NaN);
  private Zooming zooming = Zooming.NONE;
  private String sharedName = "";
  private Function<Pointer, String> tips = pointer -> "";

  /** How a pane zooms. The middle button then pans, and a double click zooms out again. */
  public enum Zooming {
    NONE,
    /** By the wheel, which leaves dragging to the pane's owner. */
    WHEEL,
    /** By the wheel or a dragged rectangle. */
    RECTANGLE,
    /** As {@link #RECTANGLE}, but the pane's owner answers {@link #zoomProperty} with new data. */
    RECOMPUTED
  }

  public PlotPane(Shell shell, String id, String title) {
    super(id, title);
    this.shell = shell;
    view = new FigureView(shell.look(), this::newChart);
    Button zoomOut =
        Widgets.iconButton(
            id + "-zoom-out", Feather.ZOOM_OUT, "Zoom out", () -> zoom.set(Optional.empty()));
    Widgets.showWhile(zoomOut, zoom.map(Optional::isPresent));
    MenuButton export = FigureExport.button(shell, this);
    addStandardTool(export);
    addStandardTool(zoomOut);
    shell.look().onChange(this::draw);
    shell.beforeOpening(this::warmUp);
    zoom.subscribe(
        (before, now) -> {
          if (now.isEmpty()) {
            draw();
          }
        });
    cursorX.subscribe(at -> view.charts().forEach(chart -> chart.setCursorX(at.doubleValue())));
  }

  public final void show(Plot plot) {
    show(Figure.of(plot));
  }

  /** Shows plots of any marks, heat maps too. Where there are several, each has its title. */
  public final void show(Figure shown) {
    figure.set(Optional.of(shown));
    draw();
  }

  @Override
  public final void showHint(String text) {
    figure.set(Optional.empty());
    super.showHint(text);
  }

  @Override
  protected final boolean isFilled() {
    return figure.get().isPresent();
  }

  @Override
  protected final void paintNow() {
    if (isFilled()) {
      view.charts().forEach(PlotChart::paintNow);
    }
  }

  /** The figure on show, which is what is exported. */
  public final ReadOnlyObjectProperty<Optional<Figure>> figureProperty() {
    return figure.getReadOnlyProperty();
  }

  public final void addPointerListener(Consumer<Pointer> listener) {
    listeners.add(listener);
  }

  /** Gives the data tip for a place. Where it is empty, the tip describes the nearest point. */
  public final void setTips(Function<Pointer, String> text) {
    tips = text;
  }

  /** Where a vertical line stands over every plot; NaN for none. Moving it is cheap. */
  public final DoubleProperty cursorXProperty() {
    return cursorX;
  }

  public final void setZooming(Zooming how) {
    zooming = how;
  }

  /** The part that the user zoomed to; empty for the whole. */
  public final ObjectProperty<Optional<Zoom>> zoomProperty() {
    return zoom;
  }

  /** Names the vertical axis of stacked subplots that are too low for their own names. */
  public final void setSharedAxisName(String name) {
    sharedName = name;
  }

  /** Where a point of a subplot is on the screen. */
  public final Point2D toScreen(int plot, int subplot, double x, double y) {
    PlotChart chart = view.charts().get(plot);
    return chart.getCanvas().localToScreen(chart.pixel(subplot, x, y));
  }

  final void tell(Pointer pointer) {
    listeners.forEach(listener -> listener.accept(pointer));
  }

  final String tip(Pointer pointer) {
    return tips.apply(pointer);
  }

  final boolean zoomsByDrag() {
    return zooming == Zooming.RECTANGLE || zooming == Zooming.RECOMPUTED;
  }

  final boolean zoomsByWheel() {
    return zooming != Zooming.NONE;
  }

  /** Zooms, but stays within the data unless the owner computes more. */
  final void zoomTo(Zoom wanted) {
    if (!wanted.isResolvable()) {
      draw();
    } else if (zooming == Zooming.RECOMPUTED) {
      zoom.set(Optional.of(wanted));
    } else {
      zoom.set(figure.get().flatMap(shown -> wanted.within(shown.plots().get(0))));
      draw();
    }
  }

  private void draw() {
    figure.get().ifPresent(this::draw);
  }

  private void draw(Figure shown) {
    Optional<Zoom> cut = zoom.get().filter(part -> zooming != Zooming.RECOMPUTED);
    view.show(
        shown.plots().stream()
            .map(plot -> cut.map(part -> part.applyTo(plot, zoomsByDrag())).orElse(plot))
            .toList(),
        shown.columns());
    setBody(view);
  }

  /** Builds the first chart ahead of time, since that would stall the start of a run. */
  private void warmUp() {
    if (showingProperty().get() && view.charts().isEmpty()) {
      view.show(List.of(SamplePlot.create()), 1);
      paintUnseen(view, view.charts().get(0)::paintNow);
    }
  }

  private PlotChart newChart(int index) {
    PlotChart chart = new PlotChart(shell.look(), sharedName);
    new ChartGestures(chart, index, this).install();
    chart.setCursorX(cursorX.get());
    return chart;
  }
}
