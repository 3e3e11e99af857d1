package org.pulsewright.ui.dynamics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.pulsewright.analysis.trajectory.GateComparison;
import org.pulsewright.analysis.trajectory.TermSizes;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.figures.plots.DynamicsPlots;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Shown;
import org.pulsewright.ui.workspace.Workspace;

/** Keeps the dynamics of the runs on show up to date, computing only what its page needs. */
public final class DynamicsModel {
  /** Compared runs get spheres of their own while that makes no more than this many. */
  private static final int MOST_COMPARED_SPHERES = 6;

  /** Above this dimension the fan takes long enough to show the nominal path before it. */
  private static final int LARGEST_AT_ONCE = 16;

  /** A gate on more kets has more entries than a panel has room for. */
  static final int MOST_GATE_KETS = 64;

  private final Workspace workspace;
  private final Latest motionSlot;
  private final Latest termSlot;
  private final Latest gateSlot;
  private final BooleanProperty active = new SimpleBooleanProperty();
  private final BooleanProperty roomy = new SimpleBooleanProperty();
  private final ReadOnlyObjectWrapper<List<Page>> pages =
      new ReadOnlyObjectWrapper<>(List.of(Page.SPHERES));
  private final ReadOnlyObjectWrapper<Page> page = new ReadOnlyObjectWrapper<>(Page.SPHERES);
  private final ReadOnlyStringWrapper input = new ReadOnlyStringWrapper("");
  private final ReadOnlyObjectWrapper<List<Motion>> motions =
      new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyObjectWrapper<Optional<Plot>> terms =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyObjectWrapper<Optional<GateComparison>> gate =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final Map<Latest, Question> asked = new HashMap<>();
  private Page wanted = Page.ALL;
  private Optional<Run> detailsAreFor = Optional.empty();
  private List<Object> inputIsFor = List.of();

  /** Everything that a result depends on. */
  private record Question(Shown shown, List<Shown> runs, String input, List<Double> error) {
    /** The clicked error, for runs that have the uncertainties of the one on show. */
    double[] point(Problem problem) {
      boolean applies =
          !error.isEmpty() && problem.uncertainties().equals(shown.problem().uncertainties());
      return applies
          ? error.stream().mapToDouble(Double::doubleValue).toArray()
          : new double[problem.uncertainties().size()];
    }

    Matrix ket(Shown run) {
      return GateComparison.isGate(shown.problem().target())
              && GateComparison.isGate(run.problem().target())
          ? InputStates.kets(shown.problem(), input)
          : InputStates.kets(run.problem(), InputStates.standard(run.problem()));
    }

    Question alone() {
      return new Question(shown, List.of(shown), input, error);
    }
  }

  public DynamicsModel(Workspace workspace) {
    this.workspace = workspace;
    motionSlot = workspace.background().latest();
    termSlot = workspace.background().latest();
    gateSlot = workspace.background().latest();
    workspace.runs().revisionProperty().subscribe((before, now) -> refresh());
    workspace.errorPointProperty().subscribe((before, now) -> refresh());
    active.subscribe((before, now) -> refresh());
    roomy.subscribe((before, now) -> refresh());
  }

  /** Nothing is computed while this is false. */
  public BooleanProperty activeProperty() {
    return active;
  }

  /** The page on show: the one asked for, where there is room and something to show on it. */
  public ReadOnlyObjectProperty<Page> pageProperty() {
    return page.getReadOnlyProperty();
  }

  public void show(Page chosen) {
    wanted = chosen;
    refresh();
  }

  /** Whether the panel is large enough for all pages at once. */
  BooleanProperty roomyProperty() {
    return roomy;
  }

  /** The pages that the run on show has, with the overview where there is room for it. */
  ReadOnlyObjectProperty<List<Page>> pagesProperty() {
    return pages.getReadOnlyProperty();
  }

  /** The state that is sent through a gate. */
  public ReadOnlyStringProperty inputProperty() {
    return input.getReadOnlyProperty();
  }

  /**
   * Chooses the state to send through a gate.
   *
   * @throws InputException where the text is no state of the run on show
   */
  public void setInput(String text) {
    shown().ifPresent(run -> InputStates.kets(run.problem(), text.strip()));
    input.set(text.strip());
    refresh();
  }

  /** The run on show and those compared with it, as far as there is room for their spheres. */
  public ReadOnlyObjectProperty<List<Motion>> motionsProperty() {
    return motions.getReadOnlyProperty();
  }

  public ReadOnlyObjectProperty<Optional<Plot>> termsProperty() {
    return terms.getReadOnlyProperty();
  }

  public ReadOnlyObjectProperty<Optional<GateComparison>> gateProperty() {
    return gate.getReadOnlyProperty();
  }

  Page firstPage() {
    return shown().map(run -> Page.first(run.problem())).orElse(Page.SPHERES);
  }

  Optional<Shown> shown() {
    return workspace.runs().shownProperty().get();
  }

  /** The motion of the run on show. */
  Optional<Motion> motion() {
    return motions.get().stream()
        .filter(motion -> workspace.runs().selected().equals(Optional.of(motion.run().run())))
        .findFirst();
  }

  /**
   * The latest time at which a run on show is judged, in ns; 0 until the selected run's motion is
   * ready.
   */
  double duration() {
    if (motion().isEmpty()) {
      return 0;
    }
    return motions.get().stream()
        .mapToDouble(motion -> motion.run().problem().endTime())
        .max()
        .orElse(0);
  }

  Latest motionSlot() {
    return motionSlot;
  }

  Latest termSlot() {
    return termSlot;
  }

