package org.pulsewright.design.shortest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.constraints.PulseEdits;
import org.pulsewright.design.constraints.PulseParameterization;
import org.pulsewright.design.run.Design;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.design.run.Snapshot;
import org.pulsewright.design.run.Stop;
import org.pulsewright.design.run.Verified;
import org.pulsewright.design.search.Designer;
import org.pulsewright.design.shortest.DurationBracket.Step;
import org.pulsewright.dynamics.cost.FidelityRange;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;

/**
 * Looks for the shortest duration, up to the problem's, at which its goal is met. The time limit
 * holds for the whole search, and the limit on iterations for each duration.
 */
public final class ShortestPulse {
  /** The closing check of a trial takes up to this many times its modelled cost. */
  private static final double CHECK_MARGIN = 3;

  /** The best pulse as a design, with the problem at its duration. */
  public record Result(ProblemSpec spec, Problem problem, Design design, ShortestState state) {}

  private final long began = System.nanoTime();
  private final Problem problem;
  private final Durations durations;
  private final double goal;
  private final FidelityRange range;
  private final ExecutionContext execution;
  private final BiConsumer<ShortestState, Snapshot> listener;
  private final double secondsBefore;
  private ShortestState state;

  /** The run that gave the best pulse, unless that was before a resumption. */
  private Optional<Design> bestDesign = Optional.empty();

  private ShortestPulse(
      ProblemSpec spec,
      Problem problem,
      ShortestState from,
      ExecutionContext execution,
      BiConsumer<ShortestState, Snapshot> listener) {
    this.problem = problem;
    this.listener = listener;
    this.execution = execution;
    durations = new Durations(spec, problem);
    goal = goalOf(problem);
    range = FidelityRange.of(problem);
    state = from;
    secondsBefore = from.history().isEmpty() ? 0 : last(from.history()).seconds();
  }

  /**
   * Runs to the end. Cancellation does not throw: the result holds the shortest pulse so far.
   *
   * @param problem what the spec resolves to, whose time limit may have been shortened
   * @param listener hears of the finished trials and of every iteration of the present one
   */
  public static Result run(
      ProblemSpec spec,
      Problem problem,
      ShortestState from,
      ExecutionContext execution,
      BiConsumer<ShortestState, Snapshot> listener) {
    return new ShortestPulse(spec, problem, from, execution, listener).run();
  }

  /** The goal; an {@link InputException} if there is none. */
  public static double goalOf(Problem problem) {
    return problem
        .settings()
        .goal()
        .orElseThrow(
            () ->
                new InputException(
                    "The shortest pulse is the shortest that meets a goal. Give one, such as --goal"
                        + " 0.999."));
  }

  private Result run() {
    JobSize size = JobSize.of(problem);
    double limit = problem.settings().timeLimit().orElse(Double.POSITIVE_INFINITY);
    double deadline =
        Math.max(limit / 2, limit - CHECK_MARGIN * size.blocks() * size.fidelitySeconds());
    ExecutionContext timed =
        execution.withCancellation(
            () -> execution.cancelled().getAsBoolean() || seconds() > deadline);
    for (Optional<Step> step = next(); step.isPresent(); step = next()) {
      if ((state.best().isPresent() && timed.cancelled().getAsBoolean())
          || !attempt(step.get(), timed)) {
        return result(execution.cancelled().getAsBoolean() ? Stop.CANCELLED : Stop.TIME);
      }
    }
    boolean found = state.bracket().upper().isPresent();
    return result(found ? Stop.GOAL : bestDesign.map(Design::stop).orElse(Stop.CONVERGED));
  }

  private Optional<Step> next() {
    if (range.excludes(goal) && !state.trials().isEmpty()) {
      return Optional.empty();
    }
    // The bracket extrapolates errors that vanish at the speed limit, so they count from the bound.
    double unavoidable = 1 - range.bound();
    List<Trial> trials =
        state.trials().stream()
            .map(
                trial ->
                    new Trial(
                        trial.duration(), trial.fresh(), trial.error() - unavoidable, trial.met()))
            .toList();
    return new DurationBracket(trials).next(durations, goal + unavoidable);
  }

