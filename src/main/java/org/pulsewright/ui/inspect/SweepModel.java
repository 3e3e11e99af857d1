package org.pulsewright.ui.inspect;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.study.sweep.SuggestedValues;
import org.pulsewright.study.sweep.Sweep;
import org.pulsewright.study.sweep.SweepAxis;
import org.pulsewright.study.sweep.SweepError;
import org.pulsewright.study.sweep.SweepFolder;
import org.pulsewright.study.sweep.SweepPlan;
import org.pulsewright.study.sweep.SweepPlot;
import org.pulsewright.study.sweep.SweepResult;
import org.pulsewright.study.sweep.SweepRun;
import org.pulsewright.study.sweep.SweepValues;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;
import org.pulsewright.ui.workspace.FolderContents;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Workspace;

/** Runs, opens and exports sweeps of the problem being edited, and opens their runs. */
final class SweepModel {

  /**
   * What to sweep over.
   *
   * @param values the text of the values of each parameter, or of the duration T. A blank one
   *     stands for those that would be suggested
   * @param orders empty for the problem's own
   */
  record Request(Map<String, String> values, List<Integer> orders, int starts) {
    static List<Integer> parseOrders(String text) {
      return text.isBlank() ? List.of() : SweepValues.orders(text);
    }

    static int parseStarts(String text) {
      return (int) Numbers.parseWhole(text, 1, SweepPlan.MOST_RUNS);
    }

    SweepPlan plan(ProblemSpec spec) {
      Map<String, List<String>> varied = new LinkedHashMap<>();
      List<Double> durations = new ArrayList<>();
      values.forEach(
          (name, typed) -> {
            String text = typed.isBlank() ? suggestion(spec, name) : typed;
            if (name.equals(Formula.DURATION)) {
              durations.addAll(SweepValues.durations(text));
            } else {
              varied.put(name, SweepValues.ofParameter(spec, name, text));
            }
          });
      return SweepPlan.of(spec, varied, durations, orders, starts);
    }
  }

  /**
   * A sweep on show.
   *
   * @param spanned the axes that it spans
   * @param choices the axes and pairs of axes that it can be drawn against
   */
  record State(
      SweepResult result, Path folder, List<SweepAxis> spanned, List<List<SweepAxis>> choices) {
    static State of(SweepResult result, Path folder) {
      List<SweepAxis> spanned = SweepAxis.spanning(result.plan());
      List<SweepAxis> all = new ArrayList<>(spanned);
      SweepAxis duration = SweepAxis.of(result.plan(), Formula.DURATION);
      if (duration.varies() && !all.contains(duration)) {
        all.add(duration);
      }
      List<List<SweepAxis>> choices = new ArrayList<>();
      for (int i = 0; i < spanned.size(); i++) {
        for (SweepAxis second : spanned.subList(i + 1, spanned.size())) {
          choices.add(List.of(spanned.get(i), second));
        }
      }
      choices.removeIf(pair -> !SweepPlot.isGrid(pair));
      all.forEach(axis -> choices.add(List.of(axis)));
      return new State(result, folder, spanned, List.copyOf(choices));
    }

    State with(SweepResult newer) {
      return new State(newer, folder, spanned, choices);
    }

    /** The choice of these names, or else the first. */
    List<SweepAxis> axes(List<String> names) {
      return choices.stream()
          .filter(axes -> axes.stream().map(SweepAxis::name).toList().equals(names))
          .findFirst()
          .orElse(choices.get(0));
    }

    /**
     * Unless it is nominal, the error is the mean one where a parameter is varied, else 1 −
     * objective.
     */
    SweepPlot plot(List<String> against, boolean nominal) {
      return nominal || result.plan().varied().isEmpty()
          ? SweepPlot.of(
              result, spanned, axes(against), nominal ? SweepError.NOMINAL : SweepError.OBJECTIVE)
          : SweepPlot.ofMeanError(result, spanned, axes(against));
    }

    String tally() {
      return result.finished().size() + " of " + Spelling.count(result.runs().size(), "run");
    }
  }

  private final Workspace workspace;
  private final Path home;
  private final Latest slot;
  private final ReadOnlyObjectWrapper<Optional<State>> state =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final Map<Path, Run> opened = new HashMap<>();

