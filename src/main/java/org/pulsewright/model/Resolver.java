package org.pulsewright.model;

final class Resolver {
  private Resolver() {}

  static Problem resolve(ProblemSpec spec) {
    throw new UnsupportedOperationException();
  }
}
