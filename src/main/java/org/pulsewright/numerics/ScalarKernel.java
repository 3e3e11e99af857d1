package org.pulsewright.numerics;

/** The twin of {@link VectorKernel} in plain loops, for a JVM without the vector module. */
record ScalarKernel(int lanes) implements Kernel {
  @Override
  public void apply(
      StencilPlan plan, double scale, double[] in, double[] out, boolean add, int from, int to) {
    int[] program = plan.program;
    double[] coefficients = plan.coefficients;
    int perEntry = plan.laneWise ? lanes : 1;
    for (int position = from; position < Math.min(to, plan.positions); position++) {
      double weight = scale * plan.weights[position];
      for (int lane = 0; lane < lanes; lane++) {
        int source = plan.sources[position] + lane;
        int entry = plan.laneWise ? lane : 0;
        for (int at = 0; program[at] != StencilPlan.END; at++) {
          int target = plan.targets[position] + program[at++] + lane;
          double sum = 0;
          for (; program[at] != StencilPlan.END; at++, entry += perEntry) {
            sum += in[source + program[at]] * coefficients[entry];
          }
          out[target] = add ? sum * weight + out[target] : sum * weight;
        }
      }
    }
  }

  @Override
  public void correlate(
      StencilPlan plan,
      double scale,
      double[] left,
      double[] right,
      double[] sums,
      int from,
      int to) {
    int[] program = plan.program;
    for (int position = from; position < Math.min(to, plan.positions); position++) {
      double weight = scale * plan.weights[position];
      int entry = 0;
      for (int at = 0; program[at] != StencilPlan.END; at++) {
        int row = plan.targets[position] + program[at++];
        for (; program[at] != StencilPlan.END; at++, entry += lanes) {
          int column = plan.sources[position] + program[at];
          for (int lane = 0; lane < lanes; lane++) {
            sums[entry + lane] += weight * left[row + lane] * right[column + lane];
          }
        }
      }
    }
  }

  @Override
  public void combine(double a, double[] x, double b, double[] y, double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = a * x[i] + b * y[i];
    }
  }

  @Override
  public void multiply(int n, double scale, double[] a, double[] b, double[] addend, double[] out) {
    for (int row = 0; row < n; row++) {
      for (int column = 0; column < n; column++) {
        for (int lane = 0; lane < lanes; lane++) {
          double sum = 0;
          for (int k = 0; k < n; k++) {
            sum += a[(row * n + k) * lanes + lane] * b[(k * n + column) * lanes + lane];
          }
          int at = (row * n + column) * lanes + lane;
          out[at] = sum * scale + addend[at];
        }
      }
    }
  }
}
