package org.pulsewright.ui.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.pulsewright.design.constraints.PulseEdits;
import org.pulsewright.design.constraints.PulseEdits.Span;
import org.pulsewright.design.constraints.PulseParameterization;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.figures.plots.RunPlots;
import org.pulsewright.model.Control;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.text.Numbers;
import org.pulsewright.ui.runs.PulsePane.Touch;
import org.pulsewright.ui.workspace.HandEdits;
import org.pulsewright.ui.workspace.Workspace;

/** The state of hand editing: the tool, the control, the selection and the frozen controls. */
final class DrawingModel {
  /** A factor is typed as ×1.1, x1.1 or *1.1. */
  private static final Pattern FACTOR = Pattern.compile("[×xX*]\\s*(.*)");

  private final Workspace workspace;
  private final HandEdits handEdits;
  private final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.DRAW);
  private final IntegerProperty control = new SimpleIntegerProperty();
  private final ObjectProperty<Optional<Span>> selection =
      new SimpleObjectProperty<>(Optional.empty());
  private final ReadOnlyObjectWrapper<List<String>> controlNames =
      new ReadOnlyObjectWrapper<>(List.of());
  private final Set<Integer> frozen = new TreeSet<>();
  private Optional<TimeGrid> grid = Optional.empty();
  private @Nullable Stroke stroke;
  private boolean previewing;

  DrawingModel(Workspace workspace) {
    this.workspace = workspace;
    this.handEdits = workspace.handEdits();
    workspace.runs().selectedProperty().subscribe((before, now) -> suitProblem());
    workspace.draft().resolutionProperty().subscribe(resolution -> suitProblem());
    control.subscribe(
        chosen ->
            selection.set(
                selection.get().map(span -> new Span(control.get(), span.first(), span.last()))));
  }

  ObjectProperty<Tool> toolProperty() {
    return tool;
  }

  /** The control that is edited, as an index into the problem's. */
  IntegerProperty controlProperty() {
    return control;
  }

  ReadOnlyObjectProperty<List<String>> controlNamesProperty() {
    return controlNames.getReadOnlyProperty();
  }

  ObjectProperty<Optional<Span>> selectionProperty() {
    return selection;
  }

  Optional<Problem> problem() {
    return handEdits.problem();
  }

  void touch(Touch touch) {
    switch (touch.action()) {
      case PRESSED -> press(touch);
      case DRAGGED -> drag(touch);
      case RELEASED -> release();
      default -> {}
    }
  }

  /**
   * Sets the selection, or else the whole control, to a typed amplitude, or scales it by a factor.
   *
   * @throws InputException where the text is neither, or lies beyond the limits
   */
  void type(String text) {
    Problem problem = problem().orElseThrow();
    Pulse before = handEdits.pulse().orElseThrow();
    PulseEdits edits = new PulseEdits(problem);
    Span span = selection.get().orElse(edits.whole(control.get()));
    Matcher factor = FACTOR.matcher(text.strip());
    Pulse typed =
        factor.matches()
            ? edits.scale(before, span, Numbers.parse(factor.group(1)))
            : edits.set(
                before, span, amplitude(problem.controls().get(span.control()), text.strip()));
    if (!typed.equals(before)) {
      handEdits.commit("type amplitude", PulseParameterization.playable(problem, typed));
    }
  }

  /** A plain control's label may follow its number. */
  private static double amplitude(Control typedFor, String text) {
    if (!typedFor.isPlain()) {
      return Unit.Kind.FREQUENCY.parse(text);
    }
    String label = typedFor.plainUnit().orElseThrow();
    return Unit.Kind.PLAIN.parse(
        text.replaceFirst("(?i)(?<=[\\d. ])" + Pattern.quote(label) + "$", "").strip());
  }

  /** The amplitude that the selected slices share, or "" where there is none. */
  String selectedValue() {
    Optional<Pulse> pulse = handEdits.pulse();
    if (pulse.isEmpty() || selection.get().isEmpty()) {
      return "";
    }
    Span span = selection.get().get();
    double[] values =
        Arrays.stream(pulse.get().waveform(span.control()), span.first(), span.last() + 1)
            .distinct()
            .toArray();
    Problem problem = problem().orElseThrow();
    return values.length == 1
        ? DisplayUnits.of(problem).format(problem.controls().get(span.control()), values[0])
        : "";
  }

  boolean isFrozen(int index) {
    return frozen.contains(index);
  }

  void setFrozen(int index, boolean on) {
    if (on) {
      frozen.add(index);
    } else {
      frozen.remove(index);
    }
  }

  /**
   * Optimises from the pulse on show, with the settings being edited if the problem is the same.
   */
  void optimise() {
    if (frozen.size() == controlNames.get().size()) {
      workspace
          .messages()
          .error("Every control is frozen, so there is nothing to optimise. Free at least one.");
      return;
    }
    workspace
        .runs()
        .selected()
        .ifPresent(
            run -> {
              boolean current =
                  !run.outOfDateProperty().get() && workspace.draft().problem().isPresent();
              ProblemSpec spec = current ? workspace.draft().spec() : run.spec();
              InitialGuess guess = new InitialGuess(Optional.of(run.pulse()), frozen, List.of());
              workspace.optimiser().start("From " + run.name(), spec, guess);
            });
  }

  private void press(Touch touch) {
    problem()
        .ifPresent(
            problem -> {
              control.set(controlFor(problem, touch.controls()));
              Stroke begun =
                  new Stroke(
                      problem,
                      handEdits.pulse().orElseThrow(),
                      control.get(),
                      selection.get(),
                      touch);
              stroke = begun;
              selection.set(tool.get() == Tool.DRAW ? Optional.empty() : begun.grabbed());
              drag(touch);
            });
  }

  private void drag(Touch touch) {
    if (stroke == null) {
      return;
    }
    if (tool.get() == Tool.SELECT) {
      selection.set(Optional.of(stroke.spanTo(touch)));
    }
    stroke.extend(tool.get(), touch);
    previewing |= stroke.hasChanged();
    if (previewing) {
      handEdits.preview(stroke.result());
    }
  }

  private void release() {
    if (stroke != null && previewing) {
      handEdits.commit(tool.get().undoLabel(), stroke.result());
    }
    stroke = null;
    previewing = false;
  }

  /** The control with the same position in another lane: x2 for x1, and y2 for y1. */
  private int controlFor(Problem problem, List<Integer> lane) {
    int place =
        RunPlots.subplots(problem).stream()
            .mapToInt(one -> one.indexOf(control.get()))
            .max()
            .orElse(0);
    return lane.get(Math.max(0, Math.min(place, lane.size() - 1)));
  }

  /** Forgets the choices that mean nothing for other controls or another grid. */
  private void suitProblem() {
    List<String> names =
        problem()
            .map(problem -> problem.controls().stream().map(Control::name).toList())
            .orElse(List.of());
    Optional<TimeGrid> now = problem().map(Problem::grid);
    boolean sameControls = names.equals(controlNames.get());
    if (!sameControls || !now.equals(grid)) {
      selection.set(Optional.empty());
      grid = now;
    }
    if (!sameControls) {
      frozen.clear();
      control.set(0);
      controlNames.set(names);
    }
  }
}
