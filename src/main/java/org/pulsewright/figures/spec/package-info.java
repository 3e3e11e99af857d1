/** What a figure shows, as plain data. It draws nothing and knows no physics. */
@NullMarked
package org.pulsewright.figures.spec;

import org.jspecify.annotations.NullMarked;
