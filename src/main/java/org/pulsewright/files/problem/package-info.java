/** Problem files in TOML, and the bundled examples. It may use io and the model. */
@NullMarked
package org.pulsewright.files.problem;

import org.jspecify.annotations.NullMarked;
