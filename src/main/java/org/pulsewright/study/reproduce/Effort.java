package org.pulsewright.study.reproduce;

import java.util.ArrayList;
import java.util.List;
import org.pulsewright.design.Design;
import org.pulsewright.model.Keywords;
import org.pulsewright.model.Numbers;
import org.pulsewright.model.ProblemSpec;
import org.pulsewright.model.Section;
import org.pulsewright.model.Settings;
import org.pulsewright.model.Spelling;

/**
 * How long each design of an experiment may go on.
 *
 * @param iterations 0 for no limit, as for {@code seconds}
 */
record Effort(int iterations, int seconds) {
  static Effort iterations(int iterations) {
    return new Effort(iterations, 0);
  }

  static Effort seconds(int seconds) {
    return new Effort(0, seconds);
  }

  /**
   * A problem with these limits, to be solved by a method. The paper's side of a comparison, which
   * is its methods and every non-robust pulse, starts from a guess over the whole amplitude range.
   * The paper names no guess, and this one comes closest to its numbers.
   */
  ProblemSpec appliedTo(ProblemSpec spec, Settings.Method method) {
    boolean papersSide = method != Settings.Method.AUTO || spec.resolve().settings().order() == 0;
    return spec.with(Section.OPTIMIZE, "guess_size", papersSide ? "100 %" : "")
        .with(Section.OPTIMIZE, "method", Keywords.of(method))
        .with(Section.OPTIMIZE, "max_iterations", iterations == 0 ? "" : String.valueOf(iterations))
        .with(Section.OPTIMIZE, "time_limit", seconds == 0 ? "" : seconds + " s");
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
