package org.pulsewright.ui.document;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.pulsewright.files.run.SavedWork;
import org.pulsewright.files.run.WorkFile;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.shell.Choosers;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Workspace;

/** The work as a file: where it is saved, whether it has changed since, and opening another. */
final class Document {
  /** What the user wants done with unsaved work. */
  enum Answer {
    SAVE,
    DISCARD,
    CANCEL
  }

  /** Asks the user what is to become of unsaved work, and passes on the answer. */
  @FunctionalInterface
  interface Question {
    void ask(String what, Consumer<Answer> onAnswer);
  }

  static final Choosers.Filter WORK = Choosers.Filter.of("Saved work", "*" + WorkFile.EXTENSION);
  static final Choosers.Filter PROBLEM = Choosers.Filter.of("Problem", "*.toml");

  private final Workspace workspace;
  private final Choosers choosers;
  private final Question question;
  private final Consumer<Path> onUse;
  private final Latest saver;
  private final ReadOnlyObjectWrapper<Optional<Path>> file =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyBooleanWrapper unsaved = new ReadOnlyBooleanWrapper();

  /** Problems and runs that exist outside the window, in a file or as an example. */
  private final Set<ProblemSpec> keptSpecs = new HashSet<>(Set.of(ProblemSpec.EMPTY));

  private List<SavedWork.Run> keptRuns = List.of();

  /** {@code onUse} is called with every path that was opened or saved. */
  Document(Workspace workspace, Choosers choosers, Question question, Consumer<Path> onUse) {
    this.workspace = workspace;
    this.choosers = choosers;
    this.question = question;
    this.onUse = onUse;
    saver = workspace.background().urgent();
    saver.onFailure(cause -> workspace.messages().error("The work was not saved", cause));
    workspace.onChange(this::compare);
  }

  ReadOnlyObjectProperty<Optional<Path>> fileProperty() {
    return file.getReadOnlyProperty();
  }

  /** Whether closing the window now would lose something. */
  ReadOnlyBooleanProperty unsavedProperty() {
    return unsaved.getReadOnlyProperty();
  }

  boolean isBlank() {
    return workspace.draft().spec().equals(ProblemSpec.EMPTY) && workspace.runs().all().isEmpty();
  }

  /** Shows a problem with no runs, as work that has no file. */
  void begin(ProblemSpec spec) {
    adopt(new Workspace.Contents(spec, List.of(), Optional.empty()), Optional.empty());
    markKept(workspace.toSaved());
  }

  void begin(StartingPoint start) {
    begin(start.spec());
    start.addTo(workspace.runs());
  }

  /** Shows recovered work, which counts as unsaved. */
  void adopt(Workspace.Contents contents, Optional<Path> origin) {
    workspace.bringBack();
    keptSpecs.retainAll(Set.of(ProblemSpec.EMPTY));
    keptRuns = List.of();
    file.set(origin);
    workspace.replace(contents);
    compare();
  }

  /** Switches to a problem that exists elsewhere, after asking about edits that would be lost. */
  void load(String label, ProblemSpec spec, Runnable then) {
    Runnable proceed =
        () -> {
          workspace.bringBack();
          keptSpecs.add(spec);
          if (isBlank()) {
            begin(spec);
          } else {
            workspace.load(label, spec);
          }
          compare();
          then.run();
        };
    SavedWork work = workspace.toSaved();
    boolean inRun = work.runs().stream().anyMatch(run -> run.stored().spec().equals(work.spec()));
    if (inRun || keptSpecs.contains(work.spec()) || spec.equals(work.spec())) {
      proceed.run();
    } else {
      ask("The changes to the problem are not saved.", proceed);
    }
  }

  void load(String label, StartingPoint start, Runnable then) {
    load(
        label,
        start.spec(),
        () -> {
          start.addTo(workspace.runs());
          then.run();
        });
  }

  /** Goes ahead with something that discards the work, once it is saved or given up. */
  void guard(Runnable proceed) {
    if (unsaved.get()) {
      ask("The problem and its runs have changes that are not saved.", proceed);
    } else {
      proceed.run();
    }
  }

  /** Opens paths one after another. */
  void open(List<Path> paths, List<Shell.Opener> openers) {
    open(paths, openers, () -> {});
  }

