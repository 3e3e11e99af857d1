package org.pulsewright.design.shortest;

/**
 * One design at one duration in ns.
 *
 * @param error 1 − the exact objective, or 1 where no pulse of this duration keeps to the limits
 * @param fresh whether it began from a random guess, rather than from a neighbour's pulse
 */
public record Trial(double duration, boolean fresh, double error, boolean met) {}
