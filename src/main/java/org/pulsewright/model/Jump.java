package org.pulsewright.model;

/** A Lindblad term rate·(c ρ c† − ½{c†c, ρ}), with the rate in 1/ns. */
public record Jump(Operator operator, double rate) {}
