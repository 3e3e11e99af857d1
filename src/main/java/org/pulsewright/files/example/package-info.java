/**
 * What comes with the example problems: their stored pulses, and the reading of a problem with
 * parameters as a template. It may use the problem and run formats.
 */
@NullMarked
package org.pulsewright.files.example;

import org.jspecify.annotations.NullMarked;
