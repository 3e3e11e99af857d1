/**
 * The dialogs that import and export pulses, each with a preview. Formats are those of
 * files.exchange, and all reading and writing runs in the background.
 */
@NullMarked
package org.pulsewright.ui.exchange;

import org.jspecify.annotations.NullMarked;
