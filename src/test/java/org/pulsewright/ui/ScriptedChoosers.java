package org.pulsewright.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.pulsewright.ui.shell.Choosers;

/** Answers file dialogs from a list. With no answer left, it cancels. */
public final class ScriptedChoosers implements Choosers {
  private final ConcurrentLinkedQueue<Path> answers = new ConcurrentLinkedQueue<>();

  public void answer(Path path) {
    answers.add(path);
  }

  @Override
  public Optional<Path> open(String title, Filter... filters) {
    return folder(title);
  }

  @Override
  public Optional<Path> save(String title, String suggestedName, Filter... filters) {
    return folder(title);
  }

  @Override
  public Optional<Path> folder(String title) {
    return Optional.ofNullable(answers.poll());
  }
}
