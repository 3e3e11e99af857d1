package org.pulsewright.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * A validated problem in numbers: H = drift + Σ f(t)·modulated drift + Σ u(t)·control + Σ ε·error +
 * Σ β(t)·noise, with Lindblad jumps. To change one, change the spec that it came from and resolve
 * that again.
 *
 * @param drift the constant drift in rad/ns, strengths included
 */
public record Problem(
    String name,
    Sites sites,
    Operator drift,
    List<ModulatedDrift> modulatedDrifts,
    List<Control> controls,
    List<Jump> jumps,
    List<Uncertainty> uncertainties,
    List<Noise> noises,
    Target target,
    TimeGrid grid,
    Shaping shaping,
    Settings settings) {
  public Problem {
    modulatedDrifts = List.copyOf(modulatedDrifts);
    controls = List.copyOf(controls);
    jumps = List.copyOf(jumps);
    uncertainties = List.copyOf(uncertainties);
    noises = List.copyOf(noises);
  }

  /** Whether decoherence mixes states, so that kets cannot hold it. Loss alone does not. */
  public boolean mixesStates() {
    return jumps.stream().anyMatch(jump -> !jump.lost());
  }

  /** Whether a drift or a control has a carrier or an envelope. */
  public boolean isModulated() {
    return !modulatedDrifts.isEmpty()
        || controls.stream().anyMatch(control -> !control.modulation().isNone());
  }

  /** The same problem with no decoherence and no loss. */
  public Problem closed() {
    return with(List.of(), uncertainties, noises, target, grid);
  }

  /** The same problem with only the decoherence that kets can hold: its loss. */
  public Problem withoutMixing() {
    return with(jumps.stream().filter(Jump::lost).toList(), uncertainties, noises, target, grid);
  }

  public Problem withErrors(List<Uncertainty> otherUncertainties, List<Noise> otherNoises) {
    return with(jumps, otherUncertainties, otherNoises, target, grid);
  }

  public Problem withoutNoise() {
    return withErrors(uncertainties, List.of());
  }

  /** The uncertainties, and then what each noise multiplies. */
  public List<Uncertainty> errorCouplings() {
    return Stream.concat(uncertainties.stream(), noises.stream().map(Noise::coupling)).toList();
  }

  public Problem withTarget(Target other) {
    return with(jumps, uncertainties, noises, other, grid);
  }

  public Problem withGrid(TimeGrid other) {
    return with(jumps, uncertainties, noises, target, other);
  }

  public Problem withSettings(Settings other) {
    return new Problem(
        name,
        sites,
        drift,
        modulatedDrifts,
        controls,
        jumps,
        uncertainties,
        noises,
        target,
        grid,
        shaping,
        other);
  }

  private Problem with(
      List<Jump> jumps,
      List<Uncertainty> uncertainties,
      List<Noise> noises,
      Target target,
      TimeGrid grid) {
    return new Problem(
        name,
        sites,
        drift,
        modulatedDrifts,
        controls,
        jumps,
        uncertainties,
        noises,
        target,
        grid,
        shaping,
        settings);
  }
}
