package org.pulsewright.ui.plot;

import atlantafx.base.theme.Tweaks;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.MenuButton;
import org.kordamp.ikonli.feather.Feather;
import org.pulsewright.figures.render.FigureFormat;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.ui.shell.Choosers;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Workspace;

/** Saves the figure of a plot pane as a picture or a table. */
final class FigureExport {
  private FigureExport() {}

  static MenuButton button(Shell shell, PlotPane pane) {
    String id = pane.getId() + "-export";
    MenuButton button =
        Widgets.asIcon(new MenuButton(), id, Feather.DOWNLOAD, "Export as PNG, SVG or CSV");
    button.getStyleClass().add(Tweaks.NO_ARROW);
    button.disableProperty().bind(pane.figureProperty().map(Optional::isEmpty));
    for (FigureFormat format : FigureFormat.values()) {
      String what = format == FigureFormat.CSV ? "Data as " : "Picture as ";
      button
          .getItems()
          .add(
              Widgets.item(
                  id + "-" + extension(format),
                  what + format + "…",
                  () -> ask(shell, pane, format)));
    }
    return button;
  }

  private static void ask(Shell shell, PlotPane pane, FigureFormat format) {
    Figure figure = pane.figureProperty().get().orElseThrow();
    String suffix = "." + extension(format);
    shell
        .choosers()
        .save(
            "Export the plot",
            pane.getId() + suffix,
            Choosers.Filter.of(format.name(), "*" + suffix))
        .ifPresent(file -> save(shell.workspace(), figure, file));
  }

  private static void save(Workspace workspace, Figure figure, Path file) {
    workspace
        .background()
        .once(
            "The plot was not exported",
            execution -> {
              FigureFormat.save(figure, file);
              return "Exported " + file;
            },
            workspace.messages()::status);
  }

  private static String extension(FigureFormat format) {
    return format.name().toLowerCase(Locale.ROOT);
  }
}
