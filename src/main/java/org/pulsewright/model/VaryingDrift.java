package org.pulsewright.model;

/** A term modulation(t)·operator of the Hamiltonian, with its strength in the operator. */
public record VaryingDrift(Operator operator, Modulation modulation) {}
