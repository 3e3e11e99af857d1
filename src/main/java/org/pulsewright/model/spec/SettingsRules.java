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
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Settings;
import org.pulsewright.model.Settings.GateStates;
import org.pulsewright.model.Target;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.model.Unit;
import org.pulsewright.model.Unit.Kind;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** Resolves {@code [optimize]} and {@code [[term_weight]]}. */
final class SettingsRules {
  /** The dimension of four qubits: the largest gate that follows all d² states by default. */
  private static final int LARGEST_WHOLE_GATE = 16;

  private static final double LARGEST_WEIGHT = 1e100;
  private static final Pattern POWER = Pattern.compile("(.+)\\^(\\d{1,2})");
  private static final Pattern LONG_TIME = Pattern.compile("([-+\\d.,e]++) *+(min|h)");

  private final List<String> uncertainties;
  private final List<Double> byUncertainty;
  private final Map<List<Integer>, Double> byTerm = new HashMap<>();

  SettingsRules(List<Uncertainty> uncertainties, List<Double> byUncertainty) {
    this.uncertainties = uncertainties.stream().map(Uncertainty::name).toList();
    this.byUncertainty = byUncertainty;
  }

  static double weight(String text) {
    double weight = Numbers.parse(text);
    if (weight < 0 || weight > LARGEST_WEIGHT) {
      throw new InputException(
          "Must be zero or a positive number of a sensible size, but is "
              + Spelling.quote(text)
              + ".");
    }
    return weight;
  }

  void addTermWeight(Fields fields) {
    double weight = fields.required("weight", "0.5", SettingsRules::weight).orElse(1.0);
    Optional<List<Integer>> powers = fields.required("term", "\"eps1^2 eps2\"", this::powers);
    if (powers.isPresent() && byTerm.put(powers.get(), weight) != null) {
      fields.fault(
          "term", "The term " + Spelling.quote(fields.text("term")) + " has a weight already.");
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
    int order = fields.optional("order", SettingsRules::order).orElse(1);
    List<Double> byOrder =
        fields
            .optional("weights", text -> orderWeights(text, order))
            .orElse(Collections.nCopies(order, 1.0));
    int kets = target.map(Target::kets).orElse(0);
    GateStates gateStates =
        fields
            .choice("gate_states", GateStates.values())
            .orElse(kets <= LARGEST_WHOLE_GATE ? GateStates.ALL : GateStates.D_PLUS_ONE);
    List<Double> stateWeights =
        target
            .flatMap(
                known ->
                    fields.optional("state_weights", text -> stateWeights(text, known, gateStates)))
            .orElse(List.of());
    return new Settings(
        order,
        new Settings.Weights(byOrder, byUncertainty, byTerm),
        fields
            .choice("objective", Settings.Objective.values())
            .orElse(Settings.Objective.SENSITIVITY),
        fields.choice("method", Settings.Method.values()).orElse(Settings.Method.AUTO),
        gateStates,
        stateWeights,
        fields
            .optional("seed", text -> Numbers.parseWhole(text, Long.MIN_VALUE, Long.MAX_VALUE))
            .orElse(1L),
        fields.whole("starts", 1, Limits.STARTS).orElse(1),
        fields.optional("guess_size", SettingsRules::guessSize).orElse(Settings.DEFAULT_GUESS_SIZE),
        fields.whole("samples", 2, Limits.SAMPLES).orElse(Settings.DEFAULT_SAMPLES),
        fields
            .optional("goal", text -> OptionalDouble.of(share(text)))
            .orElse(OptionalDouble.empty()),
        fields
            .whole("max_iterations", 0, Integer.MAX_VALUE)
            .map(OptionalInt::of)
            .orElse(OptionalInt.empty()),
        fields
            .optional("time_limit", text -> OptionalDouble.of(seconds(text)))
            .orElse(OptionalDouble.empty()),
        Stream.of(Settings.Choice.values())
            .filter(choice -> fields.text(choice.name().toLowerCase(Locale.ROOT)).isBlank())
            .collect(Collectors.toSet()));
  }

  private static int order(String text) {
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
    List<Double> weights = weights(text);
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
    List<Double> weights = weights(text);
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

  private static List<Double> weights(String text) {
    return Lists.split(text).stream().map(SettingsRules::weight).toList();
  }

  private static double guessSize(String text) {
    double size = share(text);
    if (size < 0 || size > 1) {
      throw new InputException(
          "Must be from 0 to 1, or from 0 % to 100 %, but is " + Spelling.quote(text) + ".");
    }
    return size;
  }

  private static double share(String text) {
    return text.contains("%") ? Kind.FRACTION.parse(text) : Numbers.parse(text);
  }

  /** A time on the clock may be in minutes and hours too. */
  private static double seconds(String text) {
    Matcher parts = LONG_TIME.matcher(Spelling.fold(text));
    if (!parts.matches()) {
      return Unit.S.fromInternal(Kind.TIME.parsePositive(text));
    }
    TimeUnit unit = parts.group(2).equals("h") ? TimeUnit.HOURS : TimeUnit.MINUTES;
    return seconds(parts.group(1) + " s") * unit.toSeconds(1);
  }
}
