package org.pulsewright.design.run;

/**
 * The two errors that users judge a pulse by.
 *
 * @param infidelity 1 − F with every uncertainty at zero
 * @param meanError the mean of 1 − F over the uncertainties and noises
 */
public record PulseErrors(double infidelity, double meanError) {}
