package org.pulsewright.ui.shortest;

import java.util.Objects;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;
import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Menus;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;

/** Opens "Find the shortest" from the Run menu, and for other features. */
public final class ShortestFeature implements Feature {
  private @Nullable Shell shell;
  private @Nullable ShortestDialog dialog;

  @Override
  public void install(Shell window) {
    shell = window;
    window.addStylesheet(ShortestFeature.class, "shortest.css");
    MenuItem item = Widgets.item("find-shortest", "Find the shortest…", this::open);
    item.disableProperty()
        .bind(window.workspace().draft().resolutionProperty().map(now -> now.problem().isEmpty()));
    window.menus().add(Menus.Group.RUN_MORE, item);
  }

  /**
   * Opens the dialog and starts to search the problem being edited, for a pulse that is better than
   * the selected run by a gain.
   */
  public void start(double gain) {
    open().startAbove(gain);
  }

  private ShortestDialog open() {
    if (dialog == null || !dialog.isShowing()) {
      Shell window = Objects.requireNonNull(shell);
      dialog = window.dress(new ShortestDialog(window));
      dialog.show();
    }
    return dialog;
  }
}
