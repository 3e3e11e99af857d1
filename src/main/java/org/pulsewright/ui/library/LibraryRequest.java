package org.pulsewright.ui.library;

import java.util.List;
import org.pulsewright.design.library.PulseShape;
import org.pulsewright.design.library.Recipe;
import org.pulsewright.design.library.Rotation;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;

/**
 * What the library's dialog asks for, as typed.
 *
 * @param spec the problem, with the duration that the pulse is to have
 * @param angle in degrees, as are the axis's {@code azimuth} and {@code elevation}
 */
record LibraryRequest(
    ProblemSpec spec,
    PulseShape shape,
    String angle,
    String azimuth,
    String elevation,
    List<Integer> sites,
    String drag) {
  /** Reads the fields. An {@link InputException} names the one that is wrong. */
  Recipe recipe() {
    Rotation rotation =
        new Rotation(radians("Angle", angle), radians("Axis", azimuth), radians("Tilt", elevation));
    return new Recipe(shape, rotation, sites, shape == PulseShape.DRAG ? number("β", drag) : 0);
  }

  /** The name of the run, such as "BB1 180°". */
  String name() {
    return shape.title() + " " + Numbers.rounded(Math.toDegrees(radians("Angle", angle)), 4) + "°";
  }

  private static double radians(String field, String degrees) {
    return Math.toRadians(number(field, degrees.replace("°", "")));
  }

  private static double number(String field, String text) {
    try {
      return Numbers.parse(text.strip());
    } catch (InputException invalid) {
      throw new InputException(field + ": " + invalid.getMessage(), invalid);
    }
  }
}
