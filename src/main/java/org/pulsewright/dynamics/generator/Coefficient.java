package org.pulsewright.dynamics.generator;

import java.util.Map;
import org.pulsewright.numerics.expression.Expression;

/** One coefficient of a {@link Generator} as a function of the pulse, with its adjoint. */
interface Coefficient {
  /**
   * What coefficients are functions of, or a gradient by that.
   *
   * @param amplitudes in the order of {@link Pulse#toArray}
   * @param signals from {@link ReceivedSignals}
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Inputs(double[] amplitudes, Map<Expression.Variable, double[]> signals) {}

  /**
   * Writes its value in each step, from {@code first} on.
   *
   * @param point the errors, as in {@code RobustnessModel.Samples}; those that it lacks are zero
   */
  void apply(Inputs inputs, double[] point, double[] values, int first);

  /** Adds a gradient by those values to one by the inputs. */
  void pullBack(Inputs inputs, double[] point, double[] byValues, int first, Inputs byInputs);
}
