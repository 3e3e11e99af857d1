/**
 * Reads and writes problem files in TOML, with their comments and line numbers, and reads the
 * bundled examples and tables of measured spectra. It may use files.io and the model.
 */
@NullMarked
package org.pulsewright.files.problem;

import org.jspecify.annotations.NullMarked;
