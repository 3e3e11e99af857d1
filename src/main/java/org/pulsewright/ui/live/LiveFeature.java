package org.pulsewright.ui.live;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.MenuItem;
import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Menus;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.LiveDesign;

/** Adds the strip of sliders and the menu items of live design. */
public final class LiveFeature implements Feature {
  @Override
  public void install(Shell shell) {
    LiveDesign live = shell.workspace().live();
    BooleanProperty shown = new SimpleBooleanProperty();
    remember(shell, "live", live.onProperty());
    remember(shell, "sliders", shown);

    shell.addStylesheet(LiveFeature.class, "live.css");
    LiveStrip strip = new LiveStrip(shell.workspace());
    // A lesson needs the room, and sets its own problems.
    Widgets.showWhile(
        strip,
        shell.workspace().asideProperty().flatMap(work -> shown.map(on -> on && work.isEmpty())));
    shell.strips().add(strip);

    MenuItem keep = Widgets.item("menu-keep", "Keep live pulse", "Shortcut+Enter", live::keep);
    keep.disableProperty().bind(live.runProperty().map(Optional::isEmpty));
    Menus menus = shell.menus();
    menus.add(
        Menus.Group.RUN_LIVE,
        Widgets.check("menu-live", "Live design", "Shortcut+Shift+L", live.onProperty()),
        keep);
    menus.add(Menus.Group.VIEW_LOOK, Widgets.check("show-sliders", "Sliders", "Shortcut+9", shown));
  }

  /** A switch that is on until the user turns it off. */
  private static void remember(Shell shell, String key, BooleanProperty state) {
    state.set(!shell.preferences().get(key).equals("false"));
    state.subscribe((before, on) -> shell.preferences().set(key, on.toString()));
  }
}
