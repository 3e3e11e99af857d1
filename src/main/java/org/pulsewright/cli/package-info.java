/**
 * The commands and the entry point. They read flags, call the layers below and print; nothing uses
 * them.
 */
@NullMarked
package org.pulsewright.cli;

import org.jspecify.annotations.NullMarked;
