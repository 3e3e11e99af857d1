package org.pulsewright.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.Fault;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.SpecException;
import org.pulsewright.text.InputException;
import picocli.CommandLine.Option;

/**
 * The keys of {@code [optimize]} as flags, which replace what the problem file says. Each has an
 * order in the help, since reflection lists methods in none.
 */
final class SettingsOptions {
  private final Map<String, String> given = new LinkedHashMap<>();

  @Option(
      names = "--order",
      order = 101,
      paramLabel = "N",
      description = "Taylor order; 0 is non-robust (default: 1).")
  void order(String text) {
    given.put("order", text);
  }

  @Option(
      names = "--weights",
      order = 102,
      paramLabel = "W1,W2",
      description = "A weight per order (default: 1 each).")
  void weights(String text) {
    given.put("weights", text);
  }

  @Option(
      names = "--objective",
      order = 103,
      paramLabel = "NAME",
      description = "sensitivity (default), average or sampled.")
  void objective(String text) {
    given.put("objective", text);
  }

  @Option(
      names = "--gate-states",
      order = 104,
      paramLabel = "SET",
      description = "all, d+1 or three (default: all up to 4 qubits, else d+1).")
  void gateStates(String text) {
    given.put("gate_states", text);
  }

  @Option(
      names = "--state-weights",
      order = 105,
      paramLabel = "W1,W2",
      description = "A weight per state of d+1 or three (default: equal).")
  void stateWeights(String text) {
    given.put("state_weights", text);
  }

  @Option(
      names = "--samples",
      order = 106,
      paramLabel = "N",
      description = "Samples of the sampled objective (default: automatic).")
  void samples(String text) {
    given.put("samples", text);
  }

  @Option(
      names = "--method",
      order = 107,
      paramLabel = "NAME",
      description = "auto (default), st-grape or grape.")
  void method(String text) {
    given.put("method", text);
  }

  @Option(
      names = "--seed",
      order = 108,
      paramLabel = "N",
      description = "Seed of the random guess (default: 1).")
  void seed(String text) {
    given.put("seed", text);
  }

  @Option(
      names = "--starts",
      order = 109,
      paramLabel = "N",
      description = "How many guesses to start from (default: automatic).")
  void starts(String text) {
    given.put("starts", text);
  }

  @Option(
      names = "--guess-size",
      order = 110,
      paramLabel = "SHARE",
      description = "How much of each control's range a guess spans, such as 50%%.")
  void guessSize(String text) {
    given.put("guess_size", text);
  }

  @Option(
      names = "--goal",
      order = 111,
      paramLabel = "VALUE",
      description = "Stop once the exact objective reaches this.")
  void goal(String text) {
    given.put("goal", text);
  }

  @Option(
      names = "--max-iterations",
      order = 112,
      paramLabel = "N",
      description = "Stop after N iterations; 0 returns the guess.")
  void maxIterations(String text) {
    given.put("max_iterations", text);
  }

  @Option(
      names = "--time-limit",
      order = 113,
      paramLabel = "TIME",
      description = "Stop after this long, such as 60s, 5min or 2h.")
  void timeLimit(String text) {
    given.put("time_limit", text);
  }

  static String flag(String key) {
    return "--" + key.replace('_', '-');
  }

  boolean gives(String key) {
    return given.containsKey(key);
  }

  /** The problem with the flags written into it. */
  ProblemSpec applyTo(ProblemSpec spec) {
    ProblemSpec changed = spec;
    for (Map.Entry<String, String> flag : given.entrySet()) {
      if (flag.getValue().isBlank()) {
        throw new InputException(flag(flag.getKey()) + ": The value is empty.");
      }
      changed = changed.with(Section.OPTIMIZE, flag.getKey(), flag.getValue());
    }
    String order = changed.get(Section.OPTIMIZE, "order");
    // The file's weights may be too few for a higher order.
    return gives("order") && !gives("weights") && order.matches("\\d{1,2}")
        ? changed.withOrder(Integer.parseInt(order))
        : changed;
  }

  /** The same, resolved. A fault is reported at its flag, or else at its line of the file. */
  Problem resolve(ProblemFile file) {
    return resolve(file.spec(), file);
  }

  /** The same for a changed form of the file's problem. */
  Problem resolve(ProblemSpec spec, ProblemFile file) {
    try {
      return applyTo(spec).resolve();
    } catch (SpecException invalid) {
      throw new SpecException(invalid.faults(), fault -> describe(fault, file));
    }
  }

  private String describe(Fault fault, ProblemFile file) {
    Place place = fault.place();
    return place.section() == Section.OPTIMIZE && gives(place.key())
        ? flag(place.key()) + ": " + fault.message()
        : file.describe(fault);
  }
}
