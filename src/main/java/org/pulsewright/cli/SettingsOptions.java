package org.pulsewright.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.Choice;
import org.pulsewright.model.spec.Fault;
import org.pulsewright.model.spec.Key;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.SpecException;
import org.pulsewright.model.spec.ValueType;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The keys of {@code [optimize]} as flags, which replace what the problem file says. */
@Command
final class SettingsOptions {
  /** In the help, these follow the command's own options. */
  private static final int FIRST_IN_HELP = 101;

  private final Map<Key<?>, OptionSpec> options = new LinkedHashMap<>();

  @Spec(Spec.Target.MIXEE)
  void addTo(CommandSpec command) {
    for (Key<?> key : Section.OPTIMIZE.keys()) {
      OptionSpec option =
          OptionSpec.builder(flag(key))
              .type(String.class)
              .order(FIRST_IN_HELP + options.size())
              .paramLabel(label(key))
              .description(description(key).replace("%", "%%"))
              .build();
      options.put(key, option);
      command.addOption(option);
    }
  }

  private static String label(Key<?> key) {
    if (key.type().layout() == ValueType.Layout.NUMBER_LIST) {
      return "LIST";
    }
    return switch (key.type().measure()) {
      case NONE -> "NAME";
      case COUNT -> "N";
      case TIME -> "TIME";
      default -> "VALUE";
    };
  }

  private static String description(Key<?> key) {
    List<String> names = key.choices().stream().map(Choice::value).toList();
    String choices =
        key.type().measure() == ValueType.Measure.NONE
            ? " One of " + Spelling.listed(names) + "."
            : "";
    return "%s%s Default: %s."
        .formatted(
            key.help(), choices, key.defaultValue().isEmpty() ? key.prompt() : key.defaultValue());
  }

  static String flag(Key<?> key) {
    return "--" + key.name().replace('_', '-');
  }

  boolean gives(Key<?> key) {
    return given(key).isPresent();
  }

  private Optional<String> given(Key<?> key) {
    return Optional.ofNullable(options.get(key)).map(OptionSpec::getValue);
  }

  /** The problem with the flags written into it. */
  ProblemSpec applyTo(ProblemSpec spec) {
    ProblemSpec changed = spec;
    for (Key<?> key : options.keySet()) {
      Optional<String> value = given(key);
      if (value.filter(String::isBlank).isPresent()) {
        throw new InputException(flag(key) + ": The value is empty.");
      }
      changed = value.isPresent() ? changed.with(key, value.get()) : changed;
    }
    String order = changed.get(Keys.ORDER);
    // The file's weights may be too few for a higher order.
    return gives(Keys.ORDER) && !gives(Keys.WEIGHTS) && order.matches("\\d{1,2}")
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
    return fault
        .place()
        .declaration()
        .filter(this::gives)
        .map(key -> flag(key) + ": " + fault.message())
        .orElseGet(() -> file.describe(fault));
  }
}
