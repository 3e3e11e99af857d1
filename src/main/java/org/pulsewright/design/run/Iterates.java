package org.pulsewright.design.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.analysis.budget.ErrorBudget;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;

/**
 * Some of the pulses that a search passed through, kept so that their errors can be estimated
 * afterwards, which does not slow the search. Any thread may use it.
 */
public final class Iterates {
  /** The order of a history. */
  public static final Comparator<HistoryPoint> IN_ORDER =
      Comparator.comparingInt(HistoryPoint::iteration).thenComparingInt(HistoryPoint::start);

  private static final int MOST = 128;

  /** A pulse is kept once the iteration count has grown by this share. */
  private static final double SPACING = 0.06;

  /** A pulse and its place in the history. */
  public record Iterate(HistoryPoint at, Pulse pulse) {}

  private List<Iterate> kept = new ArrayList<>();
  private List<Iterate> handedOver = List.of();

  public synchronized void addAll(List<Iterate> earlier) {
    kept.addAll(earlier);
  }

  /** Also keeps a pulse whose start is new, or whose estimated error has halved or doubled. */
  public synchronized void offer(Snapshot snapshot) {
    HistoryPoint now = snapshot.latest();
    // The last entry is always the newest pulse, and stays only if it is far from the one before.
    int size = kept.size();
    if (size >= 2 && !isFar(kept.get(size - 2).at(), kept.get(size - 1).at())) {
      kept.remove(size - 1);
    }
    kept.add(new Iterate(now, snapshot.pulse()));
    if (kept.size() > MOST) {
      kept = new ArrayList<>(evenly(kept, MOST / 2));
    }
  }

  public synchronized boolean isEmpty() {
    return kept.isEmpty();
  }

  /** Hands over those that were kept since the last call. */
  public synchronized List<Iterate> take() {
    List<Iterate> taken = kept;
    handedOver = evenly(all(), MOST / 2);
    kept = new ArrayList<>();
    return taken;
  }

  /** Those to save with the run, whether they were handed over or not. */
  public synchronized List<Iterate> all() {
    return Stream.concat(handedOver.stream(), kept.stream()).toList();
  }

  public synchronized void clear() {
    kept = new ArrayList<>();
    handedOver = List.of();
  }

  /** At most {@code count} of some iterates, the first and the last among them. */
  public static List<Iterate> evenly(List<Iterate> all, int count) {
    return count >= all.size()
        ? all
        : IntStream.range(0, count)
            .mapToObj(i -> all.get(i * (all.size() - 1) / Math.max(1, count - 1)))
            .toList();
  }

  /**
   * The points of some iterates, with estimated errors, as many as fit into some seconds. The ends
   * come first and then the middles of the gaps, so that any number make a curve.
   */
  public static List<HistoryPoint> estimate(
      List<Iterate> iterates, Problem problem, double seconds, ExecutionContext execution) {
    long end = System.nanoTime() + Math.round(seconds * 1e9);
    ExecutionContext timed =
        execution.withCancellation(
            () -> execution.cancelled().getAsBoolean() || System.nanoTime() > end);
    List<HistoryPoint> points = new ArrayList<>();
    try {
      for (int index : coarseToFine(iterates.size())) {
        timed.checkCancelled();
        Iterate one = iterates.get(index);
        points.add(withErrors(one.at(), ErrorBudget.estimate(problem, one.pulse(), timed)));
      }
    } catch (CancellationException outOfTime) {
      execution.checkCancelled();
    }
    return points;
  }

  public static HistoryPoint withErrors(HistoryPoint at, ErrorBudget estimate) {
    return at.withErrors(Optional.of(new PulseErrors(estimate.nominal(), estimate.total())));
  }

  /** A history with the errors of some of its points. A check may have changed those since. */
  public static List<HistoryPoint> merged(
      List<HistoryPoint> history, Collection<HistoryPoint> estimated) {
    Map<HistoryPoint, Optional<PulseErrors>> errors = new TreeMap<>(IN_ORDER);
    estimated.forEach(point -> errors.put(point, point.errors()));
    List<HistoryPoint> merged = new ArrayList<>(history);
    // From the end, since a continued run begins at the iteration where it had ended.
    for (int i = merged.size() - 1; i >= 0; i--) {
      Optional<PulseErrors> known = errors.remove(merged.get(i));
      if (known != null) {
        merged.set(i, merged.get(i).withErrors(known));
      }
    }
    return merged;
  }

  private static boolean isFar(HistoryPoint before, HistoryPoint now) {
    return now.start() != before.start()
        || now.iteration() > (1 + SPACING) * before.iteration()
        || Math.abs(Math.log((1 - now.estimate()) / (1 - before.estimate()))) > Math.log(2);
  }

  /**
   * 0 … count − 1: the ends, and then by the highest power of two that divides the distance to the
   * last.
   */
  private static List<Integer> coarseToFine(int count) {
    Comparator<Integer> coarseness =
        Comparator.comparingInt(i -> Integer.numberOfTrailingZeros(i == 0 ? 0 : count - 1 - i));
    return IntStream.range(0, count).boxed().sorted(coarseness.reversed()).toList();
  }
}
