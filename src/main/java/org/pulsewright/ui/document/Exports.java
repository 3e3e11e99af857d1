package org.pulsewright.ui.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pulsewright.design.run.Iterates;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.IteratesFile;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.text.InputException;
import org.pulsewright.ui.shell.Choosers;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Workspace;

/** Saves a part of the work in a format of its own: the problem, or one run. */
final class Exports {
  private final Workspace workspace;
  private final Choosers choosers;
  private final Document document;

  Exports(Workspace workspace, Choosers choosers, Document document) {
    this.workspace = workspace;
    this.choosers = choosers;
    this.document = document;
  }

  void saveProblem() {
    ProblemSpec spec = workspace.draft().spec();
    choosers
        .save("Save the problem", stem(spec.name()) + ".toml", Document.PROBLEM)
        .ifPresent(
            path ->
                export(
                    "The problem was not saved",
                    path,
                    () -> ProblemFile.write(path, spec),
                    () -> document.keptElsewhere(spec)));
  }

  /** Saves the run on show as the folder that {@code optimize} would have made. */
  void saveRun() {
    Run run = workspace.runs().selected().orElseThrow();
    StoredRun stored = run.toExport();
    List<Iterates.Iterate> iterates = run.iterates().all();
    Optional<String> lacking = lacking(run, stored);
    choosers
        .save("Save the run as a new folder", stem(run.name()))
        .ifPresent(
            path ->
                export(
                    "The run was not saved",
                    path,
                    () -> writeRun(path, stored, iterates),
                    () -> lacking.ifPresent(workspace.messages()::warn)));
  }

  /** What the folder of a run will lack, of all that {@code optimize} writes. */
  private static Optional<String> lacking(Run run, StoredRun stored) {
    if (stored.result().isEmpty() && run.isDesigned() && !run.isExample()) {
      return Optional.of(
          "%s had not ended, so its folder holds its best pulse so far and no %s."
              .formatted(run.name(), RunFolder.RESULT));
    }
    return stored
        .result()
        .filter(result -> result.meanError().isEmpty())
        .map(
            result ->
                run.name()
                    + " is saved without a mean error, since only an estimate is known."
                    + " \"pulsewright sample\" on the folder gives it.");
  }

  /** A file name for a title: its letters and digits, joined by hyphens. */
  static String stem(String title) {
    String stem =
        Pattern.compile("[^\\p{L}\\p{N}]+")
            .splitAsStream(title.toLowerCase(Locale.ROOT))
            .filter(word -> !word.isEmpty())
            .collect(Collectors.joining("-"));
    return stem.isEmpty() ? "untitled" : stem;
  }

  private static void writeRun(Path folder, StoredRun stored, List<Iterates.Iterate> iterates) {
    if (Files.exists(folder.resolve(RunFolder.PROBLEM))
        || Files.exists(folder.resolve(RunFolder.PULSE))) {
      throw new InputException(folder + " already holds a run. Choose a new name.");
    }
    RunFolder.write(folder, stored);
    if (!iterates.isEmpty()) {
      IteratesFile.write(folder, stored.spec().resolve(), iterates);
    }
  }

  private void export(String failure, Path path, Runnable writing, Runnable then) {
    workspace
        .background()
        .once(
            failure,
            execution -> {
              writing.run();
              return path;
            },
            written -> {
              document.saved(path);
              then.run();
            });
  }
}
