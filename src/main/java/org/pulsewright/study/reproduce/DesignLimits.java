package org.pulsewright.study.reproduce;

import java.util.ArrayList;
import java.util.List;
import org.pulsewright.design.run.Design;
import org.pulsewright.model.Settings;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.text.Keywords;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * How long each design of an experiment may go on.
 *
 * @param iterations 0 for no limit, as for {@code seconds}
 */
record DesignLimits(int iterations, int seconds) {
  static DesignLimits iterations(int iterations) {
    return new DesignLimits(iterations, 0);
  }

  static DesignLimits seconds(int seconds) {
    return new DesignLimits(0, seconds);
  }

  /** A problem whose random guess spans the whole amplitude range. The paper names no guess. */
  static ProblemSpec fromWideGuess(ProblemSpec spec) {
    return spec.with(Keys.GUESS_SIZE, "100 %");
  }

  /** A problem with these limits, to be solved by a method. */
  ProblemSpec appliedTo(ProblemSpec spec, Settings.Method method) {
    return spec.with(Keys.METHOD, Keywords.of(method))
        .with(Keys.MAX_ITERATIONS, iterations == 0 ? "" : String.valueOf(iterations))
        .with(Keys.TIME_LIMIT, seconds == 0 ? "" : seconds + " s");
  }

  /** The limits as a sentence. */
  String sentence() {
    List<String> limits = new ArrayList<>();
    if (iterations > 0) {
      limits.add(iterations + " iterations");
    }
    if (seconds > 0) {
      limits.add(seconds + " s");
    }
    return "Each design gets at most " + String.join(" and ", limits) + ".";
  }

  /** How a design ended, for the note of a row. */
  static String ending(Design design) {
    return "%s in %s s, stop: %s"
        .formatted(
            Spelling.count(design.iterations(), "iteration"),
            Numbers.rounded(design.seconds(), 3),
            design.stop().key());
  }
}
