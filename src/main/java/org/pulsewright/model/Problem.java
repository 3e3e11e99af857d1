package org.pulsewright.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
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
    List<VaryingDrift> varyingDrifts,
    List<Control> controls,
    List<Jump> jumps,
    List<Uncertainty> uncertainties,
    List<Noise> noises,
    Target target,
    TimeGrid grid,
    Shaping shaping,
    Settings settings) {
  public Problem {
    varyingDrifts = List.copyOf(varyingDrifts);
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
    return !varyingDrifts.isEmpty()
        || controls.stream().anyMatch(control -> !control.modulation().isNone());
  }

  /** The same problem with no decoherence and no loss. */
  public Problem closed() {
    return with(copy -> copy.jumps = List.of());
  }

  /** The same problem with only the decoherence that kets can hold: its loss. */
  public Problem withoutMixing() {
    return with(copy -> copy.jumps = jumps.stream().filter(Jump::lost).toList());
  }

  public Problem withErrors(List<Uncertainty> otherUncertainties, List<Noise> otherNoises) {
    return with(
        copy -> {
          copy.uncertainties = otherUncertainties;
          copy.noises = otherNoises;
        });
  }

  public Problem withoutNoise() {
    return withErrors(uncertainties, List.of());
  }

  /** The uncertainties, and then what each noise multiplies. */
  public List<Uncertainty> errorCouplings() {
    return Stream.concat(uncertainties.stream(), noises.stream().map(Noise::coupling)).toList();
  }

  /** The controls must keep their order, since other parts name them by their index. */
  public Problem withControls(List<Control> others) {
    return with(copy -> copy.controls = others);
  }

  public Problem withTarget(Target other) {
    return with(copy -> copy.target = other);
  }

  public Problem withGrid(TimeGrid other) {
    return with(copy -> copy.grid = other);
  }

  public Problem withSettings(Settings other) {
    return with(copy -> copy.settings = other);
  }

  /** The first part of the physics in which another problem differs: any but name and settings. */
  public Optional<String> difference(Problem other) {
    Map<String, Object> others = other.physics();
    return physics().entrySet().stream()
        .filter(part -> !part.getValue().equals(others.get(part.getKey())))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** By the words that users know them by. */
  Map<String, Object> physics() {
    Map<String, Object> parts = new LinkedHashMap<>();
    parts.put("sites", sites);
    parts.put("drift", drift);
    parts.put("drift that varies", varyingDrifts);
    parts.put("controls", controls);
    parts.put("decoherence", jumps);
    parts.put("uncertainties", uncertainties);
    parts.put("noise", noises);
    parts.put("target", target);
    parts.put("duration or slices", grid);
    parts.put("shaping", shaping);
    return parts;
  }

  private Problem with(Consumer<Copy> change) {
    Copy copy = new Copy();
    change.accept(copy);
    return new Problem(
        name,
        sites,
        drift,
        varyingDrifts,
        copy.controls,
        copy.jumps,
        copy.uncertainties,
        copy.noises,
        copy.target,
        copy.grid,
        shaping,
        copy.settings);
  }

  /** The parts that {@link #with} may replace. */
  private final class Copy {
    List<Control> controls = Problem.this.controls;
    List<Jump> jumps = Problem.this.jumps;
    List<Uncertainty> uncertainties = Problem.this.uncertainties;
    List<Noise> noises = Problem.this.noises;
    Target target = Problem.this.target;
    TimeGrid grid = Problem.this.grid;
    Settings settings = Problem.this.settings;
  }
}
