package org.pulsewright.ui;

import javafx.scene.input.MouseButton;

/** For window tests of many clicks: the pointer jumps to each control, which saves its travel. */
public abstract class PressingTest extends WindowTest {
  /** Clicks controls in turn, and waits for what each one starts. */
  protected void press(String... queries) {
    for (String query : queries) {
      await(query + " to appear", () -> lookup(query).tryQuery().isPresent());
      robotContext().getMouseRobot().move(onFx(() -> point(query).query()));
      clickOn(MouseButton.PRIMARY);
      awaitIdle();
    }
  }

  protected String textOf(String query) {
    return onFx(lookup(query).queryLabeled()::getText);
  }
}
