package org.pulsewright.ui.shell;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonType;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The system's file dialogs, each opening in the folder where the last one ended. */
public final class SystemChoosers implements Choosers {
  private final Window owner;
  private File folder = new File("").getAbsoluteFile();

  public SystemChoosers(Window owner) {
    this.owner = owner;
  }

  @Override
  public Optional<Path> open(String title, Filter... filters) {
    return chosen(chooser(title, filters).showOpenDialog(owner));
  }

  @Override
  public Optional<Path> save(String title, String suggestedName, Filter... filters) {
    FileChooser chooser = chooser(title, filters);
    chooser.setInitialFileName(suggestedName.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-"));
    return chosen(chooser.showSaveDialog(owner))
        .flatMap(file -> withExtension(file, chooser.getSelectedExtensionFilter()));
  }

  @Override
  public Optional<Path> folder(String title) {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(startingFolder());
    return chosen(chooser.showDialog(owner));
  }

  private FileChooser chooser(String title, Filter... filters) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(startingFolder());
    for (Filter filter : filters) {
      chooser
          .getExtensionFilters()
          .add(new FileChooser.ExtensionFilter(filter.description(), filter.patterns()));
    }
    return chooser;
  }

  private @Nullable File startingFolder() {
    return folder.isDirectory() ? folder : null;
  }

  private Optional<Path> chosen(@Nullable File file) {
    if (file != null && file.getParentFile() != null) {
      folder = file.getParentFile();
    }
    return Optional.ofNullable(file).map(File::toPath);
  }

  /** GTK leaves a name as it was typed, so it has not asked about replacing the completed one. */
  private Optional<Path> withExtension(Path file, FileChooser.@Nullable ExtensionFilter filter) {
    String name = file.getFileName().toString();
    String pattern = filter == null ? "" : filter.getExtensions().get(0);
    if (name.contains(".") || !pattern.matches("\\*\\.\\w+")) {
      return Optional.of(file);
    }
    Path completed = file.resolveSibling(name + pattern.substring(1));
    if (!Files.exists(completed)) {
      return Optional.of(completed);
    }
    Alert question =
        new Alert(Alert.AlertType.CONFIRMATION, completed.getFileName() + " exists. Replace it?");
    question.initOwner(owner);
    question.setHeaderText(null);
    return question.showAndWait().filter(ButtonType.OK::equals).map(ok -> completed);
  }
}
