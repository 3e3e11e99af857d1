/** NumPy's .npz and .npy files. Their arrays are read as the columns of a table. */
@NullMarked
package org.pulsewright.files.exchange.numpy;

import org.jspecify.annotations.NullMarked;
