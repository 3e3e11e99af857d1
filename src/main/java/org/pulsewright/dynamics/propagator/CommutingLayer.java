package org.pulsewright.dynamics.propagator;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pulsewright.dynamics.generator.Coefficients;

/** The exponentials of clusters that share no site. They commute, so their product is exact. */
final class CommutingLayer implements SliceFactor {
  private final LocalExponential[] exponentials;
  private final Buffers scratch;

  private CommutingLayer(Stream<LocalExponential> exponentials, Buffers scratch) {
    this.exponentials = exponentials.toArray(LocalExponential[]::new);
    this.scratch = scratch;
  }

  static CommutingLayer of(
      List<TermCluster> clusters, PropagationContext context, double time, Buffers scratch) {
    return new CommutingLayer(
        clusters.stream().map(c -> new LocalExponential(c, context, time, false)), scratch);
  }

  /** Varying clusters for some time at the previous step's coefficients, and then at this one's. */
  static CommutingLayer joint(
      List<TermCluster> clusters, PropagationContext context, double time, Buffers scratch) {
    return new CommutingLayer(
        clusters.stream().map(c -> new LocalExponential(c, context, time, true)), scratch);
  }

  @Override
  public Needs needs() {
    return Arrays.stream(exponentials).anyMatch(LocalExponential::varies)
        ? Needs.OUTPUT
        : Needs.NOTHING;
  }

  @Override
  public double multiplyAdds() {
    return Arrays.stream(exponentials).mapToDouble(LocalExponential::multiplyAdds).sum();
  }

  @Override
  public void forward(Coefficients coefficients, int step, double[] in, double[] out) {
    apply(coefficients, step, in, out, false);
  }

  @Override
  public void backward(
      Coefficients coefficients,
      int step,
      double[] state,
      double[] after,
      double[] before,
      double[] gradient) {
    for (LocalExponential exponential : exponentials) {
      exponential.correlate(coefficients, step, after, state, gradient);
    }
    apply(coefficients, step, after, before, true);
  }

  @Override
  public void finish(Coefficients coefficients, double[] gradient) {
    for (LocalExponential exponential : exponentials) {
      exponential.finish(coefficients, gradient);
    }
  }

  private void apply(
      Coefficients coefficients, int step, double[] in, double[] out, boolean transposed) {
    double[] state = in;
    for (int left = exponentials.length - 1; left >= 0; left--) {
      double[] next = left % 2 == 0 ? out : scratch.get(0);
      exponentials[left].apply(coefficients, step, state, next, transposed);
      state = next;
    }
  }
}
