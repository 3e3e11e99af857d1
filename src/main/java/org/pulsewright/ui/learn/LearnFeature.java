package org.pulsewright.ui.learn;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Menus;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;

/** The Learn menu: the lessons and presentation mode. */
public final class LearnFeature implements Feature {
  private static final double PRESENTATION_SCALE = 1.4;

  private @Nullable LessonPlayer player;
  private boolean sideWasShown;

  @Override
  public void install(Shell shell) {
    shell.addStylesheet(LearnFeature.class, "learn.css");
    LessonPlayer lessons = new LessonPlayer(shell.workspace());
    player = lessons;
    shell.strips().add(new LessonStrip(lessons));
    LessonLayout layout = new LessonLayout(shell);
    lessons.positionProperty().subscribe((before, now) -> layout.follow(now));
    shell.scene().addEventFilter(KeyEvent.KEY_PRESSED, this::turnPage);

    CheckMenuItem presenting = new CheckMenuItem("Presentation mode");
    presenting.setId("presentation");
    presenting.setAccelerator(KeyCombination.keyCombination("F5"));
    presenting
        .selectedProperty()
        .subscribe((before, on) -> shell.look().scaleProperty().set(on ? PRESENTATION_SCALE : 1));
    shell.menus().add(Menus.Group.LEARN_LESSONS, lessonMenu(shell));
    shell.menus().add(Menus.Group.LEARN_MORE, presenting);

    lessons
        .positionProperty()
        .map(Optional::isPresent)
        .subscribe((before, teaching) -> makeRoom(shell, teaching));
    shell
        .stage()
        .addEventFilter(
            WindowEvent.WINDOW_HIDING,
            event -> lessons.positionProperty().get().ifPresent(at -> makeRoom(shell, false)));
  }

  LessonPlayer player() {
    return Objects.requireNonNull(player);
  }

  private Menu lessonMenu(Shell shell) {
    Menu menu = new Menu("Lessons");
    menu.setId("lessons");
    Consumer<List<Lesson>> fill =
        all -> {
          for (Lesson lesson : all) {
            String text = (menu.getItems().size() + 1) + ". " + lesson.title();
            menu.getItems()
                .add(Widgets.item("lesson-" + lesson.id(), text, () -> player().start(lesson)));
          }
        };
    // Read once the window is up, to keep the launch quick.
    shell
        .stage()
        .addEventHandler(
            WindowEvent.WINDOW_SHOWN,
            event ->
                shell
                    .workspace()
                    .background()
                    .once("The lessons could not be read", execution -> Lessons.all(), fill));
    return menu;
  }

  /** A lesson folds the editor away, and gives it back as it was. */
  private void makeRoom(Shell shell, boolean teaching) {
    if (teaching) {
      sideWasShown = shell.sideShownProperty().get();
    }
    shell.sideShownProperty().set(!teaching && sideWasShown);
  }

  /** These are the keys that a presenter's remote control sends. */
  private void turnPage(KeyEvent key) {
    boolean paging = key.getCode() == KeyCode.PAGE_DOWN || key.getCode() == KeyCode.PAGE_UP;
    if (paging && player().positionProperty().get().isPresent()) {
      player().move(key.getCode() == KeyCode.PAGE_DOWN ? 1 : -1);
      key.consume();
    }
  }
}
