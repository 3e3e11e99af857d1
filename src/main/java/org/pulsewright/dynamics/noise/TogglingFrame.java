package org.pulsewright.dynamics.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.decompose.qr.QRDecompositionHouseholderColumn_ZDRM;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.Generator;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.dynamics.propagator.PropagationContext;
import org.pulsewright.dynamics.propagator.Propagator;
import org.pulsewright.dynamics.propagator.SliceFactor;
import org.pulsewright.dynamics.propagator.StateBatch;
import org.pulsewright.dynamics.propagator.TrotterSequence;
import org.pulsewright.dynamics.robustness.Blocks;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Sites;
import org.pulsewright.numerics.linalg.ComplexNumber;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * The operator B of each noise in the toggling frame, x(t) = U†BU, at both ends of every step, with
 * the adjoint of that map. U is the closed, error-free propagator. Matrices are written in a basis
 * whose first vectors are the target's inputs, and only the first columns of x are kept, as by
 * {@link Matrix#toColumns}.
 */
final class TogglingFrame implements SliceFactor {
  /** A nonzero entry of one term of a noise's operator. */
  private record Entry(int row, int column, ComplexNumber value, int coefficient) {}

  private final PropagationContext context;
  private final Propagator propagator;
  private final StateBatch batch;
  private final int length;
  private final int columns;
  private final int steps;
  private final List<List<Entry>> operators = new ArrayList<>();
  private final boolean[] varies;
  private final double[] basis;
  private final double[] unitary;
  private final double[] cotangent;
  private final double[] tensor;

  /**
   * By noise, end (0 or 1) and step. A constant operator shares its array between adjacent steps.
   */
  private final double[][][][] values;

  private final double[][][][] cotangents;
  private Coefficients coefficients;

  TogglingFrame(
      Problem problem, Generator generator, int substeps, int columns, ExecutionContext execution) {
    Sites sites = problem.sites();
    this.columns = columns;
    length = 2 * sites.dimension();
    steps = generator.grid().steps();
    context =
        PropagationContext.of(generator, Blocks.upTo(problem, 0), sites.dimension(), execution);
    batch = new StateBatch(context, 0);
    basis = completed(problem.target().inputs(sites)).toColumns();
    unitary = basis.clone();
    cotangent = basis.clone();
    tensor = context.layout().allocate();
    varies = new boolean[problem.noises().size()];
    for (int noise = 0; noise < varies.length; noise++) {
      operators.add(entries(generator, problem.uncertainties().size() + noise));
      varies[noise] =
          operators.get(noise).stream().anyMatch(entry -> entry.coefficient != GeneratorTerm.NONE);
    }
    values = allocate();
    cotangents = allocate();
    coefficients = generator.limits();
    propagator =
        new Propagator(
            context,
            TrotterSequence.of(context, substeps, false).then(this),
            steps,
            Propagator.tapeBytes() / 2);
    batch.write(basis, propagator.input(), 0);
  }

  /** A unitary whose first columns are these orthogonal kets, each up to a factor. */
  private static Matrix completed(Matrix kets) {
    QRDecompositionHouseholderColumn_ZDRM qr = new QRDecompositionHouseholderColumn_ZDRM();
    qr.decompose(new ZMatrixRMaj(kets.rows(), kets.columns(), true, kets.toArray()));
    return Matrix.of(kets.rows(), kets.rows(), qr.getQ(null, false).data);
  }

  private static List<Entry> entries(Generator generator, int error) {
    List<Entry> entries = new ArrayList<>();
    for (GeneratorTerm term :
        generator.terms().stream().filter(term -> term.error() == error).toList()) {
      Matrix h =
          new Operator.Term(term.sites(), term.matrix().times(0, 1))
              .on(generator.sites().all(), generator.sites());
      for (int row = 0; row < h.rows(); row++) {
        for (int column = 0; column < h.rows(); column++) {
          if (h.re(row, column) != 0 || h.im(row, column) != 0) {
            entries.add(
                new Entry(
                    2 * row,
                    2 * column,
                    new ComplexNumber(h.re(row, column), h.im(row, column)),
                    term.coefficient()));
          }
        }
      }
    }
    return entries;
  }

  private double[][][][] allocate() {
    double[][][][] arrays = new double[operators.size()][2][steps][];
    for (int noise = 0; noise < arrays.length; noise++) {
      for (int step = 0; step < steps; step++) {
        arrays[noise][0][step] =
            isStart(noise, step) ? new double[length * columns] : arrays[noise][1][step - 1];
        arrays[noise][1][step] = new double[length * columns];
      }
    }
    return arrays;
  }

  /** Whether x at the start of a step differs from x at the end of the one before. */
  private boolean isStart(int noise, int step) {
    return step == 0 || (step < steps && varies[noise]);
  }

  /** Computes x for a pulse, and returns U times the basis at its end. */
  Matrix propagate(double[] amplitudes, boolean forGradient) {
    coefficients = context.generator().coefficientMap().apply(amplitudes);
    System.arraycopy(basis, 0, unitary, 0, basis.length);
    measure(0);
    propagator.forward(coefficients, forGradient);
    for (int noise = 0; forGradient && noise < cotangents.length; noise++) {
      Stream.of(cotangents[noise]).flatMap(Stream::of).forEach(array -> Arrays.fill(array, 0));
    }
    return Matrix.ofColumns(length / 2, unitary);
  }

  /**
   * The mean of x over each cell of so many steps, by the trapezoidal rule on its two ends. Where
   * the last cell passes the end of the time, x counts as zero there.
   */
  double[][] cells(int noise, int width) {
    double[][] means = new double[(steps + width - 1) / width][length * columns];
    for (int cell = 0; cell < means.length; cell++) {
      double half = filled(cell, width) / 2;
      Doubles.addScaled(means[cell], half, values[noise][0][cell * width]);
      Doubles.addScaled(means[cell], half, values[noise][1][lastStep(cell, width)]);
    }
    return means;
  }

  /** Collects a multiple of a cotangent of {@link #cells}, for {@link #pullBack}. */
  void addCotangent(int noise, int width, double factor, double[][] ofCells) {
    for (int cell = 0; cell < ofCells.length; cell++) {
      double half = factor * filled(cell, width) / 2;
      Doubles.addScaled(cotangents[noise][0][cell * width], half, ofCells[cell]);
      Doubles.addScaled(cotangents[noise][1][lastStep(cell, width)], half, ofCells[cell]);
    }
  }

  private int lastStep(int cell, int width) {
    return Math.min(steps, (cell + 1) * width) - 1;
  }

  /** The share of a cell that lies before the end. */
  private double filled(int cell, int width) {
    double sum = 0;
    for (int step = cell * width; step <= lastStep(cell, width); step++) {
      sum += coefficients.share(step);
    }
    return sum / width;
  }

  /** Adds the collected cotangents to a gradient by the amplitudes. */
  void pullBack(double[] gradient) {
    double[] byCoefficients = new double[coefficients.size()];
    Arrays.fill(propagator.cotangent(), 0);
    propagator.backward(coefficients, byCoefficients);
    System.arraycopy(basis, 0, unitary, 0, basis.length);
    differentiate(0, byCoefficients);
    context.generator().coefficientMap().pullBack(coefficients, byCoefficients, gradient);
  }

  @Override
  public Needs needs() {
    return Needs.OUTPUT;
  }

  @Override
  public double multiplyAdds() {
    return 2.0 * operators.size() * unitary.length * columns;
  }

  @Override
  public void forward(Coefficients unused, int step, double[] in, double[] out) {
    context.layout().scale(1, in, out);
    batch.read(in, 0, unitary);
    measure(step + 1);
  }

  @Override
  public void backward(
      Coefficients unused,
      int step,
      double[] state,
      double[] after,
      double[] before,
      double[] gradient) {
    batch.read(state, 0, unitary);
    differentiate(step + 1, gradient);
    batch.write(cotangent, tensor, 0);
    context.layout().combine(1, after, 1, tensor, before);
  }

  @FunctionalInterface
  private interface StepEnd {
    void visit(int noise, int end, int step);
  }

  /** Visits each distinct x at a boundary between steps. */
  private void atBoundary(int boundary, StepEnd visitor) {
    for (int noise = 0; noise < operators.size(); noise++) {
      if (boundary > 0) {
        visitor.visit(noise, 1, boundary - 1);
      }
      if (isStart(noise, boundary)) {
        visitor.visit(noise, 0, boundary);
      }
    }
  }

  private void measure(int boundary) {
    atBoundary(
        boundary,
        (noise, end, step) -> {
          double[] image = new double[length * columns];
          addImage(noise, step, unitary, image);
          double[] x = values[noise][end][step];
          for (int at = 0; at < x.length; at += 2) {
            ComplexNumber entry =
                ComplexNumber.inner(
                    unitary, at % length / 2 * length, image, at / length * length, length);
            x[at] = entry.re();
            x[at + 1] = entry.im();
          }
        });
  }

  /** With V the first columns of U and y the cotangent of x = U†BV, U gets BVy† and V gets BUy. */
  private void differentiate(int boundary, double[] gradient) {
    Arrays.fill(cotangent, 0);
    atBoundary(
        boundary,
        (noise, end, step) -> {
          double[] image = new double[length * columns];
          addImage(noise, step, unitary, image);
          double[] y = cotangents[noise][end][step];
          double[] turned = new double[y.length];
          for (int at = 0; at < y.length; at += 2) {
            ComplexNumber entry = new ComplexNumber(y[at], y[at + 1]);
            entry.addTimes(unitary, at % length / 2 * length, turned, at / length * length, length);
            entry
                .conjugate()
                .addTimes(image, at / length * length, cotangent, at % length / 2 * length, length);
          }
          addImage(noise, step, turned, cotangent);
          for (Entry entry : operators.get(noise)) {
            for (int at = 0;
                entry.coefficient != GeneratorTerm.NONE && at < y.length;
                at += length) {
              gradient[coefficients.index(entry.coefficient, step)] +=
                  entry.value.realOfProductWith(
                      ComplexNumber.inner(turned, at + entry.row, unitary, at + entry.column, 2));
            }
          }
        });
  }

  /** out += B · in on the first columns, with the coefficients of a step. */
  private void addImage(int noise, int step, double[] in, double[] out) {
    for (Entry entry : operators.get(noise)) {
      ComplexNumber value = entry.value.times(coefficients.at(entry.coefficient, step));
      for (int at = 0; at < length * columns; at += length) {
        value.addTimes(in, at + entry.column, out, at + entry.row, 2);
      }
    }
  }
}
