/** Text, tables, JSON and atomic saving, for every format. It may use log, text and the model. */
@NullMarked
package org.pulsewright.files.io;

import org.jspecify.annotations.NullMarked;
