package org.pulsewright.ui.exchange;

import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.MenuItem;
import org.pulsewright.files.exchange.PulseImport;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Menus;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Shown;
import org.pulsewright.ui.workspace.Workspace;

/** Import and export of pulses. */
public final class ExchangeFeature implements Feature {
  @Override
  public void install(Shell shell) {
    shell.addStylesheet(ExchangeFeature.class, "exchange.css");
    MenuItem importing =
        Widgets.item(
            "import-pulse",
            "Import pulse…",
            "Shortcut+I",
            () -> ImportDialog.choose(shell).ifPresent(file -> importPulse(shell, file)));
    MenuItem exporting =
        Widgets.item("export-pulse", "Export pulse…", "Shortcut+E", () -> exportPulse(shell));
    exporting
        .disableProperty()
        .bind(shell.workspace().runs().shownProperty().map(Optional::isEmpty));
    shell.menus().add(Menus.Group.FILE_EXCHANGE, importing, exporting);
    shell.addOpener(new Shell.Opener(PulseImport::recognises, file -> importPulse(shell, file)));
  }

  /** A file that comes with its problem, as on the command line, waits until that is resolved. */
  private static void importPulse(Shell shell, Path file) {
    Workspace workspace = shell.workspace();
    ProblemSpec spec = workspace.draft().spec();
    workspace
        .background()
        .once(
            "A pulse needs a valid problem to be imported into",
            execution -> spec.resolve(),
            problem ->
                shell.open(
                    new ImportDialog(shell, new ImportModel(workspace, spec, problem, file))));
  }

  private static void exportPulse(Shell shell) {
    Workspace workspace = shell.workspace();
    Shown shown = workspace.runs().shownProperty().get().orElseThrow();
    ExportModel model = new ExportModel(workspace, shown.problem(), shown.pulse());
    shell.open(new ExportDialog(shell, shown.name(), model));
  }
}
