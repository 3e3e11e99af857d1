package org.pulsewright.design;

import java.util.Optional;
import org.pulsewright.model.Pulse;
import org.pulsewright.numerics.Work;

/** The books of a run: its history, its exact checks, its best pulse and its limits. */
final class Ledger {
  /** Opens the books of the next start, before any iteration. */
  void guess(String stage, Pulse pulse, double estimate) {
    throw new UnsupportedOperationException();
  }

  /** Counts an iteration that ended at this pulse. */
  void iterated(String stage, Pulse pulse, double estimate) {
    throw new UnsupportedOperationException();
  }

  /** The exact objective of the latest pulse, which is kept if it is the best so far. */
  double check() {
    throw new UnsupportedOperationException();
  }

  /** Why this start must end now, if it must. */
  Optional<Stop> limit() {
    throw new UnsupportedOperationException();
  }

  /** The iterations of this start. */
  int iterations() {
    throw new UnsupportedOperationException();
  }

  /** Whether an estimate promises the goal, so that an exact check is due. */
  boolean promisesGoal(double estimate) {
    throw new UnsupportedOperationException();
  }

  /** Whether J̃ has parted from the sampled fidelity that it stands for, as of the last check. */
  boolean ranAway() {
    throw new UnsupportedOperationException();
  }

  void warn(String sentence) {
    throw new UnsupportedOperationException();
  }

  /** The terms for gradients: cancelled when the user stops or this start's time is up. */
  Work work() {
    throw new UnsupportedOperationException();
  }
}
