package org.pulsewright.files.example;

import java.util.Optional;
import org.pulsewright.model.Unit;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * A number that a template asks for.
 *
 * @param key its name on the command line
 * @param standard the answer in the example file
 * @param least with {@code most}, the range for which the template's rules are meant
 */
public record TemplateField(
    String key, String label, String help, String standard, String least, String most) {
  /** Such as "10 MHz to 1 GHz". */
  public String range() {
    return least + " to " + most;
  }

  /** The answer as a count, or in ns or rad/ns. The error does not name the field. */
  public double parse(String answer) {
    Optional<Unit.Kind> kind =
        Unit.find(standard.substring(standard.indexOf(' ') + 1)).map(Unit::kind);
    if (kind.isEmpty()) {
      return (double) Numbers.parseWhole(answer, Long.parseLong(least), Long.parseLong(most));
    }
    double value = kind.get().parse(answer);
    double low = kind.get().parse(least);
    double high = kind.get().parse(most);
    // Labs quote an anharmonicity or a dispersive shift with either sign.
    double signed = high < 0 ? -Math.abs(value) : value;
    if (signed < low - 1e-12 * Math.abs(low) || signed > high + 1e-12 * Math.abs(high)) {
      throw new InputException(
          "Must be from %s, but is %s.".formatted(range(), Spelling.quote(answer)));
    }
    return signed;
  }
}
