package org.pulsewright.files.exchange.openpulse;

import org.pulsewright.text.Numbers;

/** A frame of a running program: a carrier on a port, with a clock. */
final class Frame implements Value {
  final String name;
  final Port port;

  /** In Hz, or unknown. */
  final Value frequency;

  /** In samples. */
  int time;

  /** In rad, less the 2π f t that a frame of this frequency has accrued since the program began. */
  double phase;

  double initialPhase;

  Frame(String name, Port port, Value frequency, int time) {
    this.name = name;
    this.port = port;
    this.frequency = frequency;
    this.time = time;
  }

  /** Its name and frequency, for messages. */
  String label() {
    return frequency instanceof Scalar hertz
        ? name + " (" + Numbers.rounded(hertz.number().getReal(), 12) + " Hz)"
        : name + " (frequency not given)";
  }

  boolean sharesFrequency(Frame other) {
    return equals(other)
        || (frequency instanceof Scalar own
            && other.frequency instanceof Scalar its
            && own.number().getReal() == its.number().getReal());
  }
}
