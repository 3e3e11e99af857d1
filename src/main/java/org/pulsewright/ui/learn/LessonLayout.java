package org.pulsewright.ui.learn;

import java.util.Optional;
import org.pulsewright.ui.drawing.DrawingFeature;
import org.pulsewright.ui.dynamics.DynamicsFeature;
import org.pulsewright.ui.dynamics.Page;
import org.pulsewright.ui.shell.Card;
import org.pulsewright.ui.shell.Shell;

/** Arranges the window so that it shows what a lesson's step speaks of. */
final class LessonLayout {
  private static final Lesson.View NOTHING = new Lesson.View("", Page.ALL, false, false, false);

  /** Below this height in lines of text, as on a projector, the panel of a step is maximised. */
  private static final double LEAST_LINES_FOR_GRID = 50;

  private final Shell shell;
  private Lesson.View shown = NOTHING;

  LessonLayout(Shell shell) {
    this.shell = shell;
    shell.look().scaleProperty().subscribe((before, now) -> point(shown));
  }

  void follow(Optional<LessonPlayer.Position> position) {
    Lesson.View view = position.map(at -> at.step().view()).orElse(NOTHING);
    DynamicsFeature dynamics = shell.feature(DynamicsFeature.class);
    boolean ready = position.filter(LessonPlayer.Position::ready).isPresent();
    if (!ready) {
      dynamics.rewind(shell.workspace());
      arrange(view);
    } else if (view.plays()) {
      dynamics.play();
    }
  }

  private void arrange(Lesson.View view) {
    shell.feature(DynamicsFeature.class).model().show(view.page());
    shell.feature(DrawingFeature.class).editingProperty().set(view.edits());
    point(view);
  }

  private void point(Lesson.View view) {
    boolean cramped =
        shell.scene().getHeight() < LEAST_LINES_FOR_GRID * shell.look().font(1).getSize();
    boolean maximised = view.maximised() || (cramped && !view.edits());
    Lesson.View before = shown;
    shown = view;
    if (maximised && card(view).filter(card -> card.maximisedProperty().get()).isPresent()) {
      return;
    }
    card(before).ifPresent(card -> card.maximisedProperty().set(false));
    if (view.edits()) {
      shell.selectTab("dynamics");
    }
    shell.highlight(view.panel());
    if (maximised) {
      Optional<Card> card = card(view);
      shell.highlight("");
      card.ifPresent(panel -> panel.maximisedProperty().set(true));
    }
  }

  private Optional<Card> card(Lesson.View view) {
    // A split pane adopts its items only when it is styled and laid out.
    shell.scene().getRoot().applyCss();
    return view.panel().isEmpty()
            || !(shell.scene().lookup("#" + view.panel()) instanceof Card card)
        ? Optional.empty()
        : Optional.of(card);
  }
}
