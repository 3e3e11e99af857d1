package org.pulsewright.ui.live;

import org.pulsewright.model.spec.ProblemSpec;

/** A number of a problem that a slider moves. */
sealed interface SliderValue permits ScaledValue, ParameterValue, DerivedDuration {
  /** Names the slider, and stays the same while the number moves. */
  String id();

  String label();

  /** The value as the slider shows it. */
  String text();

  String help();

  /** In the units of {@link #range}. */
  double value();

  /** The range of a slider that begins at this value. */
  SliderRange range();

  /** Whether a slider that began at another value can keep its range for this one. */
  boolean hasScaleOf(SliderValue other);

  /** The problem with the number moved to the allowed value nearest to the one wanted. */
  ProblemSpec movedTo(double wanted);
}