  Latest gateSlot() {
    return gateSlot;
  }

  /** The clicked error in words, or "" where there is none. */
  String errorText() {
    List<Double> error = workspace.errorPointProperty().get();
    List<Uncertainty> uncertainties =
        shown().map(run -> run.problem().uncertainties()).orElse(List.of());
    return IntStream.range(0, Math.min(error.size(), uncertainties.size()))
        .filter(j -> error.get(j) != 0)
        .mapToObj(j -> describe(uncertainties.get(j), error.get(j)))
        .collect(Collectors.joining(", "));
  }

  private static String describe(Uncertainty uncertainty, double value) {
    return uncertainty.name() + " " + DisplayUnits.of(uncertainty).format(value, 3);
  }

  private void refresh() {
    Optional<Shown> shown = shown();
    shown.ifPresent(run -> suitInput(run.problem()));
    List<Page> possible =
        Stream.of(Page.values())
            .filter(one -> one != Page.ALL || roomy.get())
            .filter(
                one ->
                    shown
                        .map(run -> one.suits(run.problem()))
                        .orElse(one.compareTo(Page.LEVELS) < 0))
            .toList();
    if (!possible.equals(pages.get())) {
      pages.set(possible);
    }
    page.set(possible.contains(wanted) ? wanted : firstPage());
    List<Shown> runs = shown.map(this::alongside).orElse(List.of());
    forgetOthers(shown.map(Shown::run), runs.stream().map(Shown::run).toList());
    if (shown.isEmpty() || !active.get()) {
      List.of(motionSlot, termSlot, gateSlot).forEach(Latest::cancel);
      asked.clear();
      return;
    }
    List<Motion> known = motions.get();
    Question question =
        new Question(shown.get(), runs, input.get(), workspace.errorPointProperty().get());
    ask(
        motionSlot,
        question,
        (execution, publish) -> move(question, known, execution, publish),
        motions);
    if (page.get().includes(Page.TERMS)) {
      ask(
          termSlot,
          question.alone(),
          (execution, publish) -> publish.accept(terms(question, execution)),
          terms);
    }
    if (page.get().includes(Page.GATE)) {
      ask(
          gateSlot,
          question.alone(),
          (execution, publish) -> publish.accept(gate(question, execution)),
          gate);
    }
  }

  /** Drops the results of runs that are no longer shown. */
  private void forgetOthers(Optional<Run> selected, List<Run> wantedRuns) {
    List<Motion> kept =
        motions.get().stream().filter(motion -> wantedRuns.contains(motion.run().run())).toList();
    if (kept.size() < motions.get().size()) {
      motions.set(kept);
    }
    if (!selected.equals(detailsAreFor)) {
      detailsAreFor = selected;
      List.of(termSlot, gateSlot).forEach(Latest::cancel);
      asked.keySet().removeAll(List.of(termSlot, gateSlot));
      terms.set(Optional.empty());
      gate.set(Optional.empty());
    }
  }

  private <T> void ask(
      Latest slot, Question question, Latest.StagedJob<T> job, ObjectProperty<T> result) {
    Question before = asked.put(slot, question);
    if (question.equals(before)) {
      return;
    }
    if (before == null
        || !question.shown().changing()
        || !before.shown().run().equals(question.shown().run())) {
      slot.cancel();
    }
    slot.followStages(job, result::set);
  }

  /** Keeps the user's choice for as long as the sites and the target stay the same. */
  private void suitInput(Problem problem) {
    List<Object> key = List.of(problem.sites(), problem.target());
    if (!key.equals(inputIsFor)) {
      inputIsFor = key;
      input.set(InputStates.standard(problem));
    }
  }

  private List<Shown> alongside(Shown shown) {
    Sites sites = shown.problem().sites();
    List<Shown> alike =
        workspace.runs().comparedProperty().get().stream()
            .filter(run -> run.problem().sites().equals(sites))
            .toList();
    boolean fits = alike.contains(shown) && alike.size() * sites.count() <= MOST_COMPARED_SPHERES;
    return fits ? alike : List.of(shown);
  }

  /** Reuses the known motions of runs that have not changed. */
  private static void move(
      Question question,
      List<Motion> known,
      ExecutionContext execution,
      Consumer<List<Motion>> publish) {
    List<Motion> paths = new ArrayList<>();
    for (Shown run : question.runs()) {
      Matrix ket = question.ket(run);
      double[] point = question.point(run.problem());
      paths.add(
          known.stream()
              .filter(motion -> motion.answers(run, ket, point))
              .findFirst()
              .orElseGet(() -> Motion.of(run, ket, point, execution.part(0, 0.5))));
    }
    Shown shown = question.shown();
    if (shown.problem().sites().dimension() > LARGEST_AT_ONCE && !shown.changing()) {
      publish.accept(List.copyOf(paths));
    }
    publish.accept(paths.stream().map(motion -> motion.withFan(execution.part(0.5, 1))).toList());
  }

  private static Optional<Plot> terms(Question question, ExecutionContext execution) {
    Shown run = question.shown();
    Problem problem = run.problem();
    return TermSizes.of(problem, run.pulse(), question.ket(run), question.point(problem), execution)
        .map(sizes -> DynamicsPlots.terms(problem, sizes));
  }

  private static Optional<GateComparison> gate(Question question, ExecutionContext execution) {
    Problem problem = question.shown().problem();
    return problem.target().kets() > MOST_GATE_KETS
        ? Optional.empty()
        : GateComparison.of(problem, question.shown().pulse(), question.point(problem), execution);
  }
}
