package org.pulsewright.ui.gallery;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.pulsewright.files.example.Template;
import org.pulsewright.text.InputException;
import org.pulsewright.ui.workspace.Background;

/**
 * A tile of File > New. Make these off the JavaFX thread, since that reads files.
 *
 * @param id the name of an example, or the path of a user's file
 * @param form makes its form, on the JavaFX thread
 */
record TemplateChoice(
    String id, String title, Schematic picture, Function<Background, StartForm> form) {
  private static final String OWN_PICTURE = "own";

  /** The bundled templates in the order of their pictures, Blank, and then the user's files. */
  static List<TemplateChoice> all(List<String> paths) {
    Map<String, Schematic> pictures = Schematic.all();
    List<String> order = List.copyOf(pictures.keySet());
    List<TemplateChoice> choices = new ArrayList<>();
    Template.bundled().stream()
        .sorted(Comparator.comparing(template -> order.indexOf(template.id())))
        .forEach(template -> choices.add(of(template, pictures)));
    choices.add(
        new TemplateChoice(
            BlankForm.ID, BlankForm.TITLE, picture(BlankForm.ID, pictures), BlankForm::new));
    paths.forEach(path -> choices.add(ofFile(path, pictures)));
    return choices;
  }

  static TemplateChoice of(Template template, Map<String, Schematic> pictures) {
    return new TemplateChoice(
        template.id(),
        template.title(),
        picture(template.id(), pictures),
        background -> new TemplateForm(template, background.urgent()));
  }

  /** A file that cannot be used keeps its tile, which says why: it may be back tomorrow. */
  private static TemplateChoice ofFile(String path, Map<String, Schematic> pictures) {
    try {
      return of(Template.read(Path.of(path)), pictures);
    } catch (InputException | InvalidPathException unusable) {
      String name = new File(path).getName();
      return new TemplateChoice(
          path,
          name,
          picture(path, pictures),
          background -> new UnusableForm(name, String.valueOf(unusable.getMessage())));
    }
  }

  private static Schematic picture(String id, Map<String, Schematic> pictures) {
    return Objects.requireNonNull(pictures.getOrDefault(id, pictures.get(OWN_PICTURE)));
  }
}
