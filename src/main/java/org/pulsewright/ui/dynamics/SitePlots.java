package org.pulsewright.ui.dynamics;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import javafx.beans.property.DoubleProperty;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import org.pulsewright.figures.plots.DynamicsPlots;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.model.Sites;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Workspace;

/** The levels and the Wigner function of one many-level site, which the user chooses. */
final class SitePlots {
  private final DynamicsModel model;
  private final DoubleProperty cursor;
  private final PlotPane levels;
  private final PlotPane wigner;
  private final Latest levelSlot;
  private final Latest wignerSlot;
  private final ChoiceBox<String> choice = new ChoiceBox<>();
  private List<Integer> offered = List.of();

  SitePlots(Workspace workspace, DynamicsModel model, PlotPane levels, PlotPane wigner) {
    this.model = model;
    this.levels = levels;
    this.wigner = wigner;
    cursor = workspace.timeCursorProperty();
    levelSlot = workspace.background().urgent();
    wignerSlot = workspace.background().urgent();
    choice.setId("dynamics-site");
    choice.setAccessibleText("The site whose levels and Wigner function are shown");
    choice.getSelectionModel().selectedIndexProperty().subscribe((before, now) -> redraw());
    model.motionsProperty().subscribe((before, now) -> refresh());
    model.pageProperty().subscribe(page -> refresh());
    model.activeProperty().subscribe((before, now) -> refresh());
    cursor.subscribe((before, now) -> drawWigner());
  }

  /** The choice of site. It hides itself where there is none to make. */
  Node chooser() {
    return choice;
  }

  private void refresh() {
    model.shown().map(run -> run.problem().sites()).ifPresent(this::offer);
    boolean wanted = offered.size() > 1 && (isShown(Page.LEVELS) || isShown(Page.WIGNER));
    choice.setVisible(wanted);
    choice.setManaged(wanted);
    redraw();
  }

  /** Sites with more levels come first. */
  private void offer(Sites sites) {
    List<Integer> many =
        sites.all().stream()
            .filter(site -> sites.levels(site) > 2)
            .sorted(Comparator.comparingInt(site -> -sites.levels(site)))
            .toList();
    if (!many.equals(offered)) {
      offered = many;
      choice.getItems().setAll(many.stream().map(site -> "Site " + (site + 1)).toList());
      choice.getSelectionModel().selectFirst();
    }
  }

  private void redraw() {
    draw(
        Page.LEVELS,
        levels,
        levelSlot,
        (motion, site) -> DynamicsPlots.levels(motion.run().problem(), motion.chosen(), site));
    drawWigner();
  }

  private void drawWigner() {
    double time = cursor.get();
    draw(
        Page.WIGNER,
        wigner,
        wignerSlot,
        (motion, site) ->
            DynamicsPlots.wigner(
                motion.run().problem(), motion.chosen(), site, motion.frameAt(time)));
  }

  private void draw(Page page, PlotPane pane, Latest slot, BiFunction<Motion, Integer, Plot> plot) {
    int index = choice.getSelectionModel().getSelectedIndex();
    if (!isShown(page) || index < 0 || index >= offered.size()) {
      slot.cancel();
      return;
    }
    int site = offered.get(index);
    model
        .motion()
        .filter(motion -> site < motion.run().problem().sites().count())
        .ifPresentOrElse(
            motion -> slot.follow(execution -> plot.apply(motion, site), pane::show),
            () -> {
              slot.cancel();
              pane.showHint("Computing…");
            });
  }

  private boolean isShown(Page page) {
    return model.activeProperty().get() && model.pageProperty().get().includes(page);
  }
}
