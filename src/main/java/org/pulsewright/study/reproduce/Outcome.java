package org.pulsewright.study.reproduce;

import org.pulsewright.figures.spec.Figure;

/** What an experiment found. */
record Outcome(Figure figure, Comparison comparison) {}
