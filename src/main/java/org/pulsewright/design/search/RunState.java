package org.pulsewright.design.search;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.constraints.PulseParameterization;
import org.pulsewright.design.run.Design;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.design.run.Snapshot;
import org.pulsewright.design.run.Stop;
import org.pulsewright.dynamics.cost.FidelityRange;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Settings;
import org.pulsewright.text.Numbers;

/** The history, the exact checks and the remaining budget of a run. */
final class RunState {
  /** A second Stop ends a check once that has run for so long. */
  private static final double AFTER_ABORT_SECONDS = 0.3;

  /** A check is quick below this modelled time, and reports its progress beyond it on the clock. */
  private static final double QUICK_CHECK_SECONDS = 0.2;

  /** Under a time limit, checks that can be left out are made if they take at most this share. */
  private static final double OPTIONAL_CHECK_SHARE = 0.03;

  /** The share of a time limit that a trial of a slow check gets, within these seconds. */
  private static final double TRIAL_SHARE = 0.08;

  private static final double LONGEST_TRIAL = 2;

  /** Choosing the number of samples gets this modelled time, or this share of the search's. */
  private static final double SAMPLE_COUNT_SECONDS = 0.15;

  private static final double SAMPLE_COUNT_SHARE = 0.025;

  /** Under a time limit that is done at this share, so that the closing check's time is known. */
  private static final double SAMPLE_COUNT_AT = 0.82;

  /** The estimate is taken to overstate by this multiple of what it last did. */
  private static final double BIAS_MARGIN = 1.25;

  private final Problem problem;
  private final PulseParameterization parameterization;
  private final ExecutionContext caller;
  private final ExecutionContext execution;
  private final Consumer<Snapshot> listener;
  private final RunBudget budget;
  private final CheckTimer timer;
  private final ExactVerifier verifier;
  private final CheckSchedule schedule;
  private final History history;
  private final double earlierSeconds;
  private final CopyOnWriteArrayList<String> warnings = new CopyOnWriteArrayList<>();
  private volatile boolean closing;
  private boolean counted;
  private int checkedPercent;
  private int iterations;
  private int starts;
  private @Nullable Pulse latest;

  /** By how much the estimate overstated the objective at this stage's last check. */
  private double bias;

  RunState(
      Problem problem, InitialGuess initial, ExecutionContext caller, Consumer<Snapshot> listener) {
    this.problem = problem;
    this.caller = caller;
    this.listener = listener;
    budget = new RunBudget(problem.settings());
    parameterization = PulseParameterization.of(problem, initial);
    execution = caller.quiet().withCancellation(this::searchCancelled);
    timer = new CheckTimer(caller.threads());
    verifier =
        new ExactVerifier(
            problem,
            parameterization,
            caller.withCancellation(this::checkCancelled).withProgress(this::checking));
    schedule = new CheckSchedule(verifier);
    List<HistoryPoint> earlier = initial.history();
    history = new History(earlier);
    iterations = earlier.isEmpty() ? 0 : history.last().iteration();
    earlierSeconds = earlier.isEmpty() ? 0 : history.last().seconds();
    reserveCheck();
  }

  /**
   * The first value of {@code auto} is quicker than any check, and gives the run a pulse to show.
   */
  private boolean searchCancelled() {
    return caller.cancelled().getAsBoolean()
        || (budget.outOfTime()
            && (latest != null || problem.settings().method() != Settings.Method.AUTO));
  }

  private boolean checkCancelled() {
    return timer.trialIsOver()
        || (closing
            ? caller.aborted().getAsBoolean() && timer.seconds() > AFTER_ABORT_SECONDS
            : caller.cancelled().getAsBoolean());
  }

  /** Any thread of a check may call this, while the search waits. */
  private synchronized void checking(double fraction) {
    timer.progress(fraction);
    int percent = (int) (100 * fraction);
    if (timer.seconds() > QUICK_CHECK_SECONDS && latest != null && percent > checkedPercent) {
      checkedPercent = percent;
      publish(latest, OptionalDouble.of(fraction));
    }
  }

  /** Begins one of the starts that the settings ask for, counted from 1. */
  void open(int number) {
    latest = null;
    counted = false;
    budget.open(number);
  }

  /** Counts an iteration that ended at this pulse. */
  void iterated(int start, String stage, Pulse pulse, double estimate) {
    iterations++;
    budget.count();
    moveTo(start, stage, pulse, estimate);
    if (!counted && Double.isFinite(budget.timeLimit()) && budget.used() > SAMPLE_COUNT_AT) {
      counted = true;
      addSamples();
    }
  }

  /** Notes the pulse that a start sets out from, or goes on from. */
  void moveTo(int start, String stage, Pulse pulse, double estimate) {
    if (latest == null
        || history.last().start() != start
        || !history.last().stage().equals(stage)) {
      bias = 0;
    }
    starts = Math.max(starts, start);
    latest = pulse;
    history.add(
        new HistoryPoint(iterations, seconds(), start, stage, estimate, OptionalDouble.empty()));
    publish(pulse, OptionalDouble.empty());
  }

  /** Checks a given pulse, so that the result cannot be worse, where the time allows. */
  void checkGuess(boolean fresh) {
    if (!fresh && affordsOptionalCheck()) {
      check();
    }
    timeCheck();
  }

