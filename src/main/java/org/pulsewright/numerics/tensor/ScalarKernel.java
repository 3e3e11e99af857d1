package org.pulsewright.numerics.tensor;

/** The twin of {@link VectorKernel} in plain loops, for a JVM without wide vectors. */
record ScalarKernel(int lanes) implements Kernel {
  @Override
  public boolean shuffles() {
    return true;
  }

  @Override
  public Object shuffle(int[] from) {
    return from.clone();
  }

  @Override
  public void apply(
      StencilPlan plan, double scale, double[] in, double[] out, boolean add, int from, int to) {
    int[] program = plan.program;
    double[] coefficients = plan.coefficients;
    int[] sources = plan.sources;
    for (int position = from; position < Math.min(to, plan.positions); position += UNROLL) {
      for (int lane = 0; lane < lanes; lane++) {
        int load = 0;
        for (int at = 0; program[at] != StencilPlan.END; at++) {
          int row = program[at++] + lane;
          double a0 = 0;
          double a1 = 0;
          double a2 = 0;
          double a3 = 0;
          for (; program[at] != StencilPlan.END; at++, load++) {
            int column = program[at] + taken(plan, load, lane);
            double c = coefficients[plan.laneWise ? load * lanes + lane : load];
            a0 += c * in[sources[position] + column];
            a1 += c * in[sources[position + 1] + column];
            a2 += c * in[sources[position + 2] + column];
            a3 += c * in[sources[position + 3] + column];
          }
          store(plan, position, row, add, scale, a0, out);
          store(plan, position + 1, row, add, scale, a1, out);
          store(plan, position + 2, row, add, scale, a2, out);
          store(plan, position + 3, row, add, scale, a3, out);
        }
      }
    }
  }

  private static void store(
      StencilPlan plan,
      int position,
      int row,
      boolean add,
      double scale,
      double sum,
      double[] out) {
    int target = plan.targets[position] + row;
    out[target] = add ? out[target] + scale * plan.weights[position] * sum : sum;
  }

  private static int taken(StencilPlan plan, int load, int lane) {
    return plan.laneWise ? ((int[]) plan.shuffles[load])[lane] : lane;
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
      int load = 0;
      for (int at = 0; program[at] != StencilPlan.END; at++) {
        int row = plan.targets[position] + program[at++];
        for (; program[at] != StencilPlan.END; at++, load++) {
          int column = plan.sources[position] + program[at];
          for (int lane = 0; lane < lanes; lane++) {
            sums[load * lanes + lane] +=
                weight * left[row + lane] * right[column + taken(plan, load, lane)];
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
