package org.pulsewright.design.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.design.constraints.PulseParameterization;
import org.pulsewright.model.Control;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Settings;
import org.pulsewright.model.Target;
import org.pulsewright.numerics.linalg.Doubles;

/**
 * The random guess of each start. For {@code auto} they are smooth, sized by the angle through
 * which each control turns the state, and of several kinds. The paper's methods take white noise.
 */
final class Guesses {
  private enum Kind {
    /** A random sine series. */
    PLAIN,
    /** The same, several times as strong and as fast. */
    STRONG,
    /** Tones at the transition frequencies of the drift. */
    TONES,
    /** A sine series about a random constant. */
    OFFSET,
    /** A sine series about a constant that brings two coupled levels into resonance. */
    RESONANT
  }

  private static final List<Kind> LATER_KINDS =
      List.of(Kind.STRONG, Kind.TONES, Kind.OFFSET, Kind.PLAIN);

  /**
   * The root mean square angle of a plain guess, in radians. A weak guess leads to simple pulses. A
   * gate on k states has k² conditions, and converges faster from one that mixes the states well.
   */
  private static final double LEAST_ANGLE = 0.7;

  private static final double ANGLE_PER_CONDITION = 1.4;

  private static final double HARMONICS_PER_RADIAN = 2;
  private static final int FEWEST_HARMONICS = 4;
  private static final int MOST_HARMONICS = 200;
  private static final int SLICES_PER_HARMONIC = 5;

  /** The peak of a random series, over its root mean square. */
  private static final double CREST_FACTOR = 2.5;

  /** The most of a control's range that a guess spans, unless it is a strong one. */
  private static final double LARGEST_SIZE = 0.75;

  /** A strong guess is stronger by a factor between these. */
  private static final double LEAST_BOOST = 2;

  private static final double MOST_BOOST = 16;
  private static final int MOST_TONES = 6;

  /** A variation replaces about this share of the duration, or this share of every amplitude. */
  private static final double VARIED_STRETCH = 0.18;

  private static final double VARIED_SHARE = 0.4;

  private final Problem problem;
  private final Settings settings;
  private final PulseParameterization parameterization;
  private final int slices;
  private @Nullable DriftSpectrum spectrum;

  Guesses(Problem problem, PulseParameterization parameterization) {
    this.problem = problem;
    this.parameterization = parameterization;
    settings = problem.settings();
    slices = problem.grid().slices();
  }

  /** Whether different starts have different guesses. */
  boolean differ() {
    return settings.guessSize() > 0;
  }

  /** Whether guesses may be of any kind and size, as they are unless a size is given. */
  boolean mayVary() {
    return settings.isAutomatic(Settings.Choice.GUESS_SIZE);
  }

  /** The variables of a start, counted from 1. */
  double[] of(int start) {
    if (settings.method() != Settings.Method.AUTO) {
      return parameterization.guess(seed(start));
    }
    Kind kind = start == 1 || !mayVary() ? Kind.PLAIN : kind(start - 2);
    return parameterization.smoothed(pulse(kind, start));
  }

  double[] plain(int start) {
    return parameterization.smoothed(pulse(Kind.PLAIN, start));
  }

  /** A good pulse with a plain guess blended in: over a short stretch, or weakly throughout. */
  double[] varied(Pulse good, int start) {
    double[] amplitudes = good.toArray();
    double[] plain = pulse(Kind.PLAIN, start).toArray();
    double centre = new SplittableRandom(seed(start)).split().nextDouble();
    for (int i = 0; i < amplitudes.length; i++) {
      double distance = Math.abs((i % slices + 0.5) / slices - centre) / VARIED_STRETCH;
      double share =
          start % 2 == 0
              ? VARIED_SHARE
              : Math.pow(Math.cos(Math.min(1, distance) * Math.PI / 2), 2);
      amplitudes[i] += share * (plain[i] - amplitudes[i]);
    }
    return parameterization.smoothed(new Pulse(problem.grid(), amplitudes));
  }

  /** The first start has the seed itself, so that it repeats a run of one start. */
  private long seed(int start) {
    return settings.seed() + (start - 1L) * 0x5DEECE66DL;
  }

  private Pulse pulse(Kind kind, int start) {
    SplittableRandom random = new SplittableRandom(seed(start));
    double boost =
        kind == Kind.STRONG
            ? LEAST_BOOST * Math.pow(MOST_BOOST / LEAST_BOOST, random.nextDouble())
            : 1;
    Pulse pulse = Pulse.zero(problem);
    for (int index = 0; index < problem.controls().size(); index++) {
      Control control = problem.controls().get(index);
      double[] shape =
          kind == Kind.TONES && !spectrum().transitions(index).isEmpty()
              ? tones(spectrum().transitions(index), random)
              : sineSeries(index, boost * plainAngle(), random);
      List<Double> centres =
          switch (kind) {
            case OFFSET -> List.of(offset(index, random));
            case RESONANT -> resonance(index, (start - 2) / 2);
            case PLAIN, STRONG, TONES -> List.of(control.idle());
          };
      double halfRange = Math.max(Double.MIN_NORMAL, (control.max() - control.min()) / 2);
      double most = kind == Kind.STRONG ? 1 : LARGEST_SIZE;
      double size = mayVary() ? Math.min(most, largest(shape) / halfRange) : settings.guessSize();
      pulse = pulse.withWaveform(index, withinLimits(index, centres, size, shape));
    }
    return pulse;
  }

