package org.pulsewright.ui.editor;

import org.pulsewright.ui.workspace.Background;

/**
 * Lets only a few fields be built per frame. Styling one takes some ten milliseconds, and a fold
 * can hold dozens.
 */
final class FieldQuota {
  private static final int PER_FRAME = 3;

  private final Background background;
  private Runnable onRenewed = () -> {};
  private int used;
  private boolean lifted;

  FieldQuota(Background background) {
    this.background = background;
  }

  /** The action must ask again for what was refused. */
  void setOnRenewed(Runnable action) {
    onRenewed = action;
  }

  /** Whether one more may be built now. */
  boolean take() {
    if (used++ == 0) {
      background.afterFrame(this::renew);
    }
    return lifted || used <= PER_FRAME;
  }

  /** Whether the frame is still free for a larger piece of work, which then uses it up. */
  boolean takeAll() {
    boolean free = used == 0;
    take();
    used += free ? PER_FRAME - 1 : PER_FRAME;
    return free || lifted;
  }

  /** Does something that needs all its fields at once. */
  void without(Runnable action) {
    lifted = true;
    try {
      action.run();
    } finally {
      lifted = false;
    }
  }

  private void renew() {
    boolean refused = used > PER_FRAME;
    used = 0;
    if (refused) {
      onRenewed.run();
    }
  }
}
