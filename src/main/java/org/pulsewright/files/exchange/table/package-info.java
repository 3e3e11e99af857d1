/**
 * Formats that are plain tables: our CSV, and those of QuTiP, Krotov, Quandary and Open Controls.
 */
@NullMarked
package org.pulsewright.files.exchange.table;

import org.jspecify.annotations.NullMarked;
