package org.pulsewright.design.shortest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pulsewright.model.Unit;

/**
 * The durations that are still to be searched, and which to try next. It depends on the list of
 * trials alone, so a resumed search goes on as if it had not stopped.
 */
public final class DurationBracket {
  /** The search ends when a miss lies within this share below the shortest success, or one step. */
  private static final double TOLERANCE = 0.005;

  /** Until the first miss, each duration is this share of the last. */
  private static final double DESCENT = 0.75;

  /** The share after a better optimum has overturned the misses: its limit is seldom far below. */
  private static final double NEAR_DESCENT = 0.96;

  /**
   * The share while nothing has met the goal, which decoherence may allow in a narrow range only.
   */
  private static final double SCAN = 0.87;

  /** That scan goes on while each error is below this share of the last. */
  private static final double SCAN_GAIN = 0.99;

  private static final int MOST_FRESH_TRIALS = 3;

  /** A duration to try. */
  record Step(double duration, boolean fresh) {}

  private final List<Trial> trials;
  private final Optional<Trial> success;

  /** The misses below that success, longest first. */
  private final List<Trial> misses = new ArrayList<>();

  public DurationBracket(List<Trial> trials) {
    this.trials = trials;
    success = trials.stream().filter(Trial::met).min(Comparator.comparing(Trial::duration));
    for (Trial trial : trials) {
      if (!trial.met()) {
        misses.add(trial);
      } else if (misses.stream().anyMatch(miss -> miss.duration() >= trial.duration())) {
        // The goal is met where it was missed, so the misses so far were of a poorer optimum.
        misses.clear();
      }
    }
    misses.sort(Comparator.comparing(Trial::duration).reversed().thenComparing(Trial::error));
  }

  /** The shortest duration that has met the goal. */
  public Optional<Double> upper() {
    return success.map(Trial::duration);
  }

  /** The longest duration below that which has missed it; 0 for none. */
  public double lower() {
    return success.isEmpty() || misses.isEmpty() ? 0 : misses.get(0).duration();
  }

  /** What is known of shorter pulses, for users. */
  public String describe() {
    if (success.isEmpty()) {
      return "no duration has met the goal";
    }
    return misses.isEmpty()
        ? "no shorter one has missed the goal"
        : Unit.Kind.TIME.format(lower()) + " misses the goal";
  }

  /** Empty once the search is over. */
  Optional<Step> next(Durations durations, double goal) {
    if (trials.isEmpty()) {
      return Optional.of(new Step(durations.longest(), true));
    }
    if (success.isEmpty()) {
      return scan(durations);
    }
    double upper = success.get().duration();
    if (misses.isEmpty()) {
      boolean nearLimit =
          trials.stream().anyMatch(trial -> !trial.met() && trial.duration() == upper);
      return durations
          .between(0, upper, (nearLimit ? NEAR_DESCENT : DESCENT) * upper)
          .map(time -> new Step(time, false));
    }
    return Optional.of(upper)
        .filter(time -> time - lower() > TOLERANCE * time)
        .flatMap(time -> durations.between(lower(), upper, inside(upper, goal)))
        .map(time -> new Step(time, false))
        .or(this::confirm);
  }

  private Optional<Step> scan(Durations durations) {
    Trial last = trials.get(trials.size() - 1);
    boolean promising =
        trials.size() == 1
            ? durations.longerCanBeWorse()
            : last.error() < SCAN_GAIN * trials.get(trials.size() - 2).error();
    return durations
        .between(0, last.duration(), SCAN * last.duration())
        .filter(time -> promising)
        .map(time -> new Step(time, false));
  }

  /**
   * Below a speed limit T* the least error is about c·(T* − T)², so its root is extrapolated from
   * the two longest misses to the goal. The next duration lies just beyond that estimate, on the
   * side where the bracket is still open. Bisection takes over where this makes slow progress.
   */
  private double inside(double upper, double goal) {
    double middle = Math.sqrt(lower() * upper);
    Trial near = misses.get(0);
    Optional<Trial> far = misses.stream().filter(miss -> miss.duration() < lower()).findFirst();
    if (far.isEmpty() || far.get().error() <= near.error() || shrinksSlowly(upper)) {
      return middle;
    }
    double slope =
        (Math.sqrt(far.get().error()) - Math.sqrt(near.error())) / (lower() - far.get().duration());
    double estimate = lower() + (Math.sqrt(near.error()) - Math.sqrt(1 - goal)) / slope;
    if (estimate > upper * (1 + TOLERANCE)) {
      return middle;
    }
    double closing = 1 - 0.9 * TOLERANCE;
    return Math.min(closing * upper, Math.max(lower() / closing, estimate * (1 + 0.4 * TOLERANCE)));
  }

  /** Whether the last three trials have not halved the bracket. */
  private boolean shrinksSlowly(double upper) {
    DurationBracket before = new DurationBracket(trials.subList(0, Math.max(0, trials.size() - 3)));
    return 2 * (upper - lower()) > before.upper().orElse(Double.POSITIVE_INFINITY) - before.lower();
  }

  /**
   * A miss may be a local optimum, so the longest is tried again: from the success beside it if
   * that is newer, and then from random guesses.
   */
  private Optional<Step> confirm() {
    List<Trial> there =
        trials.subList(trials.indexOf(success.orElseThrow()), trials.size()).stream()
            .filter(trial -> trial.duration() == lower())
            .toList();
    // Each time that random guesses have overturned a miss shows that optima abound.
    long overturned = trials.stream().skip(1).filter(trial -> trial.fresh() && trial.met()).count();
    return there.stream().filter(Trial::fresh).count() < Math.min(MOST_FRESH_TRIALS, 1 + overturned)
        ? Optional.of(new Step(lower(), !there.isEmpty()))
        : Optional.empty();
  }
}
