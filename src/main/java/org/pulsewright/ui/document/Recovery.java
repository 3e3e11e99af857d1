package org.pulsewright.ui.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.util.Duration;
import org.pulsewright.files.io.SaveException;
import org.pulsewright.files.run.SavedWork;
import org.pulsewright.files.run.WorkFile;
import org.pulsewright.log.Log;
import org.pulsewright.text.InputException;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Messages;
import org.pulsewright.ui.workspace.Workspace;

/** Keeps a copy of unsaved work, and offers the copies that earlier windows left behind. */
final class Recovery {
  /** Work that a window left behind, with the file that it was last saved to. */
  record Offer(Path copy, Workspace.Contents contents, Optional<Path> origin) {}

  private static final String ORIGIN = "file";
  private static final Duration DELAY = Duration.seconds(1);

  /** Copies are rarer during a run, since writing its history slows the search. */
  private static final Duration DELAY_IN_A_RUN = Duration.seconds(5);

  private final Workspace workspace;
  private final Document document;
  private final RecoveryStore store;
  private final Latest writer;
  private final PauseTransition pause = new PauseTransition();
  private final ReadOnlyObjectWrapper<Optional<Offer>> offer =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private boolean warned;

  Recovery(Workspace workspace, Document document, Path folder) {
    this.workspace = workspace;
    this.document = document;
    store = new RecoveryStore(folder);
    writer = workspace.background().urgent().onFailure(this::warnOnce);
    pause.setOnFinished(event -> write());
    workspace.onChange(this::schedule);
    document.unsavedProperty().subscribe((before, now) -> schedule());
    workspace.optimiser().phaseProperty().subscribe((before, now) -> reschedule());
    offerAfter(work -> store.leftBehind());
  }

  ReadOnlyObjectProperty<Optional<Offer>> offerProperty() {
    return offer.getReadOnlyProperty();
  }

  /** Shows the work on offer. Its copy goes only once this window has written its own. */
  void recover() {
    Offer taken = offer.get().orElseThrow();
    document.guard(
        () -> {
          document.adopt(taken.contents(), taken.origin());
          Optional<SavedWork> work = unsavedWork();
          offerAfter(
              execution -> {
                store.keep(work);
                RecoveryStore.discard(taken.copy());
                return store.leftBehind();
              });
        });
  }

  void discard() {
    Path copy = offer.get().orElseThrow().copy();
    offerAfter(
        work -> {
          RecoveryStore.discard(copy);
          return store.leftBehind();
        });
  }

  /** Hides the offer. The next launch makes it again. */
  void postpone() {
    offer.set(Optional.empty());
  }

  /** Writes or removes the copy before the process ends. Only this waits for the disk. */
  void close(boolean workGivenUp) {
    pause.stop();
    try {
      store.close(workGivenUp ? Optional.empty() : unsavedWork());
    } catch (IOException | SaveException failure) {
      Log.failure("No copy of the unsaved work was kept", failure);
      System.err.println("No copy of the unsaved work was kept: " + Messages.describe(failure));
    }
  }

  private void schedule() {
    if (pause.getStatus() != Animation.Status.RUNNING) {
      pause.setDuration(workspace.optimiser().isIdle() ? DELAY : DELAY_IN_A_RUN);
      pause.playFromStart();
    }
  }

  private void reschedule() {
    if (workspace.optimiser().isIdle()) {
      pause.stop();
      schedule();
    }
  }

  private void write() {
    Optional<SavedWork> work = unsavedWork();
    writer.follow(
        execution -> {
          store.keep(work);
          return work;
        },
        written -> warned = false);
  }

  private Optional<SavedWork> unsavedWork() {
    SavedWork work = workspace.toSaved();
    Map<String, String> view = new HashMap<>(work.view());
    document.fileProperty().get().ifPresent(file -> view.put(ORIGIN, file.toString()));
    return Optional.of(new SavedWork(work.spec(), work.runs(), view))
        .filter(any -> document.unsavedProperty().get());
  }

  private void warnOnce(Throwable cause) {
    if (!warned) {
      warned = true;
      workspace
          .messages()
          .warn(
              "A crash would lose unsaved work, as no copy can be kept: "
                  + Messages.describe(cause));
    }
  }

  private void offerAfter(Latest.Job<List<Path>> listing) {
    postpone();
    workspace
        .background()
        .once(
            "Unsaved work could not be recovered",
            work -> firstReadable(listing.compute(work)),
            offer::set);
  }

  /** A copy that cannot be read stays where it is: a newer version may have written it. */
  private static Optional<Offer> firstReadable(List<Path> copies) {
    return copies.stream().map(Recovery::read).flatMap(Optional::stream).findFirst();
  }

  private static Optional<Offer> read(Path copy) {
    try {
      SavedWork work = WorkFile.read(copy);
      Optional<Path> origin = Optional.ofNullable(work.view().get(ORIGIN)).map(Path::of);
      return Optional.of(new Offer(copy, Workspace.Contents.of(work), origin));
    } catch (InputException unreadable) {
      Log.failure("A recovery copy cannot be read", unreadable);
      return Optional.empty();
    }
  }
}
