/**
 * What a pulse format implements, and what it is handed: the files, the questions to the user, and
 * the export to fill. It may use the waveforms, but no particular format.
 */
@NullMarked
package org.pulsewright.files.exchange.codec;

import org.jspecify.annotations.NullMarked;
