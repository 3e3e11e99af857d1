package org.pulsewright.ui.inspect;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.figures.plots.ErrorPlots;
import org.pulsewright.figures.plots.RunPlots;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.RunResult;
import org.pulsewright.model.Problem;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.study.sweep.Sweep;
import org.pulsewright.study.sweep.SweepFolder;
import org.pulsewright.study.sweep.SweepPlan;
import org.pulsewright.study.sweep.SweepResult;
import org.pulsewright.study.sweep.SweepRun;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;
import org.pulsewright.ui.workspace.FolderContents;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Workspace;

/** Runs, opens and exports sweeps of the problem being edited, and opens their runs. */
final class SweepModel {

  private static final double ROUND_OFF = 1e-9;

  /** What to sweep over. An empty list stands for the problem's own value. */
  record Request(List<Double> durations, List<Integer> orders, int starts) {
    static Request parse(String durations, String orders, String starts) {
      return new Request(
          SweepPlan.parseDurations(durations), parseOrders(orders), parseStarts(starts));
    }

    static List<Integer> parseOrders(String text) {
      return text.isBlank() ? List.of() : SweepPlan.parseOrders(text);
    }

    static int parseStarts(String text) {
      return (int) Numbers.parseWhole(text, 1, SweepPlan.MOST_RUNS);
    }

    SweepPlan plan(ProblemSpec spec) {
      return SweepPlan.of(spec, durations, orders, starts);
    }
  }

  /** A sweep on show, with its resolved problem. */
  record State(SweepResult result, Problem problem, Path folder) {
    /** The error of a finished run: 1 − its objective, or 1 − its nominal fidelity. */
    static double error(SweepRun run, boolean nominal) {
      RunResult end = run.result().orElseThrow();
      return ErrorPlots.onLogAxis(1 - (nominal ? end.fidelity() : end.objective()));
    }

    Plot plot(boolean nominal) {
      Map<Integer, List<RunPlots.SweepPoint>> byOrder = new TreeMap<>();
      for (SweepRun run : result.finished()) {
        byOrder
            .computeIfAbsent(run.point().order(), order -> new ArrayList<>())
            .add(new RunPlots.SweepPoint(run.point().duration(), error(run, nominal)));
      }
      List<Named<List<RunPlots.SweepPoint>>> groups = new ArrayList<>();
      byOrder.forEach(
          (order, points) ->
              groups.add(new Named<>(byOrder.size() > 1 ? "Order " + order : "", order, points)));
      Plot plot = RunPlots.sweep(problem, groups);
      Axis y = Axis.log(nominal ? "1 − fidelity" : "1 − objective", "");
      return Plot.of(plot.title(), plot.x(), y, plot.subplots().get(0).marks())
          .withNote(problem.name() + ": " + tally() + ". Click a point to open it.");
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
  }

  /** Durations around a problem's own that are whole numbers of its step. */
  static String suggestedDurations(TimeGrid grid) {
    Unit unit = Unit.suiting(Unit.Kind.TIME, grid.duration() / 2);
    double stride = stride(grid);
    double first = grid.duration() - (grid.slices() > 1 ? stride : 0);
    return DoubleStream.of(first, grid.duration() + 3 * stride, stride)
        .mapToObj(time -> unit.exact(time).replace(" ", ""))
        .collect(Collectors.joining(":"));
  }

  /** About a third of the duration: a round number, unless that is no multiple of the step. */
  private static double stride(TimeGrid grid) {
    double third = grid.duration() / 3;
    double decade = Math.pow(10, Math.floor(Math.log10(third)));
    return DoubleStream.of(5 * decade, 2 * decade, decade)
        .filter(round -> round <= third)
        .filter(round -> Math.abs(Math.IEEEremainder(round, grid.step())) < ROUND_OFF * round)
        .findFirst()
        .orElse(Math.max(1, grid.slices() / 3) * grid.step());
  }

  ReadOnlyObjectProperty<Optional<State>> stateProperty() {
    return state.getReadOnlyProperty();
  }

  Latest slot() {
    return slot;
  }

  /** Sweeps the problem being edited. A problem has one folder, so finished runs are skipped. */
  void run(Request request, Optional<Path> chosen) {
    ProblemSpec spec = workspace.draft().spec();
    slot.<State>requestStages(
        (execution, publish) -> {
          SweepPlan plan = request.plan(spec);
          finish(plan, chosen.orElseGet(() -> folderFor(spec)), execution, publish);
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

  void open(Path folder) {
    slot.cancel();
    workspace
        .background()
        .once(
            "The sweep could not be opened",
            execution -> {
              SweepResult result = SweepFolder.read(folder);
              return new State(result, result.plan().spec().resolve(), folder);
            },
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
                opened.put(run.folder(), workspace.runs().add(titleOf(run), read));
                read.warnings().forEach(workspace.messages()::warn);
              }
            });
  }

  static String titleOf(SweepRun run) {
    return "%s, order %s, seed %s"
        .formatted(
            Unit.Kind.TIME.format(run.point().duration()), run.point().order(), run.point().seed());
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
    Problem problem = plan.spec().resolve();
    Sweep.run(
        plan,
        folder,
        false,
        execution,
        result -> publish.accept(new State(result, problem, folder)));
  }

  private Path folderFor(ProblemSpec spec) {
    byte[] text = ProblemFile.text(spec).getBytes(StandardCharsets.UTF_8);
    return home.resolve(java.util.UUID.nameUUIDFromBytes(text).toString());
  }
}
