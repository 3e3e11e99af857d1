package org.pulsewright.model.spec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Settings;
import org.pulsewright.model.Settings.GateStates;
import org.pulsewright.model.Target;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** Resolves {@code [optimize]} and {@code [[term_weight]]}. */
final class SettingsRules {
  /** The dimension of four qubits: the largest gate that follows all d² states by default. */
  private static final int LARGEST_WHOLE_GATE = 16;

  private static final Pattern POWER = Pattern.compile("(.+)\\^(\\d{1,2})");

  private final List<String> uncertainties;
  private final List<Double> byUncertainty;
  private final Map<List<Integer>, Double> byTerm = new HashMap<>();

  SettingsRules(List<Uncertainty> uncertainties, List<Double> byUncertainty) {
    this.uncertainties = uncertainties.stream().map(Uncertainty::name).toList();
    this.byUncertainty = byUncertainty;
  }

  void addTermWeight(Fields fields) {
    double weight = fields.required(Keys.TERM_WEIGHT).orElse(1.0);
    Optional<List<Integer>> powers = fields.required(Keys.TERM, "\"eps1^2 eps2\"", this::powers);
    if (powers.isPresent() && byTerm.put(powers.get(), weight) != null) {
      fields.fault(
          Keys.TERM,
          "The term " + Spelling.quote(fields.text(Keys.TERM)) + " has a weight already.");
    }
  }

  /** From {@code eps1^2 eps2}, or from a list where names hold spaces. */
  private List<Integer> powers(String text) {
    List<String> factors =
        Lists.isList(text) ? Lists.split(text) : List.of(text.strip().split("[\\s*]+"));
    List<Integer> powers = new ArrayList<>(Collections.nCopies(uncertainties.size(), 0));
    for (String factor : factors) {
      Matcher power = POWER.matcher(factor);
      boolean raised = !uncertainties.contains(factor) && power.matches();
      int index = Spelling.require(raised ? power.group(1) : factor, uncertainties, "uncertainty");
      powers.set(index, powers.get(index) + (raised ? Integer.parseInt(power.group(2)) : 1));
    }
    if (powers.stream().allMatch(power -> power == 0)) {
      throw new InputException("A term holds at least one uncertainty, as in \"eps1^2 eps2\".");
    }
    return List.copyOf(powers);
  }

  Settings settings(Fields fields, Optional<Target> target) {
    int order = fields.value(Keys.ORDER);
    List<Double> byOrder =
        fields
            .optional(Keys.WEIGHTS, text -> orderWeights(text, order))
            .orElse(Collections.nCopies(order, 1.0));
    int kets = target.map(Target::kets).orElse(0);
    GateStates gateStates =
        fields
            .optional(Keys.GATE_STATES)
            .orElse(kets <= LARGEST_WHOLE_GATE ? GateStates.ALL : GateStates.D_PLUS_ONE);
    List<Double> stateWeights =
        target
            .flatMap(
                known ->
                    fields.optional(
                        Keys.STATE_WEIGHTS, text -> stateWeights(text, known, gateStates)))
            .orElse(List.of());
    return new Settings(
        order,
        new Settings.Weights(byOrder, byUncertainty, byTerm),
        fields.value(Keys.OBJECTIVE),
        fields.value(Keys.METHOD),
        gateStates,
        stateWeights,
        fields.value(Keys.SEED),
        fields.optional(Keys.STARTS).orElse(1),
        fields.optional(Keys.GUESS_SIZE).orElse(Settings.DEFAULT_GUESS_SIZE),
        fields.optional(Keys.SAMPLES).orElse(Settings.DEFAULT_SAMPLES),
        fields.optional(Keys.GOAL).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
        fields.optional(Keys.MAX_ITERATIONS).map(OptionalInt::of).orElse(OptionalInt.empty()),
        fields.optional(Keys.TIME_LIMIT).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
        Stream.of(Settings.Choice.values())
            .filter(choice -> !fields.table().has(choice.name().toLowerCase(Locale.ROOT)))
            .collect(Collectors.toSet()));
  }

  static int order(String text) {
    long order = Numbers.parseWhole(text, 0, Long.MAX_VALUE);
    if (order > Limits.ORDER) {
      throw new InputException(
          "Order %s is above the limit of %s. Reduce the order: memory and time grow steeply with it, and 1 or 2 is usual."
              .formatted(order, Limits.ORDER));
    }
    return (int) order;
  }

  /**
   * Weights past the order are left unused, so that a lower order can be tried on the same file.
   */
  private static List<Double> orderWeights(String text, int order) {
    List<Double> weights = Keys.WEIGHTS.read(text);
    if (weights.size() < order) {
      throw new InputException(
          "Order %1$s needs %1$s weights, one per order, but the list has %2$s."
              .formatted(order, weights.size()));
    }
    return weights.subList(0, order);
  }

  private static List<Double> stateWeights(String text, Target target, GateStates states) {
    if (target instanceof Target.State || states == GateStates.ALL) {
      throw new InputException("These only apply to a gate whose gate_states is d+1 or three.");
    }
    List<Double> weights = Keys.STATE_WEIGHTS.read(text);
    int wanted = states == GateStates.THREE ? 3 : target.kets() + 1;
    if (weights.size() != wanted) {
      throw new InputException(
          "Give a weight for each of the %s states, but the list has %s."
              .formatted(wanted, weights.size()));
    }
    double sum = weights.stream().mapToDouble(weight -> weight).sum();
    if (sum == 0) {
      throw new InputException("The weights cannot all be zero.");
    }
    return weights.stream().map(weight -> weight / sum).toList();
  }
}
