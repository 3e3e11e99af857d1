/**
 * Opens, saves and recovers work, and tracks unsaved changes. It uses {@code shell}, {@code
 * workspace} and the file formats.
 */
@NullMarked
package org.pulsewright.ui.document;

import org.jspecify.annotations.NullMarked;
