package org.pulsewright.model;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/**
 * The {@code [optimize]} table, with its defaults filled in.
 *
 * @param order the Taylor order n; 0 is non-robust
 * @param stateWeights one per state of {@code d+1} or {@code three}, summing to 1; empty for equal
 * @param guessSize the fraction of each control's range that a random guess spans
 * @param samples how many errors {@link Objective#SAMPLED} averages over
 * @param timeLimit in seconds
 * @param automatic the keys that the file leaves out, and that the search may choose for itself
 */
public record Settings(
    int order,
    Weights weights,
    Objective objective,
    Method method,
    GateStates gateStates,
    List<Double> stateWeights,
    long seed,
    int starts,
    double guessSize,
    int samples,
    OptionalDouble goal,
    OptionalInt maxIterations,
    OptionalDouble timeLimit,
    Set<Choice> automatic) {

  public static final double DEFAULT_GUESS_SIZE = 0.2;
  public static final int DEFAULT_SAMPLES = 64;

  /** The keys that {@code auto} chooses unless they are given. */
  public enum Choice {
    STARTS,
    GUESS_SIZE,
    SAMPLES,
    GATE_STATES
  }

  /** What is maximised: the paper's J, its J̃, or the mean fidelity over samples. */
  public enum Objective {
    SENSITIVITY,
    AVERAGE,
    SAMPLED
  }

  /** How it is maximised: the search of docs/search.md, or one of the paper's two algorithms. */
  public enum Method {
    AUTO,
    ST_GRAPE,
    GRAPE
  }

  /** The density matrices that J follows for a gate. */
  public enum GateStates {
    ALL,
    D_PLUS_ONE,
    THREE
  }

  /**
   * The weights of J. A term is named by its powers p, one per uncertainty.
   *
   * @param byOrder w₁…wₙ
   * @param byUncertainty v_j, one per uncertainty
   * @param byTerm weights that replace the product of the other two for single terms
   */
  public record Weights(
      List<Double> byOrder, List<Double> byUncertainty, Map<List<Integer>, Double> byTerm) {
    public Weights {
      byOrder = List.copyOf(byOrder);
      byUncertainty = List.copyOf(byUncertainty);
      byTerm = Map.copyOf(byTerm);
    }

    /** λ_p / Π σ_j^(2p_j) = w_|p| · Π v_j^p_j, unless the term has a weight of its own. */
    public double of(List<Integer> powers) {
      Double own = byTerm.get(powers);
      if (own != null) {
        return own;
      }
      int order = 0;
      double weight = 1;
      for (int j = 0; j < powers.size(); j++) {
        order += powers.get(j);
        weight *= Math.pow(byUncertainty.get(j), powers.get(j));
      }
      return weight * byOrder.get(order - 1);
    }
  }

  public Settings {
    stateWeights = List.copyOf(stateWeights);
    automatic = Set.copyOf(automatic);
  }

  public boolean isAutomatic(Choice choice) {
    return automatic.contains(choice);
  }

  public Settings withWeights(Weights others) {
    return with(others, gateStates, samples, timeLimit);
  }

  public Settings withSamples(int count) {
    return with(weights, gateStates, count, timeLimit);
  }

  public Settings withGateStates(GateStates states) {
    return with(weights, states, samples, timeLimit);
  }

  /** A caller with work to do after the search shortens the search's limit by that time. */
  public Settings withTimeLimit(double seconds) {
    return with(weights, gateStates, samples, OptionalDouble.of(seconds));
  }

  private Settings with(
      Weights weights, GateStates gateStates, int samples, OptionalDouble timeLimit) {
    return new Settings(
        order,
        weights,
        objective,
        method,
        gateStates,
        stateWeights,
        seed,
        starts,
        guessSize,
        samples,
        goal,
        maxIterations,
        timeLimit,
        automatic);
  }
}
