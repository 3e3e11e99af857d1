package org.pulsewright.ui.inspect;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Button;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.pulsewright.ui.plot.Pointer;
import org.pulsewright.ui.shell.Card;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;

/** The robustness map of the selected run, or those of the ticked runs side by side. */
final class MapPane extends MapViewer {
  /** The share of the maximised card that the cuts take. */
  private static final double CUTS_SHARE = 0.36;

  private final Shell shell;
  private final MapModel model;
  private @Nullable MapViewer cuts;

  MapPane(Shell shell, MapModel model) {
    super(shell, "map", "Robustness", model, MapFigures::map);
    this.shell = shell;
    this.model = model;
    ObjectProperty<List<Double>> point = shell.workspace().errorPointProperty();
    Button unmark =
        Widgets.iconButton(
            "map-unmark", Feather.X_CIRCLE, "Clear the marked point", () -> point.set(List.of()));
    Widgets.showWhile(unmark, point.map(at -> !at.isEmpty()));
    tools().add(unmark);
    MapControls controls = new MapControls(this, model);
    controls.install();
    shell.beforeOpening(controls::warmUp);

    setZooming(Zooming.RECOMPUTED);
    zoomProperty().subscribe((before, part) -> model.zoomTo(part));
    model
        .choiceProperty()
        .subscribe(
            choice -> {
              if (choice.zoom().isEmpty()) {
                zoomProperty().set(Optional.empty());
              }
            });
    setTips(model::readOut);
    addPointerListener(this::click);
    point.subscribe((before, now) -> placeCuts());
    maximisedProperty().subscribe((before, now) -> placeCuts());
  }

  private boolean hasCuts() {
    return model.point().isPresent() && !model.choiceProperty().get().y().isEmpty();
  }

  private void click(Pointer pointer) {
    if (pointer.action() == Pointer.Action.CLICKED) {
      model.mark(pointer);
    }
  }

  /** The maximised map hides the tab of the cuts, so they stand below it. */
  private void placeCuts() {
    boolean wanted = maximisedProperty().get() && hasCuts();
    if (wanted && cuts == null) {
      cuts = MapViewer.cuts(shell, "map-cuts", model);
      cuts.maximisedProperty().subscribe((before, on) -> maximiseCuts(on));
      cuts.minHeightProperty().bind(heightProperty().multiply(CUTS_SHARE));
      cuts.maxHeightProperty().bind(cuts.minHeightProperty());
    }
    if (!wanted) {
      getChildren().remove(cuts);
    } else if (!getChildren().contains(cuts)) {
      getChildren().add(cuts);
    }
  }

  private void maximiseCuts(boolean on) {
    if (on && cuts != null) {
      cuts.maximisedProperty().set(false);
      maximisedProperty().set(false);
      shell.selectTab("cuts");
      if (shell.scene().lookup("#cuts") instanceof Card tab) {
        tab.maximisedProperty().set(true);
      }
    }
  }
}
