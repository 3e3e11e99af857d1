package org.pulsewright.dynamics.generator;

/**
 * How a {@link Generator} holds the errors that act through strengths and lines. Errors with an
 * operator, and gains of a control's own operator, are linear and always have terms of their own.
 */
public enum ErrorTreatment {
  /** At one point, with no terms for a change from there. */
  FIXED,

  /** At one point, with a term ε·∂H/∂ε for each. That is exact where H is linear in them. */
  SLOPES,

  /** Within the coefficients, which {@link CoefficientMap#at} gives for each sample. */
  PER_SAMPLE
}
