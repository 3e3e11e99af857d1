package org.pulsewright.ui.gallery;

import atlantafx.base.controls.Spacer;
import java.util.Comparator;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.document.DocumentFeature;
import org.pulsewright.ui.document.StartingPoint;
import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Menus;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Background;

/** File > New with its templates, the menus of examples, and the gallery. */
public final class GalleryFeature implements Feature {
  private record Example(String id, ProblemSpec spec) {
    String name() {
      return spec.name();
    }
  }

  @Override
  public void install(Shell shell) {
    shell.addStylesheet(GalleryFeature.class, "gallery.css");
    Menu menu = new Menu("Open example");
    Menus menus = shell.menus();
    menus.add(
        Menus.Group.FILE_NEW,
        Widgets.item("new", "New…", "Shortcut+N", () -> showTemplates(shell)),
        menu);
    menus.add(
        Menus.Group.LEARN_GALLERY,
        Widgets.item("gallery", "Gallery of examples…", "Shortcut+G", () -> showGallery(shell)));

    MenuButton button = new MenuButton("Examples", new FontIcon(Feather.BOOK_OPEN));
    button.setId("examples");
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setTooltip(Widgets.tooltip("Switch to another problem. Your runs stay in the list"));
    button
        .getItems()
        .addAll(
            Widgets.item("examples-new", "Your platform…", () -> showTemplates(shell)),
            Widgets.item("examples-gallery", "Gallery…", () -> showGallery(shell)),
            new SeparatorMenuItem());
    shell.toolbar().addAll(new Spacer(), button);
    background(shell)
        .once(
            "The examples were not listed",
            execution -> examples(),
            all -> {
              menu.getItems().addAll(items(shell, all));
              button.getItems().addAll(items(shell, all));
            });
  }

  private static List<Example> examples() {
    return Examples.ids().stream()
        .map(id -> new Example(id, Examples.spec(id)))
        .filter(example -> example.spec().parameters().isEmpty())
        .sorted(Comparator.comparing(Example::name, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  private static List<MenuItem> items(Shell shell, List<Example> examples) {
    return examples.stream()
        .map(one -> Widgets.item("example-" + one.id(), one.name(), () -> open(shell, one.id())))
        .toList();
  }

  private static void open(Shell shell, String id) {
    background(shell)
        .once(
            "The example could not be read",
            execution -> StartingPoint.ofExample(id),
            shell.feature(DocumentFeature.class)::load);
  }

  private static void showGallery(Shell shell) {
    background(shell)
        .once(
            "The gallery could not be read",
            execution -> GalleryEntry.all(),
            entries -> shell.open(new GalleryDialog(shell, entries, id -> open(shell, id))));
  }

  private static void showTemplates(Shell shell) {
    List<String> own = new OwnTemplates(shell.preferences()).paths();
    background(shell)
        .once(
            "The templates could not be read",
            execution -> TemplateChoice.all(own),
            choices ->
                shell.open(new TemplateDialog(shell, choices, start -> begin(shell, start))));
  }

  /** Where no stored pulse fits the answers, the first run starts at once. */
  private static void begin(Shell shell, StartingPoint start) {
    shell
        .feature(DocumentFeature.class)
        .begin(
            start,
            () -> {
              if (start.example().isEmpty()) {
                shell.workspace().optimiser().start("", start.spec(), InitialGuess.RANDOM);
              }
            });
  }

  private static Background background(Shell shell) {
    return shell.workspace().background();
  }
}