  void open(List<Path> paths, List<Shell.Opener> openers, Runnable afterwards) {
    if (paths.isEmpty()) {
      afterwards.run();
      return;
    }
    Path path = paths.get(0).toAbsolutePath().normalize();
    Runnable rest = () -> open(paths.subList(1, paths.size()), openers, afterwards);
    workspace
        .background()
        .urgent()
        .onFailure(
            cause -> {
              workspace.messages().error("Not opened", cause);
              rest.run();
            })
        .request(
            execution -> Opened.read(path, openers),
            opened ->
                show(
                    path,
                    opened,
                    () -> {
                      onUse.accept(path);
                      rest.run();
                    }));
  }

  void save(Runnable then) {
    file.get().ifPresentOrElse(path -> write(path, then), () -> saveAs(then));
  }

  void saveAs(Runnable then) {
    choosers
        .save(
            "Save the work",
            Exports.stem(workspace.toSaved().spec().name()) + WorkFile.EXTENSION,
            WORK)
        .ifPresent(path -> write(withExtension(path), then));
  }

  private static Path withExtension(Path path) {
    boolean has = path.toString().toLowerCase(Locale.ROOT).endsWith(WorkFile.EXTENSION);
    return has ? path : path.resolveSibling(path.getFileName() + WorkFile.EXTENSION);
  }

  private void show(Path path, Opened opened, Runnable then) {
    String name = String.valueOf(path.getFileName());
    if (opened instanceof Opened.Work work) {
      guard(
          () -> {
            adopt(work.contents(), Optional.of(path));
            markKept(workspace.toSaved());
            then.run();
          });
    } else if (opened instanceof Opened.ProblemOnly problem) {
      load("open " + name, problem.start(), then);
    } else if (opened instanceof Opened.OneRun run) {
      load(
          "open " + name,
          run.contents().stored().spec(),
          () -> {
            addKept(run);
            then.run();
          });
    } else if (opened instanceof Opened.Foreign foreign) {
      foreign.opener().open().accept(path);
      then.run();
    }
  }

  /** A run that came from a folder is safe there, so it does not by itself call for saving. */
  private void addKept(Opened.OneRun run) {
    boolean wasSaved = !unsaved.get();
    workspace.runs().add(run.name(), run.contents());
    run.contents().warnings().forEach(workspace.messages()::warn);
    if (wasSaved) {
      markKept(workspace.toSaved());
    }
  }

  private void ask(String what, Runnable proceed) {
    question.ask(
        what,
        answer -> {
          switch (answer) {
            case SAVE -> save(proceed);
            case DISCARD -> proceed.run();
            case CANCEL -> {}
          }
        });
  }

  private void write(Path path, Runnable then) {
    SavedWork work = workspace.toSaved();
    saver.follow(
        execution -> {
          WorkFile.write(path, work);
          return path;
        },
        written -> {
          file.set(Optional.of(path));
          markKept(work);
          saved(path);
          then.run();
        });
  }

  /** Notes that a problem is safe in a file of its own. */
  void keptElsewhere(ProblemSpec spec) {
    keptSpecs.add(spec);
    compare();
  }

  void saved(Path path) {
    workspace.messages().dismiss();
    workspace.messages().status("Saved " + path);
    onUse.accept(path);
  }

  private void markKept(SavedWork work) {
    keptSpecs.clear();
    keptSpecs.add(work.spec());
    keptRuns = worthKeeping(work.runs());
    compare();
  }

  private void compare() {
    SavedWork work = workspace.toSaved();
    unsaved.set(!keptSpecs.contains(work.spec()) || !worthKeeping(work.runs()).equals(keptRuns));
  }

  /**
   * Ticks, the pulses of examples and errors added to a history are saved, but to lose them is no
   * reason for a question.
   */
  private static List<SavedWork.Run> worthKeeping(List<SavedWork.Run> runs) {
    return runs.stream()
        .filter(run -> !Run.isExample(run))
        .map(
            run ->
                new SavedWork.Run(
                    run.name(),
                    run.stored().withHistory(List.of()),
                    run.colour(),
                    false,
                    run.notes()))
        .toList();
  }
}
