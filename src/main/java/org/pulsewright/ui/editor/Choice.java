package org.pulsewright.ui.editor;

/** A value that a field offers, with the words that explain it. */
record Choice(String value, String title) {}
