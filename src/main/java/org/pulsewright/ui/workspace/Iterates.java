package org.pulsewright.ui.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.Snapshot;
import org.pulsewright.model.Pulse;

/**
 * Some of the pulses that a search passed through, kept so that their errors can be plotted without
 * slowing the search. Any thread may use it.
 */
public final class Iterates {
  private static final int MOST = 200;

  /** A pulse is kept once the iteration count has grown by this share. */
  private static final double SPACING = 0.06;

  /** A pulse and its place in the history. */
  public record Iterate(HistoryPoint at, Pulse pulse) {}

  private List<Iterate> kept = new ArrayList<>();

  /** Also keeps a pulse whose start is new, or whose estimated error has halved or doubled. */
  synchronized void offer(Snapshot snapshot) {
    HistoryPoint now = snapshot.latest();
    HistoryPoint last = kept.isEmpty() ? null : kept.get(kept.size() - 1).at();
    if (last == null
        || now.start() != last.start()
        || now.iteration() > (1 + SPACING) * last.iteration()
        || Math.abs(Math.log((1 - now.estimate()) / (1 - last.estimate()))) > Math.log(2)) {
      kept.add(new Iterate(now, snapshot.pulse()));
    }
    if (kept.size() > MOST) {
      kept = new ArrayList<>(evenly(kept, MOST / 2));
    }
  }

  public synchronized boolean isEmpty() {
    return kept.isEmpty();
  }

  /** Hands over those kept so far, and forgets them. */
  public synchronized List<Iterate> take() {
    List<Iterate> taken = kept;
    kept = new ArrayList<>();
    return taken;
  }

  /** At most {@code count} of some iterates, the first and the last among them. */
  public static List<Iterate> evenly(List<Iterate> all, int count) {
    return count >= all.size()
        ? all
        : IntStream.range(0, count)
            .mapToObj(i -> all.get(i * (all.size() - 1) / Math.max(1, count - 1)))
            .toList();
  }
}
