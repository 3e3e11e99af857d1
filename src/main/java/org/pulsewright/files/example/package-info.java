/**
 * What comes with the example problems: their stored pulses, and the templates that adapt seven of
 * them to a lab's numbers. It may use the problem and run formats.
 */
@NullMarked
package org.pulsewright.files.example;

import org.jspecify.annotations.NullMarked;
