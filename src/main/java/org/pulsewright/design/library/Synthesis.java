package org.pulsewright.design.library;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.model.Control;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Sites;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.InputException;

/** Turns a recipe into amplitudes that fill one problem's duration, whatever the limits say. */
final class Synthesis {
  /** A bell spans this many standard deviations, and is lowered to start and end at zero. */
  private static final double BELL_WIDTH = 4;

  private final Problem problem;
  private final Recipe recipe;
  private final List<EquatorialRotation> segments;
  private final double[] envelope;
  private final SegmentLayout layout;

  /** The grid must have a slice for each segment. */
  Synthesis(Problem problem, Recipe recipe) {
    this.problem = problem;
    this.recipe = recipe;
    this.segments = recipe.segments();
    this.envelope = envelope(drive(recipe.sites().get(0)).firstControl());
    this.layout = new SegmentLayout(segments, envelope);
  }

  /** The relative spread of the segments' Rabi frequencies that rounding to slices causes. */
  double unevenness() {
    return recipe.shape().isSmooth() ? 0 : layout.unevenness();
  }

  Pulse pulse() {
    Pulse pulse = Pulse.idle(problem);
    for (int site : recipe.sites()) {
      double[] aboutX = new double[envelope.length];
      double[] aboutY = new double[envelope.length];
      double alpha = anharmonicity(problem, site);
      double drag = recipe.shape() == PulseShape.DRAG && alpha != 0 ? -recipe.drag() / alpha : 0;
      for (int segment = 0; segment < segments.size(); segment++) {
        fill(segment, drag, aboutX, aboutY);
      }
      pulse = drive(site).play(pulse, aboutX, aboutY);
    }
    return pulse;
  }

  /** α = E₂ − 2E₁ + E₀ of a site with the others in level 0; zero where it has two levels. */
  static double anharmonicity(Problem problem, int site) {
    Sites sites = problem.sites();
    double alpha = 0;
    for (Operator.Term term : problem.constantDrift().terms()) {
      int place = term.sites().indexOf(site);
      if (place >= 0 && sites.levels(site) > 2) {
        int one = sites.dimension(term.sites().subList(place + 1, term.sites().size()));
        Matrix h = term.matrix();
        alpha += h.re(2 * one, 2 * one) - 2 * h.re(one, one) + h.re(0, 0);
      }
    }
    return alpha;
  }

  /** The ramp, which scales the limits of every control alike. */
  private double[] envelope(int control) {
    Control limited = problem.controls().get(control);
    double[] upper = PulseLimits.upper(problem, control);
    double[] lower = PulseLimits.lower(problem, control);
    return IntStream.range(0, upper.length)
        .mapToDouble(k -> (upper[k] - lower[k]) / (limited.max() - limited.min()))
        .toArray();
  }

  private QubitDrive drive(int site) {
    return QubitDrive.of(problem, site)
        .orElseThrow(
            () ->
                new InputException(
                    "No control can rotate qubit %d. Give it an X and a Y control."
                        .formatted(site + 1)));
  }

  /** Plays Ω(t) about a segment's axis, and drag·dΩ/dt about the axis a quarter turn on. */
  private void fill(int segment, double drag, double[] aboutX, double[] aboutY) {
    int start = layout.start(segment);
    int length = layout.end(segment) - start;
    double step = problem.grid().step();
    double[] height = new double[length];
    double[] slope = new double[length];
    for (int k = 0; k < length; k++) {
      double z = BELL_WIDTH * ((k + 0.5) / length - 0.5);
      double bell = gaussian(z) - gaussian(BELL_WIDTH / 2);
      height[k] = envelope[start + k] * (recipe.shape().isSmooth() ? bell : 1);
      slope[k] = envelope[start + k] * -z * gaussian(z) * BELL_WIDTH / (length * step);
    }
    EquatorialRotation turn = segments.get(segment);
    double scale = turn.angle() / (DoubleStream.of(height).sum() * step);
    double cos = Math.cos(turn.phase());
    double sin = Math.sin(turn.phase());
    for (int k = 0; k < length; k++) {
      aboutX[start + k] = scale * (cos * height[k] - sin * drag * slope[k]);
      aboutY[start + k] = scale * (sin * height[k] + cos * drag * slope[k]);
    }
  }

  private static double gaussian(double z) {
    return Math.exp(-z * z / 2);
  }
}