  /** Under a time limit, times the beginning of a slow check, and warns if it cannot fit. */
  void timeCheck() {
    if (!affordsOptionalCheck() && verifier.best().isEmpty()) {
      double share = Math.min(LONGEST_TRIAL, TRIAL_SHARE * budget.timeLimit());
      try {
        check(Math.max(QUICK_CHECK_SECONDS, share));
      } catch (CancellationException cutShort) {
        timer.cutShort(verifier.seconds());
        reserveCheck();
      }
      if (!budget.checkFits() && budget.reserved() > 1) {
        warn(
            ("The closing exact check alone may take %s s, which overruns the time limit."
                    + " Stopping twice skips the check, and keeps the pulse as a checkpoint.")
                .formatted(Numbers.rounded(budget.reserved(), 2)));
        publish(Objects.requireNonNull(latest), OptionalDouble.empty());
      }
    }
  }

  /** Checks the latest pulse if that takes little beside some modelled time. */
  void checkIfQuick(double seconds) {
    if (verifier.seconds() < Math.max(QUICK_CHECK_SECONDS, seconds / 5) && affordsOptionalCheck()) {
      check();
    }
  }

  boolean routineCheckDue() {
    return schedule.routineCheckDue() && affordsOptionalCheck();
  }

  private boolean affordsOptionalCheck() {
    return timer.predict(verifier.seconds()) <= OPTIONAL_CHECK_SHARE * budget.timeLimit();
  }

  /** The exact objective of the latest pulse, which is kept if it is the best so far. */
  double check() {
    if (history.last().exact().isEmpty()) {
      check(Double.POSITIVE_INFINITY);
      // A goal must not be met by too few samples.
      if (goalMet() && addSamples()) {
        check(Double.POSITIVE_INFINITY);
      }
    }
    return history.last().exact().orElseThrow();
  }

  private void check(double trialSeconds) {
    Pulse pulse = Objects.requireNonNull(latest);
    checkedPercent = -1;
    timer.begin(trialSeconds);
    try {
      history.verifyLast(verifier.check(pulse), seconds());
      timer.finished(verifier.seconds());
    } finally {
      timer.end();
    }
    reserveCheck();
    schedule.checked();
    bias = history.last().estimate() - verifier.lastAttained();
    publish(pulse, OptionalDouble.empty());
  }

  /** Gives the reported objective as many samples as the latest pulse needs, if it lacks some. */
  private boolean addSamples() {
    if (!verifier.choosesSamples() || caller.cancelled().getAsBoolean()) {
      return false;
    }
    checkedPercent = Integer.MAX_VALUE;
    double seconds = Math.max(SAMPLE_COUNT_SECONDS, SAMPLE_COUNT_SHARE * schedule.totalSeconds());
    boolean added = verifier.addSamplesFor(Objects.requireNonNull(latest), seconds);
    reserveCheck();
    return added;
  }

  private void reserveCheck() {
    budget.reserve(timer.predict(verifier.seconds()));
  }

  /**
   * Checks the pulse that a start ended on, also after Stop.
   *
   * @throws CancellationException where a second Stop ends the check
   */
  void close(int start, Pulse guess) {
    closing = true;
    try {
      if (latest == null && verifier.best().isEmpty()) {
        timer.begin(Double.POSITIVE_INFINITY);
        double exact = verifier.check(guess);
        moveTo(start, "guess", guess, exact);
        history.verifyLast(exact, seconds());
      } else if (latest != null && !goalMet()) {
        boolean added = !counted && addSamples();
        if (added || history.last().exact().isEmpty()) {
          check(Double.POSITIVE_INFINITY);
        }
      }
    } catch (CancellationException stopped) {
      publish(latest == null ? guess : latest, OptionalDouble.of(0));
      throw stopped;
    } finally {
      closing = false;
    }
  }

  /** Why this start must end now, if it must. */
  Optional<Stop> limit() {
    if (goalMet()) {
      return verifier.reached();
    }
    return caller.cancelled().getAsBoolean() ? Optional.of(Stop.CANCELLED) : budget.exhausted();
  }

  /** The bound of a mixed start stands in for a goal that is missing or out of reach. */
  boolean goalMet() {
    return verifier.reached().isPresent();
  }

  boolean hasGoalInReach() {
    return problem.settings().goal().stream().anyMatch(goal -> !range().excludes(goal));
  }

  /** Whether an estimate promises the goal, so that an exact check is due. */
  boolean promisesGoal(double estimate) {
    return estimate - BIAS_MARGIN * Math.max(0, bias) >= verifier.enough();
  }

  void warn(String sentence) {
    warnings.addIfAbsent(sentence);
  }

  Problem problem() {
    return problem;
  }

  PulseParameterization parameterization() {
    return parameterization;
  }

  /** For gradients: cancelled when the user stops or this start's time is up. */
  ExecutionContext execution() {
    return execution;
  }

  RunBudget budget() {
    return budget;
  }

  CheckSchedule schedule() {
    return schedule;
  }

  /** The search measures errors from the bound of this range. */
  FidelityRange range() {
    return verifier.range();
  }

  ExactVerifier verifier() {
    return verifier;
  }

  /** How many starts have begun. */
  int starts() {
    return starts;
  }

  Optional<Pulse> latest() {
    return Optional.ofNullable(latest);
  }

  List<HistoryPoint> history() {
    return history.view();
  }

  Design design(Stop stop) {
    return new Design(
        verifier.best().orElseThrow(),
        iterations,
        seconds(),
        stop,
        history.view(),
        warnings,
        verifier.chosenSamples());
  }

  private double seconds() {
    return earlierSeconds + budget.seconds();
  }

  private void publish(Pulse pulse, OptionalDouble checking) {
    if (!history.view().isEmpty()) {
      listener.accept(new Snapshot(pulse, verifier.best(), history.view(), checking, warnings));
    }
  }
}