  /** Designs at one duration, and says whether that came to a verdict. */
  private boolean attempt(Step step, ExecutionContext timed) {
    boolean first = state.trials().isEmpty();
    Problem shorter;
    Optional<Pulse> guess;
    try {
      shorter = problemFor(step);
      boolean random = first ? state.latest().isEmpty() : step.fresh();
      guess = random ? Optional.empty() : Optional.of(neighbour(shorter));
      PulseParameterization.of(shorter, InitialGuess.RANDOM);
    } catch (InputException tooShortForRampOrBandwidth) {
      if (first) {
        throw tooShortForRampOrBandwidth;
      }
      List<Trial> trials =
          with(state.trials(), List.of(new Trial(step.duration(), step.fresh(), 1, false)));
      state =
          new ShortestState(trials, state.best(), state.samples(), state.latest(), state.history());
      return true;
    }
    ShortestState before = state;
    double startedAt = secondsBefore + seconds();
    Design design =
        Designer.run(
            shorter,
            guess.map(InitialGuess::from).orElse(InitialGuess.RANDOM),
            timed,
            snapshot -> listener.accept(before, snapshot));
    Verified found = design.best();
    boolean met = design.stop() == Stop.GOAL;
    // Random guesses cannot be resumed, so they count once they have had most of a time limit.
    boolean hadTheirTime =
        step.fresh()
            && !first
            && !execution.cancelled().getAsBoolean()
            && startedAt - secondsBefore < seconds() / 2;
    boolean decided = design.stop() != Stop.CANCELLED || hadTheirTime;
    Trial trial = new Trial(step.duration(), step.fresh(), 1 - found.objective(), met);
    bestDesign = met || first ? Optional.of(design) : bestDesign;
    state =
        new ShortestState(
            with(state.trials(), decided ? List.of(trial) : List.of()),
            met || first ? Optional.of(found) : state.best(),
            met || first ? design.samples() : state.samples(),
            Optional.of(found.pulse()),
            with(state.history(), relabelled(design.history(), step, startedAt)));
    return decided;
  }

  private Problem problemFor(Step step) {
    ProblemSpec spec = durations.at(step.duration()).with(Keys.TIME_LIMIT, "");
    if (!step.fresh()) {
      return spec.with(Keys.STARTS, "1").resolve();
    }
    long seed = problem.settings().seed() ^ ((long) state.trials().size() << 20);
    return spec.with(Keys.SEED, String.valueOf(seed)).resolve();
  }

  /**
   * The best start among the neighbours' pulses. Each is tried with its area kept, which suits a
   * drive, and with its amplitudes kept, which suits a control that holds a resonance.
   */
  private Pulse neighbour(Problem shorter) {
    PulseEdits edits = new PulseEdits(shorter);
    ExecutionContext whole = ExecutionContext.on(execution.threads());
    return Stream.concat(state.best().map(Verified::pulse).stream(), state.latest().stream())
        .flatMap(
            pulse -> {
              Pulse stretched = Durations.stretched(pulse, shorter.grid());
              return Stream.of(edits.withAreasOf(pulse.grid().duration(), stretched), stretched);
            })
        .distinct()
        .map(pulse -> PulseParameterization.playable(shorter, pulse))
        .map(pulse -> Map.entry(pulse, Evaluation.fidelity(shorter.closed(), pulse, whole)))
        .max(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  private List<HistoryPoint> relabelled(List<HistoryPoint> points, Step step, double startedAt) {
    int iterations = state.history().isEmpty() ? 0 : last(state.history()).iteration();
    String prefix = time(step.duration()) + ": ";
    return points.stream()
        .map(
            point ->
                new HistoryPoint(
                    iterations + point.iteration(),
                    startedAt + point.seconds(),
                    state.trials().size() + 1,
                    prefix + point.stage(),
                    point.estimate(),
                    point.exact()))
        .toList();
  }

  private Result result(Stop stop) {
    Verified best = state.best().orElseThrow();
    List<String> warnings = new ArrayList<>();
    DurationBracket bracket = state.bracket();
    if (bracket.upper().isPresent()) {
      bestDesign.ifPresent(design -> warnings.addAll(design.warnings()));
      if (stop != Stop.GOAL) {
        warnings.add(
            "The search for the shortest pulse is not finished. %s meets the goal, and the durations down to %s are still open."
                .formatted(time(bracket.upper().get()), time(bracket.lower())));
      }
    } else if (state.trials().isEmpty()) {
      warnings.add(
          "The search ended before the full duration of %s had met the goal."
              .formatted(time(durations.longest())));
    } else {
      warnings.add(Designer.outOfReach(problem.settings(), range).orElseGet(() -> missed(best)));
    }
    int iterations = state.history().isEmpty() ? 0 : last(state.history()).iteration();
    Design design =
        new Design(
            best,
            iterations,
            secondsBefore + seconds(),
            stop,
            state.history(),
            warnings,
            state.samples());
    ProblemSpec spec = design.recordedIn(durations.at(best.pulse().grid().duration()));
    return new Result(spec, spec.resolve(), design, state);
  }

  private String missed(Verified atLongest) {
    Trial nearest = state.trials().stream().min(Comparator.comparing(Trial::error)).orElseThrow();
    return "Even the full duration of %s misses the goal of %s: the objective is %s. %s"
        .formatted(
            time(durations.longest()),
            Numbers.exact(goal),
            Numbers.rounded(atLongest.objective(), 8),
            nearest.duration() == durations.longest()
                ? "Lengthen the pulse or lower the goal."
                : "The best of the shorter ones, %s, reaches %s. Lower the goal."
                    .formatted(time(nearest.duration()), Numbers.rounded(1 - nearest.error(), 8)));
  }

  private double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }

  private static String time(double duration) {
    return Unit.Kind.TIME.format(duration);
  }

  private static <T> T last(List<T> items) {
    return items.get(items.size() - 1);
  }

  private static <T> List<T> with(List<T> items, List<T> more) {
    return Stream.concat(items.stream(), more.stream()).toList();
  }
}
