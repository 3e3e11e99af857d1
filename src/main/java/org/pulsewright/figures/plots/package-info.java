/**
 * The standard plots of results that are already computed. It may use spec, analysis and design.
 */
@NullMarked
package org.pulsewright.figures.plots;

import org.jspecify.annotations.NullMarked;
