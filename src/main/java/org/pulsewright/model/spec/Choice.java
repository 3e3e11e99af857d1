package org.pulsewright.model.spec;

/** A value that a field offers, with the words that explain it. */
public record Choice(String value, String title) {}