  /** A sweep that is given no folder gets one under {@code home}. */
  SweepModel(Workspace workspace, Path home) {
    this.workspace = workspace;
    this.home = home;
    slot =
        workspace
            .background()
            .search()
            .onFailure(cause -> workspace.messages().error("The sweep failed", cause));
    workspace.onSwitch(this::close);
  }

  /** Values around the problem's own, of a parameter or of the duration T. This computes. */
  static String suggestion(ProblemSpec spec, String name) {
    TimeGrid grid = spec.resolve().grid();
    return name.equals(Formula.DURATION)
        ? SuggestedValues.durations(spec, grid)
        : SuggestedValues.ofParameter(spec, name);
  }

  ReadOnlyObjectProperty<Optional<State>> stateProperty() {
    return state.getReadOnlyProperty();
  }

  Latest slot() {
    return slot;
  }

  /**
   * Sweeps the problem being edited. The same sweep has one folder, so finished runs are skipped.
   */
  void run(Request request, Optional<Path> chosen) {
    ProblemSpec spec = workspace.draft().spec();
    SweepValues.unusedWarning(workspace.draft().outline().formulas(), request.values().keySet())
        .ifPresent(workspace.messages()::warn);
    slot.<State>requestStages(
        (execution, publish) -> {
          SweepPlan plan = request.plan(spec);
          finish(plan, chosen.orElseGet(() -> folderFor(plan)), execution, publish);
        },
        this::show);
  }

  /** Makes the runs that the sweep on show still lacks. */
  void resume() {
    state
        .get()
        .ifPresent(
            now ->
                slot.<State>requestStages(
                    (execution, publish) ->
                        finish(now.result().plan(), now.folder(), execution, publish),
                    this::show));
  }

  void stop() {
    slot.cancel();
  }

  private void close() {
    if (slot.busyProperty().get()) {
      state
          .get()
          .ifPresent(
              now ->
                  workspace
                      .messages()
                      .warn("The sweep was stopped. To finish it, open " + now.folder()));
    }
    stop();
    state.set(Optional.empty());
  }

  void open(Path folder) {
    slot.cancel();
    workspace
        .background()
        .once(
            "The sweep could not be opened",
            execution -> State.of(SweepFolder.read(folder), folder),
            this::show);
  }

  void exportForCluster(Request request, Path folder) {
    ProblemSpec spec = workspace.draft().spec();
    workspace
        .background()
        .once(
            "The sweep could not be exported",
            execution -> {
              SweepPlan plan = request.plan(spec);
              SweepFolder.exportForCluster(plan, folder);
              return plan.points().size();
            },
            runs ->
                workspace
                    .messages()
                    .warn(
                        "%s is ready for %s. Copy it to the cluster and run: sh %s --partition NAME"
                            .formatted(
                                folder, Spelling.count(runs, "run"), SweepFolder.SUBMIT_SCRIPT)));
  }

  /** Adds a run of the sweep to the list, or selects it if it is there. */
  void openRun(SweepRun run) {
    if (select(run)) {
      return;
    }
    workspace
        .background()
        .once(
            "The run could not be opened",
            execution -> FolderContents.read(run.folder()),
            read -> {
              if (!select(run)) {
                opened.put(run.folder(), workspace.runs().add(run.point().title(), read));
                read.warnings().forEach(workspace.messages()::warn);
              }
            });
  }

  private boolean select(SweepRun run) {
    opened.values().retainAll(workspace.runs().all());
    Optional<Run> known = Optional.ofNullable(opened.get(run.folder()));
    known.ifPresent(workspace.runs()::select);
    return known.isPresent();
  }

  private void show(State now) {
    state.set(Optional.of(now));
  }

  private static void finish(
      SweepPlan plan, Path folder, ExecutionContext execution, Consumer<State> publish) {
    State begun = State.of(new SweepResult(plan, List.of()), folder);
    Sweep.run(plan, folder, false, execution, result -> publish.accept(begun.with(result)));
  }

  /** One for each problem and set of varied parameters. */
  private Path folderFor(SweepPlan plan) {
    String text = ProblemFile.text(plan.spec()) + String.join(",", new TreeSet<>(plan.varied()));
    return home.resolve(UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString());
  }
}
