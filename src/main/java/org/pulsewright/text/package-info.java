/**
 * Numbers, lists and words as users write them, and the exception for bad input. It uses no other
 * package.
 */
@NullMarked
package org.pulsewright.text;

import org.jspecify.annotations.NullMarked;
