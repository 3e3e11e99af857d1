package org.pulsewright.dynamics.noise;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.generator.Generator;
import org.pulsewright.model.Noise;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Target;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.linalg.Fourier;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * The error that each noise causes to leading order: the mean of an {@link ErrorForm} of A = ∫ β x
 * dt, with x the noise's operator in the {@link TogglingFrame}. With x held at its mean c_n in each
 * cell, that is σ²h² Σ K_(n−m) ⟨c_n, c_m⟩, a convolution that FFTs take in N log N. The error of
 * the cells falls as h², so Richardson extrapolation from cells twice as long removes it. One
 * thread at a time may call it.
 */
public final class NoiseSensitivity {
  private static final int OVERSAMPLING = 32;

  /** How the results of cells of 1, 2 and 4 steps are combined. */
  public enum Accuracy {
    PLAIN(1),
    EXTRAPOLATED(2),
    /** Extrapolated twice, from the shorter two and from the longer two, to compare them. */
    CHECKED(4);

    private final int widest;

    Accuracy(int widest) {
      this.widest = widest;
    }

    /** The steps of the longest cell, of which a slice must hold a whole number. */
    public int widest() {
      return widest;
    }
  }

  /**
   * A result with a measure of its error.
   *
   * @param change from the result on steps twice as long; 0 unless {@link Accuracy#CHECKED}
   */
  public record Estimate(double value, double change) {
    private static final Estimate ZERO = new Estimate(0, 0);

    private Estimate plus(Level level, double result) {
      return new Estimate(value + level.weight * result, change + level.change * result);
    }
  }

  /** Cells of so many steps, with the weights of their result in an {@link Estimate}. */
  private record Level(int width, double weight, double change) {}

  private final Problem problem;
  private final Generator generator;
  private final int substeps;
  private final ExecutionContext execution;
  private final List<Level> levels;
  private final TogglingFrame frame;

  /** σ²h²K at each lag, by noise and then by level. */
  private final double[][][] kernels;

  /**
   * @param generator of the closed problem, on kets
   * @param substeps of the Trotter splitting in each of its steps
   */
  public NoiseSensitivity(
      Problem problem,
      Generator generator,
      int substeps,
      Accuracy accuracy,
      ExecutionContext execution) {
    this.problem = problem;
    this.generator = generator;
    this.substeps = substeps;
    this.execution = execution;
    levels =
        switch (accuracy) {
          case PLAIN -> List.of(new Level(1, 1, 0));
          case EXTRAPOLATED -> List.of(new Level(1, 4.0 / 3, 0), new Level(2, -1.0 / 3, 0));
          case CHECKED ->
              List.of(
                  new Level(1, 4.0 / 3, 4.0 / 3),
                  new Level(2, -1.0 / 3, -5.0 / 3),
                  new Level(4, 0, 1.0 / 3));
        };
    frame = new TogglingFrame(problem, generator, substeps, problem.target().kets(), execution);
    kernels =
        problem.noises().stream()
            .map(
                noise ->
                    levels.stream()
                        .map(level -> kernel(noise, level.width))
                        .toArray(double[][]::new))
            .toArray(double[][][]::new);
  }

  private double[] kernel(Noise noise, int width) {
    int count = (generator.grid().steps() + width - 1) / width;
    TimeGrid cells = new TimeGrid(generator.grid().step() * width * count, count);
    double[] covariance =
        new SpectralQuadrature(noise.spectrum(), cells, OVERSAMPLING).covariance();
    Doubles.scale(covariance, Math.pow(noise.coupling().sigma() * cells.step(), 2));
    return covariance;
  }

  /** What all noises take from J. Adds its gradient, if there is a place for it. */
  public Estimate penalty(double[] amplitudes, double @Nullable [] gradient) {
    frame.propagate(amplitudes, gradient != null);
    ErrorForm form = ErrorForm.ofObjective(problem.target());
    Estimate sum = Estimate.ZERO;
    for (int noise = 0; noise < kernels.length; noise++) {
      Estimate own = mean(form, noise, gradient != null);
      sum = new Estimate(sum.value + own.value, sum.change + Math.abs(own.change));
    }
    if (gradient != null) {
      frame.pullBack(gradient);
    }
    return sum;
  }

  /** The σ² term of the fidelity that each noise takes. */
  public Estimate[] errors(double[] amplitudes) {
    return problem
        .target()
        .match(
            new Target.Cases<Estimate[]>() {
              @Override
              public Estimate[] isometry(Target.Isometry target) {
                frame.propagate(amplitudes, false);
                ErrorForm form = ErrorForm.ofFidelity(target.kets());
                return IntStream.range(0, kernels.length)
                    .mapToObj(noise -> mean(form, noise, false))
                    .map(mean -> new Estimate(Math.max(0, mean.value), mean.change))
                    .toArray(Estimate[]::new);
              }

              @Override
              public Estimate[] expectation(Target.Expectation target) {
                return lostExpectations(target, amplitudes);
              }
            });
  }

