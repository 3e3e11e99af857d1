package org.pulsewright.ui.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.Stop;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.PulseDetails;
import org.pulsewright.files.run.RunResult;
import org.pulsewright.files.run.SavedWork;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.files.run.WorkFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.FxTest;
import org.pulsewright.ui.ScriptedChoosers;
import org.pulsewright.ui.SmallProblems;
import org.pulsewright.ui.workspace.FolderContents;
import org.pulsewright.ui.workspace.Workspace;

class DocumentTest extends FxTest {
  private static final ProblemSpec SPEC = SmallProblems.QUBIT;
  private static final ProblemSpec EDITED = SPEC.with(Keys.DURATION, "40 ns");

  @TempDir Path folder;
  private final Workspace workspace = onFx(Workspace::new);
  private final ScriptedChoosers choosers = new ScriptedChoosers();
  private final Deque<Document.Answer> answers = new ArrayDeque<>();
  private final List<Path> used = new ArrayList<>();
  private final AtomicBoolean proceeded = new AtomicBoolean();
  private final Document document =
      onFx(
          () ->
              new Document(
                  workspace, choosers, (what, then) -> then.accept(answers.remove()), used::add));
  private final Exports exports = new Exports(workspace, choosers, document);

  @BeforeEach
  void begin() {
    act(() -> document.begin(SPEC));
  }

  @Test
  void undoingTheOnlyEditLeavesNothingUnsaved() {
    act(() -> workspace.draft().edit("edit", EDITED));
    assertThat(document.unsavedProperty().get()).isTrue();

    act(workspace.undo()::undo);
    assertThat(document.unsavedProperty().get()).isFalse();
  }

  @Test
  void anExampleReplacesEditsOnlyWithLeave() {
    act(() -> workspace.draft().edit("edit", EDITED));
    answers.addAll(List.of(Document.Answer.CANCEL, Document.Answer.DISCARD));

    act(() -> document.load("open", SPEC.withOrder(0), () -> {}));
    assertThat(workspace.draft().spec()).isEqualTo(EDITED);
    act(() -> document.load("open", SPEC.withOrder(0), () -> {}));
    assertThat(workspace.draft().spec()).isEqualTo(SPEC.withOrder(0));
  }

  @Test
  void aFailedSaveSaysSoAndDiscardsNothing() throws IOException {
    act(() -> workspace.draft().edit("edit", EDITED));
    choosers.answer(Files.writeString(folder.resolve("file"), "").resolve("work.pulsewright"));
    answers.add(Document.Answer.SAVE);
    act(() -> document.guard(() -> proceeded.set(true)));

    assertThat(notice()).contains("not saved", "work.pulsewright");
    assertThat(proceeded).isFalse();
    assertThat(document.unsavedProperty().get()).isTrue();
  }

  @Test
  void savingFirstGoesOnOnceTheFileIsThere() {
    act(() -> workspace.draft().edit("edit", EDITED));
    choosers.answer(folder.resolve("work"));
    answers.add(Document.Answer.SAVE);
    act(() -> document.guard(() -> proceeded.set(true)));

    assertThat(proceeded).isTrue();
    assertThat(WorkFile.read(folder.resolve("work.pulsewright")).spec()).isEqualTo(EDITED);
  }

  @Test
  void aSavedProblemKeepsItsComments() {
    act(() -> workspace.draft().edit("edit", EDITED));
    choosers.answer(folder.resolve("problem.toml"));
    act(exports::saveProblem);

    assertThat(folder.resolve("problem.toml"))
        .content()
        .contains("# Calibrated on Monday.", "40 ns");
    assertThat(document.unsavedProperty().get()).isFalse();
  }

  @Test
  void aRunGoesToAFolderAndBackButOverwritesNone() {
    Problem problem = SPEC.resolve();
    act(() -> workspace.runs().add("Square", SPEC, problem, SmallProblems.constant(problem, 0.05)));
    Path run = folder.resolve("square");
    choosers.answer(run);
    act(exports::saveRun);
    act(() -> document.open(List.of(run), List.of()));
    assertThat(workspace.runs().selected().orElseThrow().name()).isEqualTo("square");
    assertThat(workspace.runs().selected().orElseThrow().pulse().at(0, 3))
        .isCloseTo(0.05, within(1e-15));

    choosers.answer(run);
    act(exports::saveRun);
    assertThat(notice()).contains("already holds a run");
  }

  @Test
  void aBadFileIsNamedAndTheOthersAreOpened() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.toml"), "format = 1\n[system]\nsties = 2\n");
    Path good = folder.resolve("good.toml");
    ProblemFile.write(good, EDITED);
    act(() -> document.open(List.of(bad, good), List.of()));

    assertThat(notice()).contains("bad.toml", "line 3", "sites");
    assertThat(workspace.draft().problem()).contains(EDITED.resolve());
    assertThat(used).containsExactly(good);
  }

  @Test
  void theCopyOfAnOpenWindowIsNotOffered() throws IOException {
    RecoveryStore open = new RecoveryStore(folder);
    Optional<SavedWork> work = Optional.of(onFx(workspace::toSaved));
    open.keep(work);
    assertThat(new RecoveryStore(folder).leftBehind()).isEmpty();

    open.close(work);
    assertThat(new RecoveryStore(folder).leftBehind()).hasSize(1);
  }

  @Test
  void editsAreCopiedWithoutBeingAskedFor() {
    Recovery recovery = onFx(() -> new Recovery(workspace, document, folder));
    act(() -> workspace.draft().edit("edit", EDITED));
    await("the copy", () -> !copies().isEmpty());
    assertThat(WorkFile.read(copies().get(0)).spec()).isEqualTo(EDITED);

    act(() -> recovery.close(true));
    assertThat(folder).isEmptyDirectory();
  }

  private List<Path> copies() {
    return Stream.of(folder.toFile().listFiles((dir, name) -> name.endsWith(WorkFile.EXTENSION)))
        .map(File::toPath)
        .toList();
  }

  private void act(Runnable action) {
    doFx(action);
    awaitIdle(workspace);
  }

  private String notice() {
    return workspace.messages().noticeProperty().get().orElseThrow().text();
  }

  @Test
  void savingARunSaysWhatItsFolderLacks() {
    Problem problem = SPEC.resolve();
    Pulse pulse = SmallProblems.constant(problem, 0.05);
    List<HistoryPoint> history =
        List.of(new HistoryPoint(0, 0, 1, "", 0.5, OptionalDouble.empty()));
    RunResult stopped =
        new RunResult(
            0.5,
            0.5,
            0,
            0,
            Stop.CANCELLED,
            List.of(),
            Optional.empty(),
            OptionalDouble.empty(),
            PulseDetails.NONE);
    Map<String, Optional<RunResult>> results =
        Map.of("no result.json", Optional.empty(), "without a mean error", Optional.of(stopped));
    results.forEach(
        (words, result) -> {
          StoredRun stored = new StoredRun(SPEC, pulse, history, result);
          act(
              () ->
                  workspace
                      .runs()
                      .add("Slow", new FolderContents(problem, stored, List.of(), List.of())));
          choosers.answer(folder.resolve(words));
          act(exports::saveRun);
          assertThat(notice()).contains(words);
        });
  }
}
