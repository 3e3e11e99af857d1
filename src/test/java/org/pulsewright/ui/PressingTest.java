package org.pulsewright.ui;

import javafx.scene.AccessibleAction;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.stage.PopupWindow;

/** For window tests of many clicks: the pointer jumps to each control, which saves its travel. */
public abstract class PressingTest extends WindowTest {
  /** Clicks controls in turn, and waits for what each one starts. */
  protected void press(String... queries) {
    for (String query : queries) {
      await(query + " to appear", () -> lookup(query).tryQuery().isPresent());
      Node control = onFx(() -> lookup(query).query());
      if (control.getScene().getWindow() instanceof PopupWindow) {
        // A menu may still be taking its place, so the pointer could miss the item.
        doFx(() -> control.executeAccessibleAction(AccessibleAction.FIRE));
      } else {
        robotContext().getMouseRobot().move(onFx(() -> point(control).query()));
        clickOn(MouseButton.PRIMARY);
      }
      awaitIdle();
    }
  }

  protected String textOf(String query) {
    return onFx(lookup(query).queryLabeled()::getText);
  }
}
