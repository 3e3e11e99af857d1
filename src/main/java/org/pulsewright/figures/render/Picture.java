package org.pulsewright.figures.render;

import java.awt.image.BufferedImage;

/** The surface of an exported picture, which also holds heat maps and colour bars. */
interface Picture extends Surface {
  /** Stretches an image smoothly over a box. */
  void image(BufferedImage image, Box box);
}
