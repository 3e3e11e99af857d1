package org.pulsewright.files.exchange.openpulse;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** What a name or an expression of a program stands for. */
sealed interface Value permits Value.Scalar, Value.Waveform, Value.Port, Value.Unknown, Frame {
  /** A number. A duration counts samples, and an angle is in rad. */
  record Scalar(Complex number, ScalarType type) implements Value {}

  record Waveform(List<Complex> samples) implements Value {}

  record Port(String name) implements Value {}

  /** What cannot be told from the file, such as an input. It is a fault only where it is needed. */
  record Unknown(int token, String reason) implements Value {}
}
