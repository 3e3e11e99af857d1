/**
 * The window's frame: menus, the grid of panels, themes and preferences. Features fill it through
 * {@code Shell}. Of the window, it uses only {@code workspace}.
 */
@NullMarked
package org.pulsewright.ui.shell;

import org.jspecify.annotations.NullMarked;
