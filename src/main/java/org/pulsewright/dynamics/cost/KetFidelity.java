package org.pulsewright.dynamics.cost;

import org.jspecify.annotations.Nullable;
import org.pulsewright.numerics.linalg.ComplexNumber;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.linalg.Matrix;

/** The average fidelity over the span of k kets: (|tr M|² + ‖M‖²) / (k² + k), with M = W†U. */
final class KetFidelity implements TerminalCost {
  private final Matrix inputs;
  private final double[] wanted;
  private final int length;

  KetFidelity(Matrix inputs, Matrix outputs) {
    this.inputs = inputs;
    wanted = outputs.toColumns();
    length = 2 * inputs.rows();
  }

  @Override
  public int states() {
    return inputs.columns();
  }

  @Override
  public double[] initial(int state) {
    return inputs.columns(state, state + 1).toArray();
  }

  @Override
  public double evaluate(int first, double[][] blocks, double @Nullable [][] cotangent) {
    double[] last = blocks[0];
    double scale = 1.0 / states() / (states() + 1);
    ComplexNumber trace = ComplexNumber.inner(wanted, 0, last, 0, last.length);
    if (cotangent != null) {
      trace.times(2 * scale).addTimes(wanted, 0, cotangent[0], 0, last.length);
    }
    // Where the wanted kets span the space, ‖W†U‖ = ‖U‖.
    if (2 * states() == length) {
      if (cotangent != null) {
        Doubles.addScaled(cotangent[0], 2 * scale, last);
      }
      return scale * (trace.squared() + Doubles.dot(last, last));
    }
    double kept = 0;
    for (int a = 0; a < wanted.length; a += length) {
      for (int b = 0; b < last.length; b += length) {
        ComplexNumber entry = ComplexNumber.inner(wanted, a, last, b, length);
        kept += entry.squared();
        if (cotangent != null) {
          entry.times(2 * scale).addTimes(wanted, a, cotangent[0], b, length);
        }
      }
    }
    return scale * (trace.squared() + kept);
  }
}