  /**
   * The filter function F(ω) of each noise, whose error is σ² ∫ S(ω) F(ω) dω. For an observable it
   * is that of J.
   */
  public double[][] filterFunctions(double[] amplitudes, double[] frequencies) {
    frame.propagate(amplitudes, false);
    ErrorForm form =
        problem.target() instanceof Target.Isometry
            ? ErrorForm.ofFidelity(problem.target().kets())
            : ErrorForm.ofObjective(problem.target());
    double[][] values = new double[kernels.length][frequencies.length];
    for (int noise = 0; noise < kernels.length; noise++) {
      for (Level level : levels.stream().filter(level -> level.weight != 0).toList()) {
        double[][] cells = frame.cells(noise, level.width);
        for (int i = 0; i < frequencies.length; i++) {
          values[noise][i] += level.weight * filter(form, cells, level.width, frequencies[i]);
        }
      }
      values[noise] = Arrays.stream(values[noise]).map(value -> Math.max(0, value)).toArray();
    }
    return values;
  }

  private double filter(ErrorForm form, double[][] cells, int steps, double frequency) {
    execution.checkCancelled();
    double duration = generator.grid().step() * steps;
    double angle = frequency * duration;
    double[] cosine = new double[cells[0].length];
    double[] sine = new double[cosine.length];
    for (int cell = 0; cell < cells.length; cell++) {
      Doubles.addScaled(cosine, Math.cos(angle * cell), cells[cell]);
      Doubles.addScaled(sine, Math.sin(angle * cell), cells[cell]);
    }
    double width = angle == 0 ? duration : 2 * Math.sin(angle / 2) / frequency;
    return width
        * width
        * (Doubles.dot(cosine, form.apply(cosine)) + Doubles.dot(sine, form.apply(sine)));
  }

  private Estimate mean(ErrorForm form, int noise, boolean forGradient) {
    Estimate sum = Estimate.ZERO;
    for (Level level : levels) {
      double[][] cells = frame.cells(noise, level.width);
      double[][] images = convolved(kernels[noise][levels.indexOf(level)], cells, false);
      for (int cell = 0; cell < cells.length; cell++) {
        images[cell] = form.apply(images[cell]);
        sum = sum.plus(level, Doubles.dot(cells[cell], images[cell]));
      }
      if (forGradient) {
        frame.addCotangent(noise, level.width, 2 * level.weight, images);
      }
    }
    return sum;
  }

  /** ∫∫_(s<t) ⟨β(t) β(s)⟩ tr([U†WU, x(t)] [x(s), ρ]), which needs all columns of x. */
  private Estimate[] lostExpectations(Target.Expectation target, double[] amplitudes) {
    int dimension = problem.sites().dimension();
    TogglingFrame whole = new TogglingFrame(problem, generator, substeps, dimension, execution);
    Matrix unitary = whole.propagate(amplitudes, false);
    Matrix wanted = unitary.dagger().times(target.wanted()).times(unitary);
    double[] p = Arrays.copyOf(target.populations(), dimension);
    Estimate[] errors = new Estimate[kernels.length];
    Arrays.fill(errors, Estimate.ZERO);
    for (int noise = 0; noise < errors.length; noise++) {
      for (Level level : levels) {
        double[][] cells = whole.cells(noise, level.width);
        double[][] earlier = convolved(kernels[noise][levels.indexOf(level)], cells, true);
        double sum = 0;
        for (int cell = 0; cell < cells.length; cell++) {
          execution.checkCancelled();
          double[] product = wanted.times(Matrix.ofColumns(dimension, cells[cell])).toColumns();
          // tr([W, x] [y, ρ]) = 2 Re Σ (Wx)_ij conj(y_ij) (p_i − p_j), since y is Hermitian.
          for (int at = 0; at < product.length; at++) {
            sum +=
                2
                    * product[at]
                    * earlier[cell][at]
                    * (p[at / 2 % dimension] - p[at / 2 / dimension]);
          }
        }
        errors[noise] = errors[noise].plus(level, sum);
      }
    }
    return errors;
  }

  /** Σ_m K_(n−m) c_m for each n. If causal, only over m ≤ n and with half of K_0. */
  private double[][] convolved(double[] kernel, double[][] cells, boolean causal) {
    int length = Fourier.lengthFor(2 * cells.length);
    double[] circulant = Arrays.copyOf(kernel, length);
    circulant[0] /= causal ? 2 : 1;
    for (int lag = 1; !causal && lag < kernel.length; lag++) {
      circulant[length - lag] = kernel[lag];
    }
    double[][] response = Fourier.transform(circulant, length);
    double[][] result = new double[cells.length][cells[0].length];
    execution.forEach(
        cells[0].length / 2,
        entry -> {
          double[][] signal = new double[2][length];
          for (int cell = 0; cell < cells.length; cell++) {
            signal[0][cell] = cells[cell][2 * entry];
            signal[1][cell] = cells[cell][2 * entry + 1];
          }
          Fourier.convolve(signal, response);
          for (int cell = 0; cell < cells.length; cell++) {
            result[cell][2 * entry] = signal[0][cell];
            result[cell][2 * entry + 1] = signal[1][cell];
          }
        });
    return result;
  }
}
