/** Every data format. */
@NullMarked
package org.pulsewright.files;

import org.jspecify.annotations.NullMarked;
