package org.pulsewright.design.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.constraints.PulseParameterization;
import org.pulsewright.design.run.Design;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.design.run.Snapshot;
import org.pulsewright.design.run.Stop;
import org.pulsewright.design.run.Verified;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Settings;

/** The books of a run: its history, its exact checks and its limits. */
final class RunState {
  /** After Stop, a check of up to this {@link Effort} is still made, so as to lose no progress. */
  private static final double PATIENCE_SECONDS = 5;

  /** Checks of this effort report their progress. */
  private static final double LONG_CHECK_SECONDS = 1;

  /** The estimate is taken to overstate by this multiple of what it last did. */
  private static final double BIAS_MARGIN = 1.25;

  private final Settings settings;
  private final ExecutionContext user;
  private final ExecutionContext execution;
  private final Consumer<Snapshot> listener;
  private final RunBudget allowance;
  private final ExactVerifier judge;
  private final CheckSchedule pace;
  private final History history;
  private final double earlierSeconds;
  private final Set<String> warnings = new LinkedHashSet<>();
  private volatile boolean insisting;
  private int checkedPercent;
  private int total;
  private int start;
  private @Nullable Pulse latest;
  private double latestEstimate;
  private OptionalDouble latestExact = OptionalDouble.empty();
  private String stage = "";

  /** By how much the estimate overstated the objective at this stage's last check. */
  private double bias;

  RunState(
      Problem problem,
      PulseParameterization waveform,
      InitialGuess origin,
      ExecutionContext user,
      Consumer<Snapshot> listener) {
    this.user = user;
    this.listener = listener;
    settings = problem.settings();
    RunBudget allowed = new RunBudget(settings);
    allowance = allowed;
    execution =
        user.quiet().withCancellation(() -> user.cancelled().getAsBoolean() || allowed.outOfTime());
    judge =
        new ExactVerifier(
            problem,
            waveform,
            user.withCancellation(this::checkCancelled).withProgress(this::checking));
    pace = new CheckSchedule(judge.seconds());
    allowance.reserve(judge.seconds() / user.threads());
    List<HistoryPoint> earlier = origin.history();
    history = new History(earlier);
    total = earlier.isEmpty() ? 0 : earlier.get(earlier.size() - 1).iteration();
    earlierSeconds = earlier.isEmpty() ? 0 : earlier.get(earlier.size() - 1).seconds();
  }

  private boolean checkCancelled() {
    return !insisting && user.cancelled().getAsBoolean();
  }

  /** Any thread of a check may call this, while the search waits. */
  private synchronized void checking(double fraction) {
    int percent = (int) (100 * fraction);
    if (judge.seconds() >= LONG_CHECK_SECONDS && latest != null && percent != checkedPercent) {
      checkedPercent = percent;
      listener.accept(
          new Snapshot(latest, judge.best(), history.view(), OptionalDouble.of(fraction)));
    }
  }

  /** Begins a start, counted from 1. */
  void open(int number) {
    start = number;
    latest = null;
    allowance.open(number);
  }

  /** Notes the pulse that a search sets out from. */
  void guess(String stage, Pulse pulse, double estimate) {
    note(stage, pulse, estimate);
  }

  /** Counts an iteration that ended at this pulse. */
  void iterated(String stage, Pulse pulse, double estimate) {
    total++;
    allowance.count();
    note(stage, pulse, estimate);
  }

  private void note(String newStage, Pulse pulse, double estimate) {
    if (!newStage.equals(stage)) {
      stage = newStage;
      bias = 0;
    }
    latest = pulse;
    latestEstimate = estimate;
    latestExact = OptionalDouble.empty();
    history.add(new HistoryPoint(total, seconds(), start, stage, estimate, latestExact));
    publish(pulse);
  }

  /** The exact objective of the latest pulse, which is kept if it is the best so far. */
  double check() {
    if (latestExact.isEmpty()) {
      Pulse pulse = Objects.requireNonNull(latest);
      double before = seconds();
      double exact = judge.check(pulse);
      allowance.reserve(seconds() - before);
      latestExact = OptionalDouble.of(exact);
      pace.checked();
      bias = latestEstimate - exact;
      history.verifyLast(exact, seconds());
      publish(pulse);
    }
    return latestExact.getAsDouble();
  }

  /**
   * Checks the pulse that a start ended on. A run always ends with a verified pulse, so where there
   * is none yet this check cannot be cancelled.
   */
  void close(Pulse guess) {
    boolean needed = judge.best().isEmpty();
    insisting = needed || judge.seconds() <= PATIENCE_SECONDS;
    try {
      if (latest == null && needed) {
        double exact = judge.check(guess);
        note("guess", guess, exact);
        history.verifyLast(exact, seconds());
      } else if (latest != null) {
        check();
      }
    } catch (CancellationException stopped) {
      warn("The search was stopped before its last pulse was checked; an earlier one is kept.");
    } finally {
      insisting = false;
    }
  }

  /** Why this start must end now, if it must. */
  Optional<Stop> limit() {
    if (goalMet()) {
      return Optional.of(Stop.GOAL);
    }
    return user.cancelled().getAsBoolean() ? Optional.of(Stop.CANCELLED) : allowance.exhausted();
  }

  boolean goalMet() {
    double goal = settings.goal().orElse(Double.POSITIVE_INFINITY);
    return judge.best().filter(best -> best.objective() >= goal).isPresent();
  }

  /** The iterations of this start. */
  int iterations() {
    return allowance.iterations();
  }

  /** Whether an estimate promises the goal, so that an exact check is due. */
  boolean promisesGoal(double estimate) {
    return estimate - BIAS_MARGIN * Math.max(0, bias)
        >= settings.goal().orElse(Double.POSITIVE_INFINITY);
  }

  /** Whether J̃ has parted from the sampled fidelity that it stands for, as of the last check. */
  boolean ranAway() {
    return judge.ranAway();
  }

  void warn(String sentence) {
    warnings.add(sentence);
  }

  /** The terms for gradients: cancelled when the user stops or this start's time is up. */
  ExecutionContext execution() {
    return execution;
  }

  RunBudget allowance() {
    return allowance;
  }

  CheckSchedule pace() {
    return pace;
  }

  ExactVerifier judge() {
    return judge;
  }

  Optional<Pulse> latest() {
    return Optional.ofNullable(latest);
  }

  List<HistoryPoint> history() {
    return history.view();
  }

  Design design(Stop stop) {
    Verified best = judge.best().orElseThrow();
    return new Design(best, total, seconds(), stop, history.view(), List.copyOf(warnings));
  }

  private double seconds() {
    return earlierSeconds + allowance.seconds();
  }

  private void publish(Pulse pulse) {
    listener.accept(new Snapshot(pulse, judge.best(), history.view()));
  }
}