  /** Anywhere in the control's range, unless that is far wider than the physics can use. */
  private double offset(int index, SplittableRandom random) {
    Control control = problem.controls().get(index);
    double strongest = MOST_BOOST * plainAngle() * parameterization.amplitudePerRadian(index);
    double reach = Math.max(strongest, spectrum().reach(index));
    double low = Math.max(control.min(), Math.min(control.max(), control.idle()) - reach);
    double high = Math.min(control.max(), Math.max(control.min(), control.idle()) + reach);
    return low + random.nextDouble() * (high - low);
  }

  /** The resonances take turns, each on its own control. */
  private List<Double> resonance(int control, int turn) {
    List<DriftSpectrum.Resonance> all = spectrum().resonances();
    DriftSpectrum.Resonance resonance = all.get(turn % all.size());
    return resonance.control() == control
        ? resonance.amplitudes()
        : List.of(problem.controls().get(control).idle());
  }

  /** Every other guess is resonant, where there are resonances. */
  private Kind kind(int later) {
    if (spectrum().resonances().isEmpty()) {
      return LATER_KINDS.get(later % LATER_KINDS.size());
    }
    return later % 2 == 0 ? Kind.RESONANT : LATER_KINDS.get(later / 2 % LATER_KINDS.size());
  }

  private double plainAngle() {
    double kets = problem.target() instanceof Target.Isometry ? problem.target().kets() : 1;
    double conditions = (kets * kets - 1) / problem.controls().size();
    return Math.max(LEAST_ANGLE, ANGLE_PER_CONDITION * conditions);
  }

  private double[] sineSeries(int control, double angle, SplittableRandom random) {
    double most = Math.min(MOST_HARMONICS, Math.max(2, slices / SLICES_PER_HARMONIC));
    double inBand = problem.shaping().bandwidth() * problem.grid().duration() / Math.PI / 1.5;
    double wanted = Math.max(FEWEST_HARMONICS, HARMONICS_PER_RADIAN * angle);
    int harmonics = (int) Math.max(1, Math.min(wanted, Math.min(most, inBand)));
    double[] shape = new double[slices];
    for (int harmonic = 1; harmonic <= harmonics; harmonic++) {
      double amplitude = random.nextDouble(-1, 1);
      // sin((k + ½)x) by its recurrence.
      double turn = Math.PI * harmonic / slices;
      double twiceCosine = 2 * Math.cos(turn);
      double now = amplitude * Math.sin(turn / 2);
      double before = -now;
      for (int k = 0; k < slices; k++) {
        shape[k] += now;
        double next = twiceCosine * now - before;
        before = now;
        now = next;
      }
    }
    double peak = CREST_FACTOR * angle * parameterization.amplitudePerRadian(control);
    Doubles.scale(shape, peak / Math.max(Double.MIN_NORMAL, largest(shape)));
    return shape;
  }

  /** Each tone is about as strong as would invert its transition. */
  private double[] tones(List<DriftSpectrum.Transition> transitions, SplittableRandom random) {
    double[] shape = new double[slices];
    double duration = problem.grid().duration();
    for (int tone = 0; tone < Math.min(MOST_TONES, transitions.size()); tone++) {
      // The list begins with the transitions that matter most.
      boolean few = transitions.size() <= MOST_TONES;
      int chosen = few ? tone : (int) (transitions.size() * Math.pow(random.nextDouble(), 3));
      DriftSpectrum.Transition transition = transitions.get(chosen);
      double amplitude = random.nextDouble(0.5, 2) * Math.PI / (duration * transition.coupling());
      double phase = random.nextDouble(2 * Math.PI);
      for (int k = 0; k < slices; k++) {
        double time = problem.grid().centre(k);
        double envelope = Math.sin(Math.PI * time / duration);
        shape[k] += amplitude * envelope * Math.cos(transition.frequency() * time + phase);
      }
    }
    return shape;
  }

  /**
   * The shape stretched over the control's range, and then shrunk to a size about each centre in
   * turn.
   */
  private double[] withinLimits(int control, List<Double> centres, double size, double[] shape) {
    double[] lower = PulseLimits.lower(problem, control);
    double[] upper = PulseLimits.upper(problem, control);
    double peak = largest(shape);
    double[] waveform = new double[slices];
    for (int k = 0; k < slices; k++) {
      double rest =
          Math.max(lower[k], Math.min(upper[k], centres.get(k * centres.size() / slices)));
      double across = peak == 0 ? 0 : shape[k] / peak;
      double anywhere = lower[k] + (1 + across) / 2 * (upper[k] - lower[k]);
      waveform[k] = rest + size * (anywhere - rest);
    }
    return waveform;
  }

  private static double largest(double[] shape) {
    return Arrays.stream(shape).map(Math::abs).max().orElseThrow();
  }

  private DriftSpectrum spectrum() {
    if (spectrum == null) {
      spectrum = new DriftSpectrum(problem);
    }
    return spectrum;
  }
}
