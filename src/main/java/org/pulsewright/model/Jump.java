package org.pulsewright.model;

/**
 * A Lindblad term rate·(c ρ c† − ½{c†c, ρ}), with the rate in 1/ns.
 *
 * @param lost whether what jumps leaves the model, so that c ρ c† is left out and the trace falls
 */
public record Jump(Operator operator, double rate, boolean lost) {}
