package org.pulsewright.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The flows of clusters that share no site. They commute, so their product is exact. */
final class Layer implements Factor {
  private final Flow[] flows;
  private final Buffers scratch;

  private Layer(Stream<Flow> flows, Buffers scratch) {
    this.flows = flows.toArray(Flow[]::new);
    this.scratch = scratch;
  }

  static Layer of(List<Cluster> clusters, Frame frame, double time, Buffers scratch) {
    return new Layer(clusters.stream().map(c -> new Flow(c, frame, time, false)), scratch);
  }

  /**
   * Controlled clusters for some time at the previous slice's amplitudes, and then at this one's.
   */
  static Layer joint(List<Cluster> clusters, Frame frame, double time, Buffers scratch) {
    return new Layer(clusters.stream().map(c -> new Flow(c, frame, time, true)), scratch);
  }

  @Override
  public Needs needs() {
    return Arrays.stream(flows).anyMatch(Flow::controlled) ? Needs.OUTPUT : Needs.NOTHING;
  }

  @Override
  public double work() {
    return Arrays.stream(flows).mapToDouble(Flow::work).sum();
  }

  @Override
  public void forward(Drive drive, int slice, double[] in, double[] out) {
    apply(drive, slice, in, out, false);
  }

  @Override
  public void backward(
      Drive drive, int slice, double[] state, double[] after, double[] before, double[] gradient) {
    for (Flow flow : flows) {
      flow.correlate(drive, slice, after, state, gradient);
    }
    apply(drive, slice, after, before, true);
  }

  @Override
  public void finish(Drive drive, double[] gradient) {
    for (Flow flow : flows) {
      flow.finish(drive, gradient);
    }
  }

  private void apply(Drive drive, int slice, double[] in, double[] out, boolean transposed) {
    double[] state = in;
    for (int left = flows.length - 1; left >= 0; left--) {
      double[] next = left % 2 == 0 ? out : scratch.get(0);
      flows[left].apply(drive, slice, state, next, transposed);
      state = next;
    }
  }
}
