/** Opening, saving and recovering work. */
@NullMarked
package org.pulsewright.ui.document;

import org.jspecify.annotations.NullMarked;
