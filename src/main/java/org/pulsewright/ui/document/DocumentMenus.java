package org.pulsewright.ui.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import org.pulsewright.files.run.WorkFile;
import org.pulsewright.ui.shell.Choosers;
import org.pulsewright.ui.shell.Menus;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Workspace;

/** The File menu and the copying of the shell command. */
final class DocumentMenus {
  private final Shell shell;
  private final Workspace workspace;
  private final Document document;
  private final RecentFiles recent;

  DocumentMenus(Shell shell, Document document, RecentFiles recent) {
    this.shell = shell;
    this.workspace = shell.workspace();
    this.document = document;
    this.recent = recent;
  }

  void install(Runnable quit) {
    Exports exports = new Exports(workspace, shell.choosers(), document);
    Menus menus = shell.menus();
    menus.add(
        Menus.Group.FILE_OPEN,
        Widgets.item("open", "Open…", "Shortcut+O", this::chooseFile),
        Widgets.item(
            "open-folder", "Open run or sweep folder…", "Shortcut+Shift+O", this::chooseFolder),
        recentMenu());
    MenuItem saveRun = Widgets.item("save-run", "Save run as folder…", exports::saveRun);
    saveRun.disableProperty().bind(workspace.runs().selectedProperty().map(Optional::isEmpty));
    menus.add(
        Menus.Group.FILE_SAVE,
        Widgets.item("save", "Save work", "Shortcut+S", () -> document.save(() -> {})),
        Widgets.item(
            "save-as", "Save work as…", "Shortcut+Shift+S", () -> document.saveAs(() -> {})),
        Widgets.item("save-problem", "Save problem as…", exports::saveProblem),
        saveRun);
    menus.add(Menus.Group.FILE_QUIT, Widgets.item("quit", "Quit", "Shortcut+Q", quit));
    MenuItem copy =
        Widgets.item("copy-command", "Copy shell command", "Shortcut+Shift+C", this::copyCommand);
    copy.disableProperty()
        .bind(workspace.draft().resolutionProperty().map(now -> !now.faults().isEmpty()));
    menus.add(Menus.Group.RUN_SHELL, copy);
  }

  private Menu recentMenu() {
    Menu menu = new Menu("Open recent");
    Runnable fill =
        () -> {
          menu.getItems().clear();
          for (String path : recent.paths()) {
            String id = "recent-" + menu.getItems().size();
            menu.getItems().add(Widgets.item(id, path, () -> open(Path.of(path))));
          }
          menu.getItems()
              .addAll(
                  new SeparatorMenuItem(), Widgets.item("clear-recent", "Clear", recent::clear));
          menu.setDisable(recent.paths().isEmpty());
        };
    fill.run();
    recent.paths().subscribe(fill);
    recent.paths().subscribe(shell::savePreferences);
    return menu;
  }

  private void chooseFile() {
    Choosers.Filter known =
        Choosers.Filter.of("Saved work and problems", "*" + WorkFile.EXTENSION, "*.toml");
    shell
        .choosers()
        .open("Open", known, Choosers.Filter.of("All files", "*"))
        .ifPresent(this::open);
  }

  private void chooseFolder() {
    shell.choosers().folder("Open a run or a sweep").ifPresent(this::open);
  }

  private void open(Path path) {
    document.open(List.of(path), shell.openers());
  }

  private void copyCommand() {
    ClipboardContent content = new ClipboardContent();
    content.putString(ShellCommand.optimize(workspace.draft().spec()));
    Clipboard.getSystemClipboard().setContent(content);
    workspace
        .messages()
        .status("Copied the command, with the problem in it. Paste it into a shell.");
  }
}
