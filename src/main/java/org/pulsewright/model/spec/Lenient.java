package org.pulsewright.model.spec;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.pulsewright.model.expression.OperatorExpression;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;

/** Reads what can be read of a problem that is still being typed. The resolver reports the rest. */
public final class Lenient {
  private Lenient() {}

  public static <T> Optional<T> read(Supplier<T> parser) {
    try {
      return Optional.of(parser.get());
    } catch (InputException unfinished) {
      return Optional.empty();
    }
  }

  public static List<String> items(String list) {
    return read(() -> Lists.split(list)).orElse(List.of());
  }

  public static Optional<OperatorExpression> operator(Table table, int sites) {
    return table.has(Keys.OPERATOR)
        ? read(() -> OperatorExpression.parse(table.get(Keys.OPERATOR), sites))
        : Optional.empty();
  }

  /** A whole number from 1 up to a limit, or 0. */
  public static int count(String text, int most) {
    return read(() -> (int) Numbers.parseWhole(text, 1, most)).orElse(0);
  }
}
