package org.pulsewright.ui.help;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import org.kordamp.ikonli.feather.Feather;
import org.pulsewright.files.io.Formats;
import org.pulsewright.log.Log;
import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Menus;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;

/** The Help menu and the window's icon. */
public final class HelpFeature implements Feature {
  private static final String ICON = "/org/pulsewright/assets/icon.png";
  private static final double ICON_SIZE = 128;
  private static final double ABOUT_ICON_SIZE = 56;
  private static final double TEXT_WIDTH = 460;

  private static final String FIRST_STEPS =
      """
      1. Press Run. The optimiser designs a pulse for the problem on the left, and the plots follow it.

      2. Read the map: it shows the fidelity when two parameters are wrong. A robust pulse has a wide bright plateau.

      3. Press Compare orders to see what robustness buys. Order 0 ignores the uncertainties; orders 1 and 2 flatten the map.

      4. Make the problem yours: drag a slider, click a qubit or a link in the chain, or open a section below it. Values take units, as in 30 MHz.

      5. File > Export pulse writes the pulse for your instrument. File > Save work keeps the problem with all its runs.

      The Learn menu has short guided lessons.""";

  /** What the mouse and the keys do where no menu says so. */
  private static final List<Map.Entry<String, String>> GESTURES =
      List.of(
          Map.entry("Leave a maximised panel", "Esc"),
          Map.entry("Tick, rename, delete a run", "Space, F2, Delete"),
          Map.entry("Zoom a plot", "Wheel, or drag"),
          Map.entry("Zoom out", "Double click"));

  @Override
  public void install(Shell shell) {
    shell
        .menus()
        .add(
            Menus.Group.HELP,
            Widgets.item(
                "first-steps",
                "First steps",
                "F1",
                () -> show(shell, "First steps", text(FIRST_STEPS))),
            Widgets.item(
                "shortcuts", "Shortcuts", () -> show(shell, "Shortcuts", shortcuts(shell))),
            Widgets.item("log-file", "Log file", () -> show(shell, "Log file", logFile())),
            Widgets.item(
                "about",
                "About Pulsewright",
                () -> show(shell, "About Pulsewright", about(shell))));
    shell
        .workspace()
        .background()
        .once("The icon was not loaded", execution -> icon(), shell.stage().getIcons()::add);
  }

  private static Image icon() {
    String address =
        Objects.requireNonNull(HelpFeature.class.getResource(ICON), ICON).toExternalForm();
    return new Image(address, ICON_SIZE, ICON_SIZE, true, true);
  }

  private static void show(Shell shell, String title, Node content) {
    Dialog<ButtonType> dialog = shell.dress(new Dialog<>());
    dialog.setTitle(title);
    dialog.initModality(Modality.NONE);
    dialog.getDialogPane().setContent(content);
    dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
    dialog.show();
  }

  private static Label text(String words) {
    Label label = new Label(words);
    label.setWrapText(true);
    label.setPrefWidth(TEXT_WIDTH);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  private static Node shortcuts(Shell shell) {
    List<Map.Entry<String, String>> rows = new ArrayList<>();
    for (MenuItem item : shell.menus().items()) {
      if (item.getAccelerator() != null) {
        rows.add(
            Map.entry(item.getText().replace("…", ""), item.getAccelerator().getDisplayText()));
      }
    }
    rows.addAll(GESTURES);
    GridPane grid = new GridPane(20, 5);
    int half = (rows.size() + 1) / 2;
    for (int i = 0; i < rows.size(); i++) {
      int column = 2 * (i / half);
      grid.add(new Label(rows.get(i).getKey()), column, i % half);
      grid.add(Widgets.label(rows.get(i).getValue(), Styles.TEXT_MUTED), column + 1, i % half);
    }
    return grid;
  }

  private static Node logFile() {
    TextField path = new TextField(Log.file().map(Path::toString).orElse("No log is kept."));
    path.setId("log-path");
    path.setEditable(false);
    path.setAccessibleText("Where the log file is");
    HBox.setHgrow(path, Priority.ALWAYS);
    Button copy =
        Widgets.iconButton(
            "log-copy",
            Feather.COPY,
            "Copy the path",
            () ->
                Clipboard.getSystemClipboard()
                    .setContent(Map.of(DataFormat.PLAIN_TEXT, path.getText())));
    Label words =
        text(
            "Failures are recorded in this file, which appears with the first one. Send it with a"
                + " bug report. It holds the names of your files, and leaves this computer only if"
                + " you send it.");
    return new VBox(12, words, new HBox(4, path, copy));
  }

  private static Node about(Shell shell) {
    ImageView icon = new ImageView(shell.stage().getIcons().stream().findFirst().orElse(null));
    icon.setFitWidth(ABOUT_ICON_SIZE);
    icon.setPreserveRatio(true);
    Label name = Widgets.label("Pulsewright " + Formats.applicationVersion(), Styles.TITLE_3);
    Label words =
        text(
            """
            Designs quantum control pulses that survive wrong parameters and decoherence.

            The method is that of Fan and Wu, “Robust Control of High-dimensional Quantum Systems against Coherent and Incoherent Errors” (arXiv 2506.18590).

            The window is built with JavaFX, chartfx, AtlantaFX and the Feather icons.

            Free to use under the MIT licence. Copyright © The Pulsewright authors.""");
    return new HBox(16, icon, new VBox(8, name, words));
  }
}
