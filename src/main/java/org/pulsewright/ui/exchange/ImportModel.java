package org.pulsewright.ui.exchange;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.exchange.PulseImport;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.Question;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.TimeGrids;
import org.pulsewright.text.InputException;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Messages;
import org.pulsewright.ui.workspace.Workspace;

/** An import under way: its files, the answers so far, and the pulse that they give. */
final class ImportModel {
  /**
   * The outcome of reading the files with some answers.
   *
   * @param result empty while something is in the way
   */
  record Attempt(
      List<ImportPrompts.Asked> asked, ExchangePreview preview, Optional<Imported> result) {}

  /** A pulse with the problem that it fits, whose time grid may be the file's. */
  record Imported(ProblemSpec spec, Problem problem, Pulse pulse) {}

  private final Workspace workspace;
  private final ProblemSpec spec;
  private final Problem problem;
  private final Latest slot;
  private final ObservableList<Path> files = FXCollections.observableArrayList();
  private final Map<Question, String> answers = new EnumMap<>(Question.class);
  private final ReadOnlyObjectWrapper<Attempt> attempt =
      new ReadOnlyObjectWrapper<>(blocked(List.of(), "Reading…"));
  private final ReadOnlyBooleanWrapper ready = new ReadOnlyBooleanWrapper();

  ImportModel(Workspace workspace, ProblemSpec spec, Problem problem, Path file) {
    this.workspace = workspace;
    this.spec = spec;
    this.problem = problem;
    slot = workspace.background().urgent();
    slot.onFailure(cause -> show(blocked(attempt.get().asked(), Messages.describe(cause))));
    files.add(file);
    files.subscribe(this::read);
    read();
  }

  ObservableList<Path> files() {
    return files;
  }

  ReadOnlyObjectProperty<Attempt> attemptProperty() {
    return attempt.getReadOnlyProperty();
  }

  /** Whether the attempt on show has a pulse, and answers to the fields as they stand. */
  ReadOnlyBooleanProperty readyProperty() {
    return ready.getReadOnlyProperty();
  }

  void answer(Question question, String text) {
    answers.put(question, text);
    read();
  }

  /** Adds the pulse to the runs. */
  void finish() {
    Imported imported = attempt.get().result().orElseThrow();
    String name = String.valueOf(files.get(0).getFileName());
    workspace.runs().add(name, imported.spec(), imported.problem(), imported.pulse());
    workspace.messages().status("Imported " + name + ".");
  }

  void close() {
    slot.cancel();
  }

  private void read() {
    List<Path> chosen = List.copyOf(files);
    ImportPrompts prompts = new ImportPrompts(answers);
    ready.set(false);
    slot.requestStages(
        (execution, publish) -> read(chosen, prompts, execution, publish), this::show);
  }

  private void read(
      List<Path> chosen,
      ImportPrompts prompts,
      ExecutionContext execution,
      Consumer<Attempt> publish) {
    ImportWording wording = new ImportWording(chosen);
    PulseImport read;
    Imported imported;
    try {
      read = PulseImport.read(chosen, problem, prompts);
      imported = fitted(read.pulse());
    } catch (InputException obstacle) {
      String text =
          obstacle instanceof ImportPrompts.Unanswered
              ? "Fill in the marked fields to see the pulse."
              : String.valueOf(obstacle.getMessage());
      publish.accept(blocked(wording.questions(prompts.asked()), wording.of(text)));
      return;
    }
    ExchangePreview preview =
        ExchangePreview.of(
            imported.problem(),
            imported.pulse(),
            wording.sentences(prompts.notes()),
            wording.sentences(read.warnings()));
    List<ImportPrompts.Asked> asked = wording.questions(prompts.asked());
    publish.accept(new Attempt(asked, preview, Optional.of(imported)));
    ExchangePreview checked =
        preview.withFidelity("Fidelity", imported.problem(), imported.pulse(), execution);
    publish.accept(new Attempt(asked, checked, Optional.of(imported)));
  }

  private Imported fitted(Pulse pulse) {
    if (pulse.grid().equals(problem.grid())) {
      return new Imported(spec, problem, pulse);
    }
    ProblemSpec changed = TimeGrids.with(spec, pulse.grid());
    Problem resolved = changed.resolve();
    return new Imported(changed, resolved, new Pulse(resolved.grid(), pulse.toArray()));
  }

  private void show(Attempt newer) {
    attempt.set(newer);
    ready.set(newer.result().isPresent());
  }

  private static Attempt blocked(List<ImportPrompts.Asked> asked, String obstacle) {
    return new Attempt(asked, ExchangePreview.blocked(obstacle), Optional.empty());
  }
}
