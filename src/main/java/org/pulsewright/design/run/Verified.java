package org.pulsewright.design.run;

import org.pulsewright.model.Pulse;

/** A pulse with its nominal fidelity and its objective, both from the exact dynamics. */
public record Verified(Pulse pulse, double fidelity, double objective) {}
