package org.pulsewright.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A validated problem in numbers: H = drift + Σ f(t, v, ε)·varying drift + Σ v(t)·control + Σ
 * ε·error + Σ β(t)·noise, with Lindblad jumps, where v is what the lines deliver of the waveforms.
 * To change one, change the spec that it came from and resolve that again.
 *
 * @param drift the terms whose strengths are fixed, in rad/ns; see also {@link #constantDrift}
 * @param grid of the waveforms
 * @param settle the time in ns from the end of the waveforms until the target is judged
 */
public record Problem(
    String name,
    Sites sites,
    Operator drift,
    List<VaryingDrift> varyingDrifts,
    List<Control> controls,
    List<Line> lines,
    List<Jump> jumps,
    List<Uncertainty> uncertainties,
    List<Noise> noises,
    Target target,
    TimeGrid grid,
    double settle,
    Shaping shaping,
    Settings settings) {
  public Problem {
    varyingDrifts = List.copyOf(varyingDrifts);
    controls = List.copyOf(controls);
    lines = List.copyOf(lines);
    jumps = List.copyOf(jumps);
    uncertainties = List.copyOf(uncertainties);
    noises = List.copyOf(noises);
  }

  /** Whether decoherence mixes states, so that kets cannot hold it. Loss alone does not. */
  public boolean mixesStates() {
    return jumps.stream().anyMatch(jump -> !jump.lost());
  }

  /** Whether a drift or a control has a carrier or an envelope, or a strength holds t. */
  public boolean isModulated() {
    return varyingDrifts.stream().anyMatch(VaryingDrift::dependsOnTime)
        || controls.stream().anyMatch(control -> !control.modulation().isNone());
  }

  /** Whether H changes within the slices. */
  public boolean variesWithinSlices() {
    return !lines.isEmpty() || isModulated();
  }

  /** Whether any strength depends on the time, the controls or uncertain parameters. */
  public boolean hasFormulas() {
    return varyingDrifts.stream().anyMatch(drift -> !drift.strength().isConstant());
  }

  /** Whether H is linear in a control, so that the control's area is an angle. */
  public boolean isLinearIn(int control) {
    return varyingDrifts.stream()
        .allMatch(drift -> drift.strength().isAffineIn(new Input.Signal(control)::equals));
  }

  public Optional<Line> lineOf(int control) {
    return lines.stream().filter(line -> line.carries(control)).findAny();
  }

  /** When the target is judged, in ns. */
  public double endTime() {
    return grid.duration() + settle;
  }

  /** The slices of the pulse and those of the settling time. The last may pass {@link #endTime}. */
  public TimeGrid span() {
    return grid.extendedBy(settle);
  }

  /** What defines eigenstates and dressed states. */
  public Operator constantDrift() {
    return constantDrift(drift, varyingDrifts, controls);
  }

  /** H with every control idle and every error zero, less the terms that depend on time. */
  public static Operator constantDrift(
      Operator fixed, List<VaryingDrift> varying, List<Control> controls) {
    List<Operator.Term> terms = new ArrayList<>(fixed.terms());
    for (VaryingDrift drift : varying) {
      if (!drift.dependsOnTime()) {
        terms.addAll(drift.operator().times(Input.atIdle(drift.strength(), controls)).terms());
      }
    }
    for (Control control : controls) {
      if (control.idle() != 0 && control.modulation().isNone()) {
        terms.addAll(control.operator().times(control.idle()).terms());
      }
    }
    return new Operator(terms);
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

  public Problem withLines(List<Line> others) {
    return with(copy -> copy.lines = others);
  }

  public Problem withTarget(Target other) {
    return with(copy -> copy.target = other);
  }

  public Problem withGrid(TimeGrid other) {
    return with(copy -> copy.grid = other);
  }

  public Problem withSettle(double other) {
    return with(copy -> copy.settle = other);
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
    parts.put("lines", lines);
    parts.put("decoherence", jumps);
    parts.put("uncertainties", uncertainties);
    parts.put("noise", noises);
    parts.put("target", target);
    parts.put("duration or slices", grid);
    parts.put("settling time", settle);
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
        copy.lines,
        copy.jumps,
        copy.uncertainties,
        copy.noises,
        copy.target,
        copy.grid,
        copy.settle,
        shaping,
        copy.settings);
  }

  /** The parts that {@link #with} may replace. */
  private final class Copy {
    List<Control> controls = Problem.this.controls;
    List<Line> lines = Problem.this.lines;
    List<Jump> jumps = Problem.this.jumps;
    List<Uncertainty> uncertainties = Problem.this.uncertainties;
    List<Noise> noises = Problem.this.noises;
    Target target = Problem.this.target;
    TimeGrid grid = Problem.this.grid;
    double settle = Problem.this.settle;
    Settings settings = Problem.this.settings;
  }
}
