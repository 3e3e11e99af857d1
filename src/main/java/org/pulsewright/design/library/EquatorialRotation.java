package org.pulsewright.design.library;

/** A rotation by an angle about the axis (cos phase, sin phase, 0), which a drive can play. */
record EquatorialRotation(double angle, double phase) {
  /** Another turn, whose phase is given relative to this one's. */
  EquatorialRotation beside(double otherAngle, double phaseShift) {
    return new EquatorialRotation(otherAngle, phase + phaseShift);
  }
}
