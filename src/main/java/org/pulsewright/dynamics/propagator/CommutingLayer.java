package org.pulsewright.dynamics.propagator;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pulsewright.dynamics.generator.Coefficients;

/** The flows of clusters that share no site. They commute, so their product is exact. */
final class CommutingLayer implements SliceFactor {
  private final LocalExponential[] flows;
  private final Buffers scratch;

  private CommutingLayer(Stream<LocalExponential> flows, Buffers scratch) {
    this.flows = flows.toArray(LocalExponential[]::new);
    this.scratch = scratch;
  }

  static CommutingLayer of(
      List<TermCluster> clusters, PropagationContext context, double time, Buffers scratch) {
    return new CommutingLayer(
        clusters.stream().map(c -> new LocalExponential(c, context, time, false)), scratch);
  }

  /**
   * Controlled clusters for some time at the previous slice's amplitudes, and then at this one's.
   */
  static CommutingLayer joint(
      List<TermCluster> clusters, PropagationContext context, double time, Buffers scratch) {
    return new CommutingLayer(
        clusters.stream().map(c -> new LocalExponential(c, context, time, true)), scratch);
  }

  @Override
  public Needs needs() {
    return Arrays.stream(flows).anyMatch(LocalExponential::controlled)
        ? Needs.OUTPUT
        : Needs.NOTHING;
  }

  @Override
  public double multiplyAdds() {
    return Arrays.stream(flows).mapToDouble(LocalExponential::multiplyAdds).sum();
  }

  @Override
  public void forward(Coefficients coefficients, int slice, double[] in, double[] out) {
    apply(coefficients, slice, in, out, false);
  }

  @Override
  public void backward(
      Coefficients coefficients,
      int slice,
      double[] state,
      double[] after,
      double[] before,
      double[] gradient) {
    for (LocalExponential flow : flows) {
      flow.correlate(coefficients, slice, after, state, gradient);
    }
    apply(coefficients, slice, after, before, true);
  }

  @Override
  public void finish(Coefficients coefficients, double[] gradient) {
    for (LocalExponential flow : flows) {
      flow.finish(coefficients, gradient);
    }
  }

  private void apply(
      Coefficients coefficients, int slice, double[] in, double[] out, boolean transposed) {
    double[] state = in;
    for (int left = flows.length - 1; left >= 0; left--) {
      double[] next = left % 2 == 0 ? out : scratch.get(0);
      flows[left].apply(coefficients, slice, state, next, transposed);
      state = next;
    }
  }
}
