package org.pulsewright.model.expression;

import org.pulsewright.text.InputException;

/** A bound on the arithmetic that resolving may do, charged before anything is allocated. */
final class OperationLimit {
  private static final long SPARE = 1 << 18;

  private final String complaint;
  private long left;

  OperationLimit(long operations, String complaint) {
    this.left = operations;
    this.complaint = complaint;
  }

  void spend(long operations) {
    left -= operations;
    if (left < 0) {
      // Leave a little, so that the small operators after this one are not reported as faults too.
      left = SPARE;
      throw new InputException(complaint);
    }
  }
}
