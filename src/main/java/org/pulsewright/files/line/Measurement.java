package org.pulsewright.files.line;

import java.util.List;
import org.pulsewright.numerics.linalg.ComplexNumber;

/**
 * A step response as a file gives it, before it is sampled. Times are in ns, and begin after the
 * delay.
 */
interface Measurement {
  double delay();

  /** The time from which it stays at {@link #gain}. */
  double length();

  ComplexNumber gain();

  /** A step that resolves it. */
  double naturalStep();

  /** The values at 0, step, 2·step, … */
  List<ComplexNumber> samples(double step, int count);
}
