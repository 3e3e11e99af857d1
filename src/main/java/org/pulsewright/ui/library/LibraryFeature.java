package org.pulsewright.ui.library;

import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.runs.RunsFeature;
import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Menus;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;

/** Opens the pulse library from the pulse panel and from the menu. */
public final class LibraryFeature implements Feature {
  @Override
  public void install(Shell shell) {
    shell.addStylesheet(LibraryFeature.class, "library.css");
    Button button =
        Widgets.iconButton(
            "open-library",
            Feather.BOOK_OPEN,
            "Textbook pulses to compare with or start from",
            () -> open(shell));
    button.setText("Library");
    shell.feature(RunsFeature.class).pulsePane().tools().add(button);
    shell
        .menus()
        .add(
            Menus.Group.EDIT_PULSE,
            Widgets.item("library", "Pulse library…", "Shortcut+B", () -> open(shell)));
  }

  private static void open(Shell shell) {
    ProblemSpec spec = shell.workspace().draft().spec();
    shell
        .workspace()
        .background()
        .once(
            "The library cannot serve this problem",
            execution -> LibraryForm.Opening.of(spec),
            opening -> shell.open(new LibraryDialog(shell, opening)));
  }
}
